package org.hetsim.policy;

import static org.hetsim.Fixtures.assertAgrees;
import static org.hetsim.Fixtures.mean;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.hetsim.Fixtures;
import org.hetsim.input.BadInputException;
import org.hetsim.network.Network;
import org.hetsim.scenario.Scenario;
import org.hetsim.study.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossLinkTest {
  /** The user stands on the small cell's side, where the ring's power gives it 29 % outage. */
  private static final String NEAR_SIDE =
      """
      format: 1
      replications: 250
      duration: 120 blocks
      frame: {subblocks_per_block: 10}
      uplink: {power_control: {model: fractional, p0: -90 dBm, alpha: 0.8}, max_power: 23 dBm}
      macro_cells:
        mbs: {position: [0 m, 0 m]}
      macro_users:
        mu: {position: [250 m, 0 m]}
      small_cells:
        sbs: {position: [100 m, 0 m], sensing: {blocks: 80}, estimator: pilot, policy: cross-link}
      """;

  private static Scenario nearSide(String sets) {
    return Fixtures.text(NEAR_SIDE, sets.split("; "));
  }

  /** The tables' grids and Student's factor add up to 0.001. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          seed=1
          channel.shadowing=static
          channel.shadowing=static; small_cells.sbs.estimator=exact
          channel.shadowing=static; small_cells.sbs.estimator=denoised-median; macro_users.mu.target_snr=30 dB
          small_cells.sbs.estimator=likelihood; small_cells.sbs.receiver=correlator
          uplink.max_power=-15 dBm
          uplink.noise=-100 dBm; small_cells.sbs.receiver.samples=10000
          small_cells.sbs.count=3; small_cells.sbs.policy={model: cross-link, sharers: 3}
          macro_users.mu.indoor={model: wall, loss: 10 dB}; macro_cells.mbs.antenna=3gpp-38901
          macro_users.far={position: [-300 m, 0 m]}; macro_cells.mbs.scheduler={model: round-robin, every: subblock}
          small_users.su={position: [100 m, 40 m]}; small_cells.sbs.policy={model: cross-link, memory: 1 s}
          """)
  void aUserOnTheNearSideGetsItsTarget(String sets) {
    assertAgrees(0.05, 0.001, Fixtures.run(nearSide(sets)).get("mu", "outage_shared"));
  }

  /**
   * The uplink leaves at −17.7 dBm and arrives 30 dB under the noise, where no window finds it. The
   * user's ring passes through the small cell, and would allow only −43.6 dBm.
   */
  @Test
  void anUplinkLostInNoiseIsASafeAndUsefulBound() {
    Results results =
        Fixtures.run(
            nearSide(
                "replications=50; uplink.noise=-89.4 dBm; small_cells.sbs.receiver.samples=1000; "
                    + "macro_users.mu.position=[-100 m, 0 m]"));
    assertTrue(results.get("mu", "outage_shared").ciHigh().orElseThrow() < 0.05);
    assertTrue(results.get("sbs", "power").ciLow().orElseThrow() > -43.6);
  }

  /**
   * Without chance the tolerated −114.02 dBm is met exactly. The user ends 200 m from the small
   * cell (101.72 dB) after starting 400 m away (113.04 dB), at the same distance from its own.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"cross-link|-0.98", "{model: cross-link, memory: 0.2 s}|-12.30"})
  void onlyAMemoryFollowsAUserThatMoves(String policy, double expectedDbm) {
    List<Double> powersDbm = new ArrayList<>();
    Network network =
        Fixtures.play(
            nearSide(
                "channel={shadowing: none, fading: none}; small_cells.sbs.receiver=ideal; "
                    + "macro_users.mu.position=[-300 m, 0 m]; duration=4 s; "
                    + "script=[{at: 2 s, move: mu, to: [300 m, 0 m], speed: 1000 m/s}]; "
                    + ("small_cells.sbs.policy=" + policy)),
            heard -> heard.powerDecisions().listen(made -> powersDbm.add(made.appliedDbm())));
    assertEquals(-0.98, powersDbm.get(0), 0.06);
    assertEquals(expectedDbm, powersDbm.get(powersDbm.size() - 1), 0.06);
    assertTrue(network.metric("sbs", "cross_gain_error").isPresent());
  }

  /** An independent NumPy model gives 0.6 and 0.4 dB, to one decimal. */
  @ParameterizedTest
  @CsvSource({"per-block,0.6", "static,0.4"})
  void theGainsErrorIsNoWorseThanAPlainMedians(String shadowing, double expectedDb) {
    Results results =
        Fixtures.run(
            nearSide(
                "replications=200; duration=201 blocks; frame.subblocks_per_block=20; "
                    + "small_cells.sbs.sensing.blocks=200; "
                    + "macro_users.mu.position={around: mbs, within: 500 m, beyond: 35 m}; "
                    + ("channel.shadowing=" + shadowing)));
    assertTrue(mean(results.get("sbs", "cross_gain_error")) > 0.05);
    assertTrue(results.get("sbs", "cross_gain_error").ciLow().orElseThrow() < expectedDb + 0.05);
  }

  @Test
  void aMemoryTooShortForAGainSaysSo() {
    List<String> warnings =
        Fixtures.run(
                nearSide(
                    "replications=2; small_cells.sbs.policy={model: cross-link, memory: 20 ms}"))
            .warnings();
    assertTrue(
        warnings.stream().anyMatch(w -> w.contains("Raise its memory")), warnings.toString());
  }

  @Test
  void withoutAnUplinkItIsRefusedWithTheLinesToAdd() {
    var error = assertThrows(BadInputException.class, () -> Fixtures.run(nearSide("uplink=null")));
    assertTrue(
        error.getMessage().contains("power_control: {model: fractional"), error.getMessage());
  }
}
