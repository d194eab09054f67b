package org.hetsim.policy;

import static org.hetsim.Fixtures.assertAgrees;
import static org.hetsim.Fixtures.mean;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hetsim.Fixtures;
import org.hetsim.network.Network;
import org.hetsim.scenario.Scenario;
import org.hetsim.scenario.internal.Assignment;
import org.hetsim.scenario.internal.Catalog;
import org.hetsim.scenario.internal.Draft;
import org.hetsim.study.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Budgets are worked by hand from the loss 128 + 37.6 log10(d / km) and the noise of −114 dBm. With
 * the margin of 3 dB a user under CLPC bears −114.02 dBm.
 */
class UplinkGuardTest {
  private static final String ONE_CELL =
      """
      replications: 40
      duration: 140 blocks
      warm_up: 40 blocks
      channel: {shadowing: none}
      uplink: {power_control: {model: fractional, p0: -90 dBm, alpha: 0.8}}
      macro_cells:
        west: {position: [0 m, 0 m]}
      macro_users:
        mu: {position: [250 m, 0 m]}
      small_cells:
        sbs:
          position: [200 m, 0 m]
          max_power: 40 dBm
          sensing: {blocks: 40}
          receiver: {model: correlator, samples: 1000}
          estimator: pilot
          policy: uplink-guard
      """;

  /**
   * The small cell stands between two macro cells. It receives the eastern one 37.6 log10(550 /
   * 450) = 3.3 dB weaker than its own, and that one's user is its nearest.
   */
  private static final String TWO_CELLS =
      "macro_cells.east={position: [1000 m, 0 m]}; small_cells.sbs.position=[450 m, 0 m]; "
          + "macro_users.mu.position=[-100 m, 0 m]; macro_users.guest={position: [550 m, 0 m]}; "
          + "macro_users.other={position: [1100 m, 0 m]}";

  private static final String FIXED =
      "macro_cells.west.power_control={model: fixed, power: 20 dBm}";

  private static final String NEAR_THE_MAST =
      "macro_users.mu.position=[50 m, 0 m]; small_cells.sbs.receiver=energy; "
          + "uplink.power_control={model: fractional, p0: -55 dBm, alpha: 0.8}";

  private static Scenario scenario(String sets) {
    return Fixtures.text(ONE_CELL, sets.split("; "));
  }

  private static List<Network.PowerDecision> decisions(String sets) {
    List<Network.PowerDecision> made = new ArrayList<>();
    Fixtures.play(scenario(sets), network -> network.powerDecisions().listen(made::add));
    return made;
  }

