package org.hetsim.input.internal;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;

/** Turns bytes into characters, finding the compression and the encoding from the content. */
final class Decoder {
  static final int CHUNK = 1 << 16;

  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final int SNIFFED_BYTES = 512;

  private final InputStream in;
  private final FileFaults faults;
  private final long maxBytes;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(CHUNK).limit(0);
  private long bytesRead;
  private boolean ended;

  Decoder(InputStream raw, long maxBytes, FileFaults faults) throws IOException {
    this.faults = faults;
    this.maxBytes = maxBytes;
    InputStream stream = new BufferedInputStream(new PatientStream(raw));
    if (startsWith(peek(stream), 0x1f, 0x8b)) {
      stream = new BufferedInputStream(new GZIPInputStream(stream, CHUNK));
    }
    this.in = stream;
    byte[] head = peek(stream);
    if (startsWith(head, 'P', 'K', 3, 4) || startsWith(head, 0xd0, 0xcf, 0x11, 0xe0)) {
      throw faults.fatal(
          0,
          "this is a spreadsheet or a zip archive, not text",
          "Save the sheet as CSV, or unpack the archive.");
    }
    this.decoder = encodingOf(head).newDecoder();
  }

  /** Puts at least one character into an empty buffer, or returns false at the end. */
  boolean decodeInto(CharBuffer chars) throws IOException {
    while (true) {
      CoderResult result = decoder.decode(bytes, chars, ended);
      if (chars.position() > 0) {
        return true;
      } else if (result.isError()) {
        if (!decoder.charset().equals(StandardCharsets.UTF_8)) {
          result.throwException();
        }
        chars.put(legacy(bytes.get()));
      } else if (ended) {
        return false;
      } else {
        refill();
      }
    }
  }

  void close() throws IOException {
    in.close();
  }

  private void refill() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
    bytesRead += Math.max(count, 0);
    if (bytesRead > maxBytes) {
      throw faults.tooMany(0, maxBytes, "bytes", "Check that it is the right file, or shorten it.");
    }
  }

  /** Reads a byte that is not UTF-8. Bytes that Windows-1252 leaves out stay distinct. */
  private static char legacy(byte b) {
    char c = new String(new byte[] {b}, WINDOWS_1252).charAt(0);
    return c == 0xfffd ? (char) (b & 0xff) : c;
  }

  private static Charset encodingOf(byte[] head) {
    if (startsWith(head, 0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(head, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(head, 0xff, 0xfe)) {
      return StandardCharsets.UTF_16LE;
    } else if (startsWith(head, 0xfe, 0xff)) {
      return StandardCharsets.UTF_16BE;
    }
    // Without a mark, UTF-16 shows in the zero byte that each ASCII character has on one side.
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) > head.length / 8) {
      return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  private static byte[] peek(InputStream stream) throws IOException {
    stream.mark(SNIFFED_BYTES);
    byte[] head = stream.readNBytes(SNIFFED_BYTES);
    stream.reset();
    return head;
  }

  private static boolean startsWith(byte[] head, int... magic) {
    for (int i = 0; i < magic.length; i++) {
      if (i >= head.length || (head[i] & 0xff) != magic[i]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Always claims that more is available. GZIPInputStream would otherwise take a pause in a pipe
   * between two joined gzip files for the end of the data.
   */
  private static final class PatientStream extends FilterInputStream {
    PatientStream(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
