package org.hetsim.input.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.hetsim.input.BadInputException;

/**
 * The one way from a user's bytes to text.
 *
 * <p>It inflates gzip, tells UTF-8, UTF-16 and UTF-32 apart, falls back on Windows-1252 and ends
 * each line with LF, so that line numbers are those of an editor. A file that is missing,
 * unreadable, empty, binary, cut short or too large gives a {@link BadInputException}.
 */
public final class TextFile {
  private static final long MAX_DECODED_BYTES = 32L << 20;

  private TextFile() {}

  /** Returns a file's whole text. The limit applies after inflation. */
  public static String read(Path file, long maxBytes) {
    try (TextStream text = open(file, maxBytes)) {
      return text.rest();
    }
  }

  /** Returns the text of bytes, which may inflate to 32 MiB. Messages name the source. */
  public static String decode(byte[] bytes, String source) {
    long maxBytes = Math.max(bytes.length, MAX_DECODED_BYTES);
    return open(new ByteArrayInputStream(bytes), source, maxBytes).rest();
  }

  /** Opens a file that may be too large to hold. The caller closes it. */
  public static TextStream open(Path file, long maxBytes) {
    String source = file.toString();
    if (Files.isDirectory(file)) {
      throw new BadInputException(source, 0, "this is a folder, not a file", "Name a file in it.");
    }
    try {
      return open(Files.newInputStream(file), source, maxBytes);
    } catch (NoSuchFileException e) {
      throw new BadInputException(
          source, 0, "there is no such file", "Check the path: " + file.toAbsolutePath());
    } catch (IOException e) {
      throw new BadInputException(
          source, 0, "the file cannot be opened", "Check the path and your permission to read it.");
    }
  }

  /** Opens a stream of bytes. Closing the result closes the stream. */
  public static TextStream open(InputStream in, String source, long maxBytes) {
    return new TextStream(in, source, maxBytes);
  }

  /**
   * Undoes what word processors and web pages do to text: special spaces become a space, the minus
   * sign and short dashes become '-', and zero-width characters go. Lines stay as they are.
   */
  public static String plain(String text) {
    int first = 0;
    while (first < text.length() && text.charAt(first) < 0x80) {
      first++;
    }
    if (first == text.length()) {
      return text;
    }
    StringBuilder plain = new StringBuilder(text.length()).append(text, 0, first);
    for (int i = first; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.getType(c) == Character.SPACE_SEPARATOR) {
        plain.append(' ');
      } else if (c == 0x2212 || (c >= 0x2010 && c <= 0x2013)) {
        plain.append('-');
      } else if (!isZeroWidth(c)) {
        plain.append(c);
      }
    }
    return plain.toString();
  }

  /** Returns text without the spaces and zero-width characters at its ends. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || (c >= 0x80 && (Character.isSpaceChar(c) || isZeroWidth(c)));
  }

  private static boolean isZeroWidth(char c) {
    return Character.getType(c) == Character.FORMAT;
  }
}
