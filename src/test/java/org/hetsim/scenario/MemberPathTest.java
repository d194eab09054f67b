package org.hetsim.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.TreeMap;
import org.hetsim.Fixtures;
import org.hetsim.input.BadInputException;
import org.hetsim.scenario.internal.Design;
import org.hetsim.study.Result;
import org.hetsim.study.internal.store.Case;
import org.hetsim.study.internal.store.OutageTargets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A member with keys of its own must fare as a node of its own does. Nothing here is random. */
class MemberPathTest {
  private static final String COMMON =
      """
      replications: 1
      duration: 8 blocks
      frame: {subblocks_per_block: 4}
      channel: {noise: {bandwidth: 10 MHz, noise_figure: 9 dB}, shadowing: none, fading: none}
      macro_cells: {m: {power_control: {model: fixed, power: 30 dBm}}}
      """;
  private static final String PICO =
      "sensing: {blocks: 0}, policy: {model: fixed, power: 10 dBm}, antenna: 3gpp-36814";
  private static final String GROUPS =
      COMMON
          + "small_cells: {pico: {position: [[200 m, 0 m], [-200 m, 0 m]], "
          + PICO
          + "}}\n"
          + "users: {ue: {position: [[250 m, 0 m], [-160 m, 0 m]]}}\n";
  private static final String NODES =
      COMMON
          + "small_cells: {pico-1: {position: [200 m, 0 m], "
          + PICO
          + "}, pico-2: {position: [-200 m, 0 m], "
          + PICO
          + "}}\n"
          + "users: {ue-1: {position: [250 m, 0 m]}, ue-2: {position: [-160 m, 0 m]}}\n";

  private static Map<String, Double> values(Scenario scenario) {
    Map<String, Double> values = new TreeMap<>();
    for (Result row : Fixtures.run(scenario).nodes()) {
      row.mean()
          .ifPresent(
              mean ->
                  values.put(row.variant() + row.point() + row.node() + "." + row.metric(), mean));
    }
    return values;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "small_cells.pico-2.bias=-30 dB",
        "small_cells.pico-2.policy.power=20 dBm",
        "small_cells.pico-1.active=false",
        "small_cells.pico-1.height=30 m",
        "small_cells.pico-2.bearing=180 deg",
        "small_cells.pico-2.antenna=null",
        "small_cells.pico-2.sensing.blocks=3",
        "users.ue-2.traffic={model: constant, bitrate: 100 kbit/s}",
        "users.ue-1.indoor={model: wall, loss: 20 dB}",
        "variants={a: {}, b: {small_cells.pico-1.policy: silent}}",
        "sweep={'small_cells.pico-1.bias, small_cells.pico-2.bias': [-30 dB, 30 dB]}"
      })
  void aMemberFaresAsANodeOfItsOwnAlsoFromTheResolvedScenario(String set) {
    Map<String, Double> expected = values(Fixtures.text(NODES, set));
    Scenario scenario = Fixtures.text(GROUPS, set);
    assertEquals(expected, values(scenario));
    assertEquals(expected, values(Scenario.parse(scenario.toYaml())));
    assertNotEquals(expected, values(Fixtures.text(GROUPS)));
  }

  @Test
  void itFollowsWhatTheScriptAndTheVariantsSetForItsGroup() {
    String own = "small_cells.pico-2.bias=-30 dB";
    String line = "{at: 4 blocks, set: {small_cells.%s.policy.power: 15 dBm}}";
    assertEquals(
        values(
            Fixtures.text(
                NODES,
                own,
                "script=["
                    + line.replace("%s", "pico-1")
                    + ", "
                    + line.replace("%s", "pico-2")
                    + "]")),
        values(Fixtures.text(GROUPS, own, "script=[" + line.replace("%s", "pico") + "]")));
    assertEquals(
        values(
            Fixtures.text(
                NODES,
                own,
                "variants={v: {small_cells.pico-1.max_power: 5 dBm, small_cells.pico-2.max_power: 5"
                    + " dBm}}")),
        values(Fixtures.text(GROUPS, own, "variants={v: {small_cells.pico.max_power: 5 dBm}}")));
    String warnings =
        Fixtures.text(GROUPS, own, "variants={v: {small_cells.pico: {position: [90 m, 0 m]}}}")
            .warnings()
            .toString();
    assertTrue(warnings.contains("small_cells.pico-2.bias=-30 dB is not in force"), warnings);
  }

  @Test
  void aMembersFilesAndTargetReachTheResults() {
    Scenario scenario =
        Fixtures.text(
            GROUPS,
            "users.ue-2.traffic={model: ftp, size: 1 kB, rate: 500 /s}",
            "small_cells.pico-2.policy={model: blind, outage: 1 %}");
    assertTrue(values(scenario).containsKey("base0ue-2.file_time"));
    assertEquals(
        new OutageTargets(0.01, OutageTargets.NONE),
        Case.of(Design.of(scenario).cases().get(0)).targets());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          small_cells.pico-3.bias=1 dB           | numbers 1 to 2
          macro_cells.m-1.bias=1 dB              | Only a group
          small_cells.pico-1.sectors=3           | cannot differ in 'sectors'
          users.ue-1.position=[1 m, 1 m]         | list of points
          small_cells.pico-1.bais=1 dB           | unknown key 'bais' in small_cells.pico-1
          small_cells.pico-1.policy.power=3 m    | wrong unit
          users.ue-1.cell=nowhere                | no node 'nowhere'
          """)
  void whatAMemberCannotHaveIsRefused(String set, String words) {
    String faults =
        assertThrows(BadInputException.class, () -> Fixtures.text(GROUPS, set)).faults().toString();
    assertTrue(faults.contains(words), faults);
  }
}
