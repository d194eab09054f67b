package org.hetsim.input.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hetsim.input.internal.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextFileTest {
  private static String decode(byte[] bytes) {
    return TextFile.decode(bytes, "f");
  }

  @Property(seed = "1", tries = 100)
  void anyWayOfSavingGivesTheSameText(@ForAll long seed) {
    Random random = new Random(seed);
    // Long enough for characters and line ends to straddle the buffers.
    String text = "name: é€📡\n\nb\n".repeat(1 + random.nextInt(9000));
    assertEquals(text, decode(Inputs.saved(text, random)));
  }

  @Test
  void fallsBackOnWindows1252() {
    String text = "# 5 € – Café\nx: 90°";
    assertEquals(text, decode(text.getBytes(Charset.forName("windows-1252"))));
  }

  @Test
  void readsJoinedGzipFilesFromAPipe() {
    InputStream pipe =
        new SequenceInputStream(
            new ByteArrayInputStream(Inputs.gzip("a\n".getBytes(UTF_8))),
            new ByteArrayInputStream(Inputs.gzip("b\n".getBytes(UTF_8))));
    assertEquals("a\nb\n", TextFile.open(pipe, "pipe", 100).rest());
  }

  @Test
  void limitAppliesAfterInflation() {
    byte[] packed = Inputs.gzip("a".repeat(5000).getBytes(UTF_8));
    assertEquals(5000, Inputs.fromFile(packed, file -> TextFile.read(file, 5000)).length());
    assertRefused(
        0, "limit of 4999 bytes", () -> Inputs.fromFile(packed, file -> TextFile.read(file, 4999)));
  }

  @Test
  void refusesGzipCutAnywhere() {
    byte[] packed = Inputs.gzip("1 2 3\n4 5 6\n".getBytes(UTF_8));
    for (int length = 2; length < packed.length; length++) {
      byte[] cut = Arrays.copyOf(packed, length);
      assertRefused(0, "cut short", () -> decode(cut));
    }
  }

  @Test
  void refusesWhatIsNotText(@TempDir Path folder) {
    assertRefused(0, "no such file", () -> TextFile.read(folder.resolve("none"), 10));
    assertRefused(0, "folder", () -> TextFile.read(folder, 10));
    assertRefused(0, "empty", () -> decode(new byte[0]));
    assertRefused(0, "empty", () -> decode((Inputs.BOM + " \r\n").getBytes(UTF_8)));
    assertRefused(3, "binary", () -> decode("first\r\nsecond\rthird\0".getBytes(UTF_8)));
    assertRefused(0, "spreadsheet", () -> decode("PK\3\4 and more".getBytes(UTF_8)));
    assertRefused(1, "cut short", () -> decode(new byte[] {-1, -2, 'a', 0, 'b'}));
  }

  @Test
  void reportsAFailingDisk() {
    InputStream failing =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("bad sector");
          }
        };
    assertRefused(0, "bad sector", () -> TextFile.open(failing, "f", 10).rest());
  }

  @Test
  void refusesALineWithoutEnd() {
    byte[] bytes = ("a\n" + "b".repeat(TextStream.MAX_ITEM_CHARS + 1)).getBytes(UTF_8);
    TextStream text = TextFile.open(new ByteArrayInputStream(bytes), "f", Long.MAX_VALUE);
    assertEquals("a", text.nextLine());
    assertRefused(2, "limit", text::nextLine);
  }

  @Test
  void plainUndoesTypography() {
    int[] typed = {0x2212, '3', 0xa0, 'd', 0x200b, 'B', '\n', 0x2013, '1', 0x2009, 0x202f, 'µ'};
    assertEquals("-3 dB\n-1  µ", TextFile.plain(new String(typed, 0, typed.length)));
  }
}
