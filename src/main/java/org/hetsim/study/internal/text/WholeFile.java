package org.hetsim.study.internal.text;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Writes a file under a passing name and moves it into place, so it appears whole or not at all.
 */
public final class WholeFile {
  public static final String PARTIAL = ".part";

  private WholeFile() {}

  /** What a file holds. */
  public interface Content<T> {
    /** Writes it to a stream, which the caller closes. */
    void writeTo(T out) throws IOException;
  }

  /** Writes a file by way of a hidden one beside it. */
  public static void write(Path file, Content<OutputStream> content) throws IOException {
    String name = "." + file.getFileName() + "." + System.nanoTime() + PARTIAL;
    write(file, file.resolveSibling(name), content);
  }

  /** Writes a file by way of a given one on the same file system. */
  public static void write(Path file, Path partial, Content<OutputStream> content)
      throws IOException {
    try {
      try (OutputStream out = Files.newOutputStream(partial)) {
        content.writeTo(out);
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** Returns text as bytes in UTF-8. */
  public static Content<OutputStream> text(Content<Writer> content) {
    return bytes -> {
      Writer out = writer(bytes);
      content.writeTo(out);
      out.flush();
    };
  }

  /** Returns a buffered writer of UTF-8. */
  public static Writer writer(OutputStream bytes) {
    return new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), 1 << 16);
  }
}
