package org.hetsim.scenario.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.hetsim.attribute.Model;

/** Hashes of text, files and code, by which stored results are matched to what made them. */
public final class Fingerprint {
  private Fingerprint() {}

  /** Returns the SHA-256 of a text. */
  public static String of(String text) {
    return HexFormat.of().formatHex(digest().digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Returns the SHA-256 of a file. */
  public static String of(Path file) {
    try (var in = new DigestInputStream(Files.newInputStream(file), digest())) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns a hash of hetsim's own code and of the models on the class path. The optional back ends
   * change no result, so they are left out.
   */
  public static String ofCode(Catalog catalog) {
    StringBuilder text = new StringBuilder(classes(Model.class, "org/hetsim/"));
    for (Class<?> type : catalog.fromClassPath()) {
      text.append(classes(type, type.getPackageName().replace('.', '/')));
    }
    return of(text.toString());
  }

  private static String classes(Class<?> type, String prefix) {
    Path location = location(type);
    Map<String, Long> sums = new TreeMap<>();
    Predicate<String> counts =
        name ->
            name.startsWith(prefix)
                && (name.endsWith(".class") || name.endsWith(".py"))
                && !name.contains("Desmoj")
                && !name.contains("/spark/");
    try {
      if (Files.isDirectory(location)) {
        try (Stream<Path> files = Files.walk(location.resolve(prefix))) {
          for (Path file : files.toList()) {
            String name = location.relativize(file).toString().replace('\\', '/');
            if (counts.test(name)) {
              CRC32 crc = new CRC32();
              crc.update(Files.readAllBytes(file));
              sums.put(name, crc.getValue());
            }
          }
        }
      } else {
        try (ZipFile jar = new ZipFile(location.toFile())) {
          jar.stream()
              .filter(entry -> counts.test(entry.getName()))
              .forEach(entry -> sums.put(entry.getName(), entry.getCrc()));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return sums.toString();
  }

  /** Returns the jar or folder that a class came from. */
  public static Path location(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
