package org.hetsim.input.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.hetsim.input.BadInputException;
import org.hetsim.input.Fault;
import org.junit.jupiter.api.function.Executable;

/** Makes input files as people save or damage them, and checks refusals. */
public final class Inputs {
  /** Written as a number, since the character is invisible. */
  public static final String BOM = Character.toString(0xfeff);

  private static final String[] SCRAPS =
      ("\"~'~<~>~&~,~;~\t~\n~\n\n~ ~#~%~$~-~.~e~0~9~x~:~\0~ÿ~[~]~{~}~null~NaN~1e308~1e-320~-0"
              + "~99999999999999999999~<!DOCTYPE a [\u001c]>~&#0;~sep=")
          .split("~", -1);

  private Inputs() {}

  /** Returns text with a random encoding, line end and compression. */
  public static byte[] saved(String text, Random random) {
    String charset = pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");
    String mark = charset.startsWith("UTF-32") || random.nextBoolean() ? BOM : "";
    String ended = text.replace("\n", pick(random, "\n", "\r\n", "\r"));
    byte[] bytes = (mark + ended).getBytes(Charset.forName(charset));
    return random.nextBoolean() ? gzip(bytes) : bytes;
  }

  /** Returns a table in a random dialect, with or without a title and empty rows. */
  public static String table(List<List<String>> rows, Random random) {
    String delimiter = pick(random, ",", ";", "\t");
    String mark = delimiter.equals(",") ? "." : pick(random, ".", ",");
    String minus = pick(random, "-", "−");
    String quote = pick(random, "", "\"");
    StringBuilder text =
        new StringBuilder(pick(random, "", "sep=" + delimiter + "\n", "Trial 3, roof\n\n"));
    for (List<String> row : rows) {
      List<String> cells =
          row.stream().map(c -> quote + c.replace(".", mark).replace("-", minus) + quote).toList();
      text.append(String.join(delimiter, cells)).append('\n');
      text.append(pick(random, "", "", "\n", delimiter.repeat(row.size() - 1) + "\n"));
    }
    return text.toString();
  }

  /**
   * Returns text with a few pieces replaced, dropped, repeated or moved. It may then be cut short,
   * or saved in another way with one byte spoilt.
   */
  public static byte[] damaged(String text, Random random) {
    StringBuilder edited = new StringBuilder(text);
    for (int i = random.nextInt(3); i >= 0 && !edited.isEmpty(); i--) {
      int from = random.nextInt(edited.length());
      int to = Math.min(edited.length(), from + random.nextInt(random.nextBoolean() ? 3 : 60));
      String piece = edited.substring(from, to);
      switch (random.nextInt(5)) {
        case 0 -> edited.delete(from, to);
        case 1 -> edited.insert(random.nextInt(edited.length()), piece);
        default -> edited.replace(from, Math.min(to, from + 2), pick(random, SCRAPS));
      }
    }
    boolean spoilt = random.nextInt(8) == 0;
    byte[] bytes = spoilt ? saved(edited.toString(), random) : edited.toString().getBytes(UTF_8);
    if (spoilt && bytes.length > 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return random.nextInt(6) > 0 ? bytes : Arrays.copyOf(bytes, random.nextInt(bytes.length + 1));
  }

  public static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** Gives bytes to a reader as a file whose name says nothing about its format. */
  public static <T> T fromFile(byte[] bytes, Function<Path, T> reader) {
    try {
      Path file = Files.write(Files.createTempFile("input", ".dat"), bytes);
      try {
        return reader.apply(file);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Checks the line and the cause of the first fault, and that it has a mend. */
  public static Fault assertRefused(int line, String cause, Executable reading) {
    Fault fault = assertThrows(BadInputException.class, reading).faults().get(0);
    assertTrue(fault.cause().contains(cause), fault::toString);
    assertEquals(line, fault.line(), fault::toString);
    assertFalse(fault.mend().isBlank());
    return fault;
  }

  /** Returns the lines of all the faults. */
  public static List<Integer> faultLines(Executable reading) {
    return assertThrows(BadInputException.class, reading).faults().stream()
        .map(Fault::line)
        .toList();
  }

  /**
   * Runs checks that hold for any input which is accepted. A refusal must name cause and mend, and
   * a reader that hangs fails.
   */
  public static void assertSoundOrRefused(Runnable checks) {
    try {
      assertTimeoutPreemptively(Duration.ofMinutes(1), checks::run);
    } catch (BadInputException e) {
      assertFalse(e.faults().isEmpty());
      assertTrue(e.faults().stream().noneMatch(f -> f.cause().isBlank() || f.mend().isBlank()));
    }
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
