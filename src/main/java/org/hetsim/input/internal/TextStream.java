package org.hetsim.input.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.zip.ZipException;
import org.hetsim.input.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file as a stream, from {@link TextFile#open}. Each failure is a {@link
 * BadInputException}, which passes through the parsers that read from it.
 */
public final class TextStream extends Reader {
  /** The most characters in one line or one piece of XML. */
  public static final int MAX_ITEM_CHARS = 8_000_000;

  private static final int HEAD_CHARS = 1 << 18;
  private static final char BYTE_ORDER_MARK = 0xfeff;
  private static final char DOS_END_OF_FILE = 0x1a;

  private final InputStream in;
  private final long maxBytes;
  private final FileFaults faults;
  private final CharBuffer chunk = CharBuffer.allocate(Decoder.CHUNK);
  private final StringBuilder buffer = new StringBuilder();
  private @Nullable Decoder decoder;
  private int position;
  private int decodedLine = 1;
  private int linesRead;
  private boolean afterReturn;
  private boolean afterEndMark;
  private boolean blank = true;
  private long itemChars;
  private long maxItemChars = Long.MAX_VALUE;
  private int itemLine;

  TextStream(InputStream in, String source, long maxBytes) {
    this.in = in;
    this.maxBytes = maxBytes;
    this.faults = new FileFaults(source);
  }

  /** Returns the faults found in this file so far. */
  public FileFaults faults() {
    return faults;
  }

  /** Returns the next few hundred kilobytes as lines, leaving them unread. The last may be cut. */
  public List<String> head() {
    boolean more = true;
    while (more && buffer.length() - position < HEAD_CHARS) {
      more = fill();
    }
    return buffer.substring(position).lines().toList();
  }

  /** Returns the next line without its end, or null when there is none. */
  public @Nullable String nextLine() {
    startItem(linesRead + 1, MAX_ITEM_CHARS);
    StringBuilder line = new StringBuilder();
    boolean complete = false;
    while (!complete && (position < buffer.length() || fill())) {
      int end = buffer.indexOf("\n", position);
      complete = end >= 0;
      int stop = complete ? end : buffer.length();
      count(stop - position);
      line.append(buffer, position, stop);
      position = complete ? stop + 1 : stop;
    }
    if (!complete && line.isEmpty()) {
      return null;
    }
    linesRead++;
    return line.toString();
  }

  /** Passes over white space, and returns the number of line ends in it. */
  public int skipBlanks() {
    int before = linesRead;
    while ((position < buffer.length() || fill()) && buffer.charAt(position) <= ' ') {
      linesRead += buffer.charAt(position++) == '\n' ? 1 : 0;
    }
    return linesRead - before;
  }

  /** Returns the number of the line that {@link #nextLine} gave last. */
  public int line() {
    return linesRead;
  }

  /**
   * Tells that a parser starts a row or a piece of XML. Parsers hold an item whole, so one that
   * never ends, as after a stray quote, must be refused before it fills the heap.
   */
  public void startItem(int line, int maxChars) {
    itemLine = line;
    itemChars = 0;
    maxItemChars = maxChars;
  }

  @Override
  public int read(char[] target, int offset, int length) {
    if (position == buffer.length() && !fill()) {
      return -1;
    }
    int count = Math.min(length, buffer.length() - position);
    count(count);
    buffer.getChars(position, position + count, target, offset);
    position += count;
    return count;
  }

  @Override
  public void close() {
    try {
      if (decoder != null) {
        decoder.close();
      }
      in.close();
    } catch (IOException e) {
      throw refusal(e);
    }
  }

  /** Returns all the text that is still unread. */
  String rest() {
    boolean more = true;
    while (more) {
      more = fill();
    }
    return buffer.substring(position);
  }

  private void count(int chars) {
    itemChars += chars;
    if (itemChars > maxItemChars) {
      throw faults.fatal(
          itemLine,
          "what starts here goes on for more than the limit of " + maxItemChars + " characters",
          "Look for a missing line end or an unclosed quote.");
    }
  }

  /** Adds at least one character to the buffer, or returns false at the end. */
  private boolean fill() {
    buffer.delete(0, position);
    position = 0;
    int before = buffer.length();
    try {
      if (decoder == null) {
        decoder = new Decoder(in, maxBytes, faults);
      }
      while (buffer.length() == before && decoder.decodeInto(chunk.clear())) {
        for (int i = 0; i < chunk.position(); i++) {
          append(chunk.get(i));
        }
      }
    } catch (IOException e) {
      throw refusal(e);
    }
    if (buffer.length() == before && blank) {
      throw faults.fatal(0, "the file is empty", "Check that it is the right file and was saved.");
    }
    return buffer.length() > before;
  }

  private void append(char c) {
    boolean endsPair = afterReturn && c == '\n';
    afterReturn = c == '\r';
    if (c == '\r' || c == '\n') {
      if (!endsPair) {
        buffer.append('\n');
        decodedLine++;
      }
    } else if (c == DOS_END_OF_FILE) {
      afterEndMark = true;
    } else if (c < '\t' || (c > '\r' && c < 0x1b) || afterEndMark) {
      throw faults.fatal(
          decodedLine,
          "the file holds binary data, not text",
          "Check that it is the right file, and save it as UTF-8 text (gzip is fine).");
    } else if (c != BYTE_ORDER_MARK) {
      buffer.append(c);
      blank &= c <= ' ';
    }
  }

  private BadInputException refusal(IOException e) {
    if (e instanceof EOFException || e instanceof ZipException) {
      return faults.fatal(
          0, "the gzip data is cut short or damaged", "Copy or compress the file again.");
    } else if (e instanceof CharacterCodingException) {
      return faults.fatal(
          decodedLine,
          "the file is binary, or is UTF-16 or UTF-32 text that is damaged or cut short",
          "Check that it is the right file, and save it as UTF-8 text.");
    }
    return faults.fatal(
        0, "the file cannot be read: " + e.getMessage(), "Check the file and its disk.");
  }
}
