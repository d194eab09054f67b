package org.hetsim.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.hetsim.Fixtures;
import org.hetsim.input.BadInputException;
import org.hetsim.input.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadScenarioTest {
  private static final String GOOD =
      """
      macro_cells:
        mbs: {}
      macro_users:
        mu:
          position: {around: mbs, distance: 250 m}
      small_cells:
        sbs:
          position: [100 m, 0 m]
      """;

  private static List<Fault> faults(String yaml, String... sets) {
    return assertThrows(BadInputException.class, () -> Fixtures.text(yaml, sets)).faults();
  }

  @Test
  void allFaultsOfAFileComeAtOnceWithTheirLines() {
    List<Fault> faults =
        faults(
            """
            replicatons: 5
            duration: 8
            seed: 1
            seed: 2
            macro_cells:
              mbs: {radius: -5 m}
            macro_users:
              mu:
                position: {around: mbz, distance: 250 m}
                target_snr: .nan
            small_cells:
              sbs:
                position: [100 m, 0 dB]
                estimator: medain
            """);
    assertEquals(
        List.of(1, 2, 4, 6, 9, 10, 13, 14),
        faults.stream().map(Fault::line).toList(),
        faults.toString());
    List<String> expected =
        List.of(
            "mean 'replications'",
            "needs a unit",
            "given twice, first on line 3",
            "out of range",
            "mean 'mbs'",
            "not a finite",
            "wrong unit",
            "mean 'median'");
    for (int i = 0; i < expected.size(); i++) {
      assertTrue(
          faults.get(i).toString().startsWith("test.yaml:")
              && faults.get(i).toString().contains(expected.get(i)),
          faults.get(i).toString());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          format=2|newer hetsim
          replications=0|out of range
          replications=2.5|not a whole number
          small_cells.sbs.policy.outage=5|add %
          small_cells.sbs.policy=fixed|needs 'power'
          small_cells.sbs.policy={model: silent, power: 1 W}|unknown key 'power'
          small_cells.sbz.max_power=1 W|Did you mean 'sbs'?
          small_cells.sbs.position=[1,5 m, 0 m]|decimal comma
          small_cells.sbs.position={around: mbs, distance: 0,1 km}|decimal comma
          small_cells.sbs.position={around: mbs, within: 5 m, beyond: 6 m}|greater than 'within'
          small_cells.sbs.position={file: absent.csv}|there is no file
          small_cells.sbs.position={layout: poisson, density: 1 /m2, within: 1 km}|limit of 100000
          small_cells.sbs.count=2000000000|limits of 0 to 100000
          small_cells.sbs.sensing.blocks=1e8|sensing window
          small_cells.sbs.cell=mu|not among the macro_cells
          small_cells.mu={position: [1 m, 1 m]}|also called 'mu'
          macro_users.mu.channel=2|has no channel 2
          macro_users.mu.mobility={model: trace, file: pom.xml}|pom.xml
          macro_cells.mbs.position={around: mu, distance: 1 m}|in a circle
          macro_cells.mbs.position={layout: hexagonal, reuse: 3, wrap_around: true}|does not tile
          macro_cells.mbs.power_control.delay=1.5 ms|whole number of subblocks
          macro_cells.mbs={count: 2, power_control: {track: sinr}}|max_power
          frame.subblock=1.5 us|microseconds
          script=[{at: 1 s, move: nobody, to: [1 m, 1 m]}]|no node 'nobody'
          script=[{at: 1 s, join: mu, leave: mu}]|exactly one
          script=[{at: 1 s, set: {frame.subblock: 2 ms}}]|'frame.subblock' cannot change
          script=[{at: 1 s, set: {macro_cells.mbs.channels: 2}}]|'macro_cells.mbs.channels' cannot change
          script=[{at: 1 h, set: {macro_users.mu.target_snr: 5}}]|needs a unit
          sweep={seed: [1, 2]}|whole study
          sweep={outage.margin: {from: 1 dB, to: 5 dB, step: 0 dB}}|does not lead
          sweep={outage.margin: [1 dB, 2]}|(sweep point 1)
          sweep={duration: {from: 1 s, to: 1e12 s, step: 1 s}}|limit of 10000
          variants={a: {small_cells.sbs.polcy: silent}}|(variant a)
          precision={metric: mu.outge, half_width: 1 %}|mu.outage
          """)
  void eachFaultIsNamed(String set, String expected) {
    String message = faults(GOOD, set).toString();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void brokenYamlNamesItsCause() {
    assertTrue(
        faults(GOOD.replace("    position: [", "\tposition: ["))
            .get(0)
            .toString()
            .startsWith("test.yaml:8: this line has a tab"));
    assertTrue(faults(GOOD + "name: !!java.lang.Runtime x").toString().contains("tag"));
    assertTrue(faults(GOOD + "---\n" + GOOD).toString().contains("second document"));
    assertTrue(faults("# nothing").toString().contains("empty"));
    assertTrue(faults("a: &a [*a]").toString().contains("no anchor"));
    assertTrue(faults("a: " + "[".repeat(100_000)).toString().contains("nested deeper"));
  }

  @Test
  void anAliasBombIsRefused() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 15; i++) {
      bomb.append("a")
          .append(i)
          .append(": &a")
          .append(i)
          .append(" [")
          .append(("*a" + (i - 1) + ", ").repeat(9))
          .append("x]\n");
    }
    assertTrue(faults(bomb.toString()).toString().contains("aliases expanded"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "duration=100 blocks|ends before the sensing",
        "duration=200 blocks|never used",
        "duration=8.001 s|rounded up",
        "macro_cells.mbs.power_control={model: fixed, power: 1 W}|mean nothing",
        "script=[{at: 9 s, leave: mu}]|never happens"
      })
  void likelyMistakesGetAWarning(String set, String expected) {
    assertEquals(List.of(), Fixtures.text(GOOD).warnings());
    assertTrue(Fixtures.text(GOOD, set).warnings().toString().contains(expected));
  }

  /** However a file is damaged, it is read or refused with a mend. Nothing else is thrown. */
  @net.jqwik.api.Property(seed = "1", tries = 1500)
  void aDamagedFileIsReadOrRefused(@net.jqwik.api.ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> names =
        List.of("street", "policies", "city", "network", "feedback", "mobility", "mistakes");
    StringBuilder text =
        new StringBuilder(
            Files.readString(
                Path.of("scenarios", names.get(random.nextInt(names.size())) + ".yaml")));
    List<String> scraps =
        List.of(
            "", "-", ".", ":", ",", "{}", "[]", "\n", " ", "0", "99999", "e-400", "null", "*", "\"",
            "\u0000", "{", "]", "#");
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(
          at,
          Math.min(text.length(), at + random.nextInt(8)),
          scraps.get(random.nextInt(scraps.size())));
    }
    String resolved;
    try {
      resolved = Fixtures.text(text.toString()).toYaml();
    } catch (BadInputException e) {
      assertFalse(e.faults().get(0).mend().isBlank());
      return;
    }
    assertEquals(resolved, Fixtures.text(resolved).toYaml());
  }
}