  /**
   * The tables' grids, Student's factor and the allowance for the gain's error add up to 0.003.
   * Under the fixed power α is 1, so that the user's loss cancels, and its SNR is 48 dB.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          seed=1
          channel.shadowing=static
          small_cells.sbs.count=4; small_cells.sbs.policy={model: uplink-guard, sharers: 4}
          small_cells.sbs.count=4
          small_cells.sbs.identify=none
          small_cells.sbs.policy={model: uplink-guard, memory: 0.5 s}
          macro_users.mu.traffic={model: ftp, size: 5 kB, rate: 10 /s}; channel.noise={bandwidth: 180 kHz, noise_figure: 7 dB}
          macro_cells.west.power_control={model: fixed, power: 40 dBm}; uplink.power_control={model: fractional, p0: -105 dBm, alpha: 1}
          macro_cells.west.power_control={model: fixed, power: 40 dBm}; uplink.power_control={model: fractional, p0: -105 dBm, alpha: 1}; small_cells.sbs.count=3; small_cells.sbs.sensing.blocks=0
          """)
  void aLoneUserGetsItsTarget(String sets) {
    assertAgrees(0.05, 0.003, Fixtures.run(scenario(sets)).get("mu", "outage_caused"));
  }

  /**
   * Two Rayleigh links give the outage x / (1 + x), so x = 1/19 or −12.79 dB. The signal is 20 dBm
   * less 105.36 dB, the threshold 7 dB and the cross loss 79.08 dB: −26.07 dBm. The gain's error of
   * 1.5 dB at most is 0.76 dB as a deviation, of which three are allowed.
   */
  @Test
  void underAFixedPowerItNeedsNoEstimate() {
    String sets = FIXED + "; uplink.power_control={model: fractional, p0: -105 dBm, alpha: 1}";
    assertEquals(-26.07, decisions(sets).get(0).appliedDbm(), 0.7);
    Results results = Fixtures.run(scenario(sets + "; replications=2"));
    assertEquals(List.of(), scenario(sets).warnings());
    assertEquals(List.of(), results.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          seed=1
          small_cells.sbs.policy={model: uplink-guard, decode: 10 dB}
          macro_cells.east.power_control={model: fixed, power: 20 dBm}
          macro_cells.east.scheduler=proportional-fair
          macro_cells.east.scheduler=proportional-fair; small_cells.sbs.estimator={model: scheduler-aware, base: pilot}
          macro_users.guest.active=false; script=[{at: 1 s, join: guest}]
          """)
  void itProtectsAUserOfAnotherCellWhomCrossLinkHarms(String sets) {
    String both = TWO_CELLS + "; replications=10; " + sets;
    Results guard = Fixtures.run(scenario(both));
    assertTrue(
        mean(guard.get("guest", "outage_caused")) < 0.06,
        guard.get("guest", "outage_caused")::toString);
    assertTrue(mean(guard.get("sbs", "access")) > 0.98);
    Results crossLink = Fixtures.run(scenario(both + "; small_cells.sbs.policy=cross-link"));
    assertTrue(mean(crossLink.get("guest", "outage_caused")) > 0.3);
  }

  /** Without chance the MB estimate of each user from its own cell is exact. */
  @Test
  void itEstimatesEachUserThatItHearsFromThatUsersCell() {
    List<Network.Estimated> made = new ArrayList<>();
    Fixtures.play(
        scenario(TWO_CELLS + "; channel.fading=none; small_cells.sbs.receiver.samples=100000000"),
        network -> network.estimates().listen(made::add));
    assertEquals(
        List.of("mu", "guest", "other"), made.stream().map(Network.Estimated::macroUser).toList());
    assertEquals(100, made.get(0).estimate().distanceMetres(), 0.5);
    assertEquals(450, made.get(1).estimate().distanceMetres(), 0.5);
    assertEquals(100, made.get(2).estimate().distanceMetres(), 0.5);
  }

  /**
   * The eastern cell's geometry SINR is −3.3 dB. Its users take turns, and are 100 and 650 m away.
   * While the far one is served, the western user at 550 m allows 37.6 log10(5.5) = 27.8 dB more.
   */
  @ParameterizedTest
  @CsvSource({"-4, 27.8", "-3, 0"})
  void usersOfACellThatItCannotReadCountAsAlwaysServed(int decodeDb, double spreadDb) {
    var powersDbm =
        decisions(
                TWO_CELLS
                    + "; channel.fading=none; small_cells.sbs.receiver.samples=100000000"
                    + "; small_cells.sbs.policy={model: uplink-guard, decode: %d dB}"
                        .formatted(decodeDb))
            .stream()
            .mapToDouble(Network.PowerDecision::appliedDbm)
            .summaryStatistics();
    assertEquals(spreadDb, powersDbm.getMax() - powersDbm.getMin(), 0.1);
    // Among other cells, and without fading, it leaves 2 ln(1 / 0.95) of −114.02 dBm at 90.4 dB.
    assertEquals(-33.51, powersDbm.getMin(), 0.3);
  }

  @Test
  void itIsSilentForALatecomerUntilItHasHeardIt() {
    List<Network.PowerDecision> made =
        decisions("macro_users.mu.active=false; script=[{at: 50 blocks, join: mu}]");
    assertEquals(40, made.get(9).appliedDbm());
    assertEquals(Policy.SILENT, made.get(10).appliedDbm());
    // With its loss known, exp(−1 / x) = 5 % would allow −114.02 + 79.08 − 4.77 dBm.
    assertTrue(made.get(11).appliedDbm() > -65 && made.get(11).appliedDbm() < -39.71);
  }

  /**
   * The user is 50 m from its cell (79.08 dB) and 150 m from the small one (97.02 dB), which hears
   * CLPC's signal at 10 + 37.6 log10(50 / 200) = −12.6 dB. That is under the energy receiver's
   * floor of 2.5 / √100 or −6.02 dB, so the loss is at most 101.72 − 6.02 − 10 = 85.70 dB. Of users
   * uniform within that, 15.87 % lie 18.8 log10(0.1587) = −15.03 dB lower still: 70.67 dB. So it
   * sends −114.02 + 97.02 − 0.8 (79.08 − 70.67) = −23.73 dBm, where the user could bear −17.00 dBm.
   * The reference signal shows the 101.72 dB even to a cell that mistakes its distance.
   */
  @ParameterizedTest
  @CsvSource({"denoised-median", "median", "pilot; small_cells.sbs.assume={macro_distance: 400 m}"})
  void aSignalUnderTheFloorMarksAUserAsNearItsMacroCell(String estimator) {
    String sets = NEAR_THE_MAST + "; small_cells.sbs.estimator=" + estimator;
    assertEquals(-23.73, decisions(sets + "; channel.fading=none").get(0).appliedDbm(), 0.1);
    Results results = Fixtures.run(scenario(sets + "; replications=4"));
    assertTrue(mean(results.get("mu", "outage_caused")) < 0.05);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          seed=1 | false
          small_cells.sbs.receiver=energy; macro_users.mu.position=[50 m, 0 m] | true
          macro_users.mu.active=false; script=[{at: 50 blocks, join: mu}] | true
          macro_users.mu.active=false; script=[{at: 50 blocks, join: mu}]; uplink.power_control={model: fractional, p0: 0 dBm, alpha: 0} | false
          """)
  void aRunSaysWhenItGuessedAUsersUplinkPower(String sets, boolean says) {
    String warnings = Fixtures.run(scenario(sets + "; replications=2")).warnings().toString();
    assertEquals(says, warnings.contains("guessed that user's uplink power"), warnings);
  }

  /** The users are 50 and 450 m away: 37.6 log10(9) = 35.88 dB. */
  @ParameterizedTest
  @CsvSource({"-6", "100"})
  void eachChannelIsHeldBackOnlyByItsOwnUsers(int decodeDb) {
    List<Network.PowerDecision> made =
        decisions(
            "macro_cells.west.channels=3; macro_users.mu.channel=1; channel.fading=none; "
                + "macro_users.far={position: [-250 m, 0 m], channel: 2}; "
                + "small_cells.sbs.receiver=ideal; small_cells.sbs.policy={model: uplink-guard, decode: %d dB}"
                    .formatted(decodeDb));
    assertEquals(-34.94, made.get(0).appliedDbm(), 0.06);
    assertEquals(0.94, made.get(1).appliedDbm(), 0.06);
    assertEquals(40, made.get(2).appliedDbm());
  }

  /** The user ends 200 m from the small cell (101.72 dB) after starting 400 m away (113.04 dB). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"uplink-guard|-0.98", "{model: uplink-guard, memory: 0.2 s}|-12.30"})
  void onlyAMemoryFollowsAUserThatMoves(String policy, double expectedDbm) {
    List<Network.PowerDecision> made =
        decisions(
            "channel.fading=none; small_cells.sbs.receiver=ideal; small_cells.sbs.position=[100 m,"
                + " 0 m]; macro_users.mu.position=[-300 m, 0 m]; duration=4 s; script=[{at: 2 s,"
                + " move: mu, to: [300 m, 0 m], speed: 1000 m/s}]; "
                + ("small_cells.sbs.policy=" + policy));
    assertEquals(-0.98, made.get(0).appliedDbm(), 0.06);
    assertEquals(expectedDbm, made.get(made.size() - 1).appliedDbm(), 0.06);
  }

  @Test
  void withAMemoryItForgetsAUserThatHasLeft() {
    List<Network.PowerDecision> made =
        decisions(
            "duration=12 s; script=[{at: 1 s, leave: mu}]; "
                + "small_cells.sbs.policy={model: uplink-guard, decode: 100 dB, memory: 1 s}");
    assertTrue(made.get(made.size() - 60).appliedDbm() < -30);
    assertEquals(40, made.get(made.size() - 1).appliedDbm());
  }

  @Test
  void aScriptCanTurnItOn() {
    List<Network.PowerDecision> made =
        decisions(
            "small_cells.sbs.policy={model: fixed, power: 0 dBm}; "
                + "script=[{at: 50 blocks, set: {small_cells.sbs.policy: uplink-guard}}]");
    assertEquals(0, made.get(9).appliedDbm());
    assertTrue(made.get(made.size() - 1).appliedDbm() < -39);
  }

  /**
   * The plugin's rule is the policy's own for one small cell, so both must give the same powers.
   */
  @Test
  void aPluginGetsTheHeardUsers(@TempDir Path folder) throws IOException {
    Path plugin =
        Files.writeString(
            folder.resolve("Least.java"),
            """
            import java.util.*;
            import org.hetsim.attribute.*;
            import org.hetsim.policy.*;

            public class Least implements PolicyModel, Policy {
              public Declaration declaration() { return Declaration.of("least", "The least."); }
              public Policy create(Arguments arguments) { return this; }
              public boolean usesUplink() { return true; }
              public OptionalDouble decodeSinrDb() { return OptionalDouble.of(0); }

              public double powerDbm(Opportunity now) {
                List<HeardUser> users = now.heardUsers(new OutageTarget(0.05, 1));
                String seen = users.stream().map(u -> u.name() + "@" + u.cell() + u.scheduled()).toList().toString();
                if (!seen.equals("[mu@westtrue, guest@eastfalse, other@eastfalse]")) {
                  throw new IllegalStateException(seen);
                }
                return users.stream().mapToDouble(HeardUser::powerDbm).min().getAsDouble();
              }
            }
            """);
    String sets = TWO_CELLS + "; replications=2; small_cells.sbs.receiver.samples=1000000";
    Draft draft = Draft.parse(ONE_CELL, "test.yaml", Catalog.with(List.of(plugin)));
    for (String set : (sets + "; small_cells.sbs.policy=least").split("; ")) {
      String[] parts = set.split("=", 2);
      draft = draft.with(Assignment.of(parts[0], parts[1], "--set"));
    }
    String own = sets + "; small_cells.sbs.policy={model: uplink-guard, decode: 0 dB}";
    assertEquals(
        mean(Fixtures.run(scenario(own)).get("sbs", "power")),
        mean(Fixtures.run(draft.check()).get("sbs", "power")),
        1e-9);
  }

  @Test
  void amongSeveralCellsItAsksForACorrelator() {
    assertEquals(List.of(), scenario(TWO_CELLS).warnings());
    List<String> warnings = scenario(TWO_CELLS + "; small_cells.sbs.receiver=energy").warnings();
    assertTrue(warnings.toString().contains("correlator"), warnings.toString());
  }
}
