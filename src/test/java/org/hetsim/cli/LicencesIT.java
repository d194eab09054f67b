package org.hetsim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Holds {@code src/build/THIRD-PARTY.txt} to what the runnable jar bundles. */
class LicencesIT {
  private record Row(String library, String folder, String licence) {}

  private static String read(ZipFile jar, String name) throws IOException {
    ZipEntry entry = jar.getEntry(name);
    assertNotNull(entry, name);
    return new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
  }

  @Test
  void allCodeInTheJarIsHetsimsOwnOrHasItsLicenceThere() throws IOException {
    try (ZipFile jar = new ZipFile("target/hetsim.jar")) {
      String notices = read(jar, "META-INF/THIRD-PARTY.txt");
      List<Row> rows =
          notices
              .lines()
              .map(line -> line.split(" +\\| ", -1))
              .filter(cells -> cells.length == 3)
              .map(cells -> new Row(cells[0], cells[1], cells[2]))
              .toList();
      List<String> code =
          jar.stream()
              .map(entry -> entry.getName().replaceFirst("^META-INF/versions/\\d+/", ""))
              .filter(name -> name.matches("(?!org/hetsim/).*\\.(class|js|css|so|dll|jnilib)"))
              .toList();

      assertEquals(
          List.of(),
          code.stream()
              .filter(name -> rows.stream().noneMatch(row -> name.startsWith(row.folder)))
              .limit(10)
              .toList());
      for (Row row : rows) {
        assertTrue(code.stream().anyMatch(name -> name.startsWith(row.folder)), row.toString());
        String licence =
            row.licence.equals("below")
                ? notices.split("===== " + row.library + " =====", -1)[1].split("=====", -1)[0]
                : read(jar, row.licence);
        assertTrue(licence.contains("Copyright") && licence.contains("AS IS"), row.toString());
      }
      assertTrue(read(jar, "META-INF/LICENSE").contains("Apache License"));
      // Four libraries have a file of this name, and only Commons Math's holds further notices.
      assertTrue(read(jar, "META-INF/LICENSE.txt").contains("Minpack"));
      for (String project : List.of("Codec", "CSV", "IO", "Math", "Log4j")) {
        assertTrue(read(jar, "META-INF/NOTICE").contains(" " + project), project);
      }
    }
  }
}
