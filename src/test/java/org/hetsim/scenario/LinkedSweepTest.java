package org.hetsim.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hetsim.Fixtures;
import org.hetsim.input.BadInputException;
import org.hetsim.scenario.internal.Design;
import org.hetsim.scenario.internal.Sweep;
import org.hetsim.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkedSweepTest {
  private static final String YAML =
      """
      replications: 1
      duration: 2 blocks
      macro_cells: {m: {channels: 2}}
      macro_users:
        a: {position: [100 m, 0 m]}
        "b, c": {position: [200 m, 0 m]}
      sweep:
        "macro_users.a.target_snr, macro_users.b, c.target_snr": [3 dB, 7 dB]
      """;

  /** CLPC gives each user its target, so the SINRs show the values in force at each point. */
  private static List<Long> targets(Scenario scenario) {
    return Fixtures.run(scenario).summary().stream()
        .filter(row -> row.metric().equals("sinr"))
        .map(row -> Math.round(Fixtures.mean(row)))
        .toList();
  }

  @Test
  void linkedPathsTakeTheSameValueAndTheFirstNamesTheColumn(@TempDir Path folder)
      throws IOException {
    assertEquals(List.of(3L, 3L, 7L, 7L), targets(Fixtures.text(YAML)));
    Study.of(Fixtures.text(YAML)).run(folder);
    assertTrue(
        Files.readString(folder.resolve("summary.csv"))
            .startsWith("variant,point,macro_users.a.target_snr,node,"));
    assertEquals(List.of(3L, 3L, 7L, 7L), targets(Scenario.read(folder.resolve("scenario.yaml"))));
  }

  @Test
  void oneOfThemPinsAllOrGivesAllNewValues() {
    assertEquals(List.of(5L, 5L), targets(Fixtures.text(YAML, "macro_users.a.target_snr=5 dB")));
    assertEquals(List.of(5L, 5L), targets(Fixtures.text(YAML, "macro_users.b, c.target_snr=5 dB")));
    assertEquals(
        List.of(1L, 1L, 2L, 2L),
        targets(Fixtures.text(YAML, "sweep.macro_users.a.target_snr=[1 dB, 2 dB]")));
  }

  @Test
  void eachPathIsChecked() {
    for (String second : List.of("macro_users.d.target_snr", "macro_users.a.target_snr", "")) {
      String yaml = YAML.replace("macro_users.b, c.target_snr", second);
      assertThrows(BadInputException.class, () -> Fixtures.text(yaml), second);
    }
  }

  /** 100 W are 50 dBm, but only a signal's power is given in dBm. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "energy.idle_power | [100 W, 1 kW] | 100 1000 W",
        "energy.idle_power | {from: 1 W, to: 2 W, step: 500 mW} | 1 1.5 2 W",
        "max_power | [100 W, 1 W] | 50 30 dBm"
      })
  void sweptWattsAreInTheUnitOfTheirKey(String key, String values, String expected) {
    Scenario scenario =
        Fixtures.text(YAML)
            .with("macro_cells.m.energy", "{class: macro}")
            .with("sweep", "{macro_cells.m." + key + ": " + values + "}");
    Sweep.Axis axis = Design.of(scenario).sweep().axes().get(0);

    assertEquals(expected, String.join(" ", axis.cells()) + " " + axis.unit());
  }
}
