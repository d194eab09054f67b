package org.hetsim.policy;

import static org.hetsim.Fixtures.assertAgrees;

import org.hetsim.Fixtures;
import org.hetsim.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Under lasting shadowing an interval spans much of the cell, so it matters where users can be. */
class WideIntervalTest {
  /** Taking all distances as equally likely in dB gives 8 to 10 %. Grids add up to 0.0005. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "denoised-median|outage-target",
        "pilot|outage-target",
        "denoised-median|{model: access-probability, power: -10 dBm}"
      })
  void aTargetHoldsOverTheUsersOfTheCell(String estimator, String policy) {
    Scenario scenario =
        Fixtures.shipped(
            "coexistence",
            "replications=2500",
            "duration=24 blocks",
            "channel.shadowing=static",
            "macro_users.mu.position={around: mbs, within: 500 m, beyond: 35 m}",
            "small_cells.sbs.position=[250 m, 0 m]",
            "small_cells.sbs.sensing={blocks: 20}",
            "small_cells.sbs.receiver=ideal",
            "small_cells.sbs.estimator=" + estimator,
            "small_cells.sbs.policy=" + policy,
            "small_users=null");
    assertAgrees(0.05, 0.0005, Fixtures.run(scenario).get("mu", "outage_shared"));
  }

  /** Were the user pulled in to the radius, the power would be 5 dB lower and the outage halved. */
  @Test
  void aSharpEstimateIsBelievedOutsideTheRadius() {
    Scenario scenario =
        Fixtures.shipped(
            "coexistence",
            "replications=400",
            "duration=220 blocks",
            "macro_users.mu.position.distance=650 m");
    assertAgrees(0.05, 0.0005, Fixtures.run(scenario).get("mu", "outage_shared"));
  }
}
