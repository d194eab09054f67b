package org.hetsim.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hetsim.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The warnings about models and places: each comes when it should, and goes with its mend. */
class NetworkWarningsTest {
  private static final String ONE_CELL =
      """
      duration: 120 s
      macro_cells: {m: {}}
      macro_users: {u: {position: [260 m, 0 m]}}
      """;

  private static List<String> warnings(String sets) {
    return Fixtures.text(ONE_CELL, sets.split(" & ")).warnings();
  }

  private static void assertOnly(String expected, List<String> warnings) {
    assertTrue(warnings.size() == 1 && warnings.get(0).contains(expected), warnings.toString());
  }

  @ParameterizedTest
  @CsvFileSource(resources = "network-warnings.csv", delimiter = '|', quoteCharacter = '`')
  void aLikelyMistakeIsNamedUntilItIsMended(String mistake, String expected, String mend) {
    assertOnly(expected, warnings(mistake));
    assertEquals(List.of(), warnings(mistake + " & " + mend));
  }

  @Test
  void aTraceIsFarOnlyIfItNeverComesNear(@TempDir Path folder) throws IOException {
    Path far =
        Files.writeString(folder.resolve("far.csv"), "time,x,y\n0,4000,16000\n120,4120,16000\n");
    Path by = Files.writeString(folder.resolve("by.csv"), "time,x,y\n0,-3000,90\n120,3000,90\n");
    String trace = "macro_users.u={mobility: {model: trace, file: '%s', offset: [0 m, 0 m]}}";
    assertOnly(
        "macro_users.u-1 stays at least 16 km from the nearest cell, macro_cells.m. Shift its trace"
            + " with 'offset'",
        warnings(trace.formatted(far)));
    assertEquals(List.of(), warnings(trace.formatted(far).replace("0 m, 0 m", "-4 km, -15.8 km")));
    assertEquals(List.of(), warnings(trace.formatted(by)));
  }

  @Test
  void theSectorsOfOneListedMastAreSeveralMacroCellsToAReceiver(@TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("mast.csv"), "x,y,azimuth\n0,0,0\n0,0,120\n0,0,240\n");
    Path file =
        Files.writeString(
            folder.resolve("mast.yaml"),
            """
            uplink: {}
            macro_cells:
              mbs: {position: {file: mast.csv, columns: {azimuth: azimuth}}, antenna: 3gpp-36814}
            macro_users: {mu: {position: [200 m, 0 m]}}
            small_cells: {sbs: {position: [100 m, 0 m], policy: uplink-guard}}
            """);

    String warnings = String.join("\n", Scenario.read(file).warnings());

    assertTrue(warnings.contains("listens to the users of several macro cells"), warnings);
  }
}
