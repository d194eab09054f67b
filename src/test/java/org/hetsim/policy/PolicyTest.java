package org.hetsim.policy;

import static org.hetsim.Fixtures.assertAgrees;
import static org.hetsim.Fixtures.mean;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hetsim.ClosedForms;
import org.hetsim.Fixtures;
import org.hetsim.network.Network;
import org.hetsim.scenario.Scenario;
import org.hetsim.study.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyTest {
  /** One block of sensing tells the exact estimator all, so the runs can be short. */
  private static Scenario brief(String policy, String... sets) {
    List<String> all =
        new ArrayList<>(
            List.of(
                "duration=9 blocks",
                "frame.subblocks_per_block=5",
                "small_cells.sbs.sensing={blocks: 1}",
                "small_cells.sbs.estimator=exact",
                "small_users=null",
                "small_cells.sbs.policy=" + policy));
    all.addAll(List.of(sets));
    return Fixtures.shipped("coexistence", all.toArray(new String[0]));
  }

  private static double powerDbm(String policy, double d0) {
    return Fixtures.play(
            brief(policy, "macro_users.mu.position.distance=" + d0 + " m"), network -> {})
        .metric("sbs", "power")
        .orElse(Policy.SILENT);
  }

  /** From an independent SciPy model, to 0.01 dB. The tables' grids add up to 0.04 dB. */
  @ParameterizedTest
  @CsvSource({
    "50,-39.91,-47.91",
    "100,-43.61,-53.73",
    "175,-31.93,-41.29",
    "250,-23.67,-29.97",
    "325,-18.52,-23.35",
    "400,-14.72,-18.65",
    "480,-11.51,-14.79"
  })
  void powersMatchTheReference(double d0, double ringDbm, double nearestDbm) {
    assertEquals(ringDbm, powerDbm("outage-target", d0), 0.05);
    assertEquals(nearestDbm, powerDbm("worst-case", d0), 0.05);
    assertEquals(-43.86, powerDbm("blind", d0), 0.05);
    assertEquals(-24.40, powerDbm("cell-average", d0), 0.05);
  }

  @ParameterizedTest
  @CsvSource({"20,300,0.01", "450,430,0.2", "700,100,0.001"})
  void theRingPowerMeetsOtherTargetsByTheClosedForm(double d1, double d0, double target) {
    Scenario scenario =
        brief(
            "{model: outage-target, outage: " + target + "}",
            "macro_users.mu.position.distance=" + d0 + " m",
            "small_cells.sbs.position=[" + d1 + " m, 0 m]");
    double powerDbm = Fixtures.play(scenario, network -> {}).metric("sbs", "power").orElseThrow();
    assertEquals(target, ClosedForms.outageOnRing(powerDbm, d0, d1), 0.01 * target);
  }

  @ParameterizedTest
  @CsvSource({"30", "250", "497", "650"})
  void blindHoldsOnEveryRingAndIsTightOnOne(double d1) {
    double powerDbm =
        Fixtures.play(brief("blind", "small_cells.sbs.position=[" + d1 + " m, 0 m]"), network -> {})
            .metric("sbs", "power")
            .orElseThrow();
    double worst =
        IntStream.rangeClosed(0, 100)
            .parallel()
            .mapToDouble(i -> ClosedForms.outageOnRing(powerDbm, 5 * i, d1))
            .max()
            .orElseThrow();
    assertEquals(0.05, worst, 0.0005);
  }

  /** Allows 0.0005 for the tables' grids. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{model: outage-target, sharers: 4}|4",
        "{model: outage-target, sharers: 16}|16",
        "{model: oracle, sharers: 7}|7",
        "oracle|1",
        "{model: access-probability, power: -15 dBm}|1",
        "{model: access-probability, power: -30 dBm, sharers: 16}|16"
      })
  void sharersTogetherMeetTheTarget(String policy, int cells) {
    Scenario scenario =
        brief(
            policy,
            "replications=8000",
            "small_cells.sbs.count=" + cells,
            "small_cells.sbs.position={around: mbs, distance: 200 m}",
            "macro_users.mu.position.distance=300 m");
    assertAgrees(0.05, 0.0005, Fixtures.run(scenario).get("mu", "outage_shared"));
  }

  @Test
  void cellAverageHoldsForAUserAnywhereInTheCellWithSharers() {
    Scenario scenario =
        brief(
            "{model: cell-average, sharers: 5}",
            "replications=20000",
            "small_cells.sbs.count=5",
            "small_cells.sbs.position={around: mbs, distance: 100 m}",
            "macro_users.mu.position={around: mbs, within: 500 m, beyond: 35 m}");
    assertAgrees(0.05, 0.0005, Fixtures.run(scenario).get("mu", "outage_shared"));
  }

  @Test
  void worstCaseHoldsAtBearingZeroWhereTheRingRuleDoesNot() {
    String[] sets = {
      "replications=300",
      "macro_users.mu.position.bearing=0 deg",
      "small_cells.sbs.policy=worst-case"
    };
    assertTrue(
        Fixtures.run(Fixtures.shipped("coexistence", sets))
                .get("mu", "outage_shared")
                .ciHigh()
                .orElseThrow()
            < 0.05);
    assertAgrees(
        ClosedForms.outageAt(-23.67, 150),
        0.001,
        Fixtures.run(brief("outage-target", "replications=3000", sets[1]))
            .get("mu", "outage_shared"));
  }

  @Test
  void theGuardZoneSwitchesAtItsRadius() {
    assertEquals(20, powerDbm("{model: guard-zone, radius: 149 m}", 250));
    assertEquals(Policy.SILENT, powerDbm("{model: guard-zone, radius: 151 m}", 250));
    assertEquals(-30, powerDbm("{model: guard-zone, radius: 70 m, power: -30 dBm}", 40));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "outage-target",
        "worst-case",
        "{model: guard-zone, radius: 1 m}",
        "{model: access-probability, power: 0 dBm}"
      })
  void withoutAnEstimateAPolicyActsBlind(String policy) {
    assertEquals(
        -43.86,
        Fixtures.play(brief(policy, "small_cells.sbs.sensing.blocks=0"), network -> {})
            .metric("sbs", "power")
            .orElseThrow(),
        0.05);
  }

  @Test
  void anIdleChannelGetsFullPowerUnlessANeighbourHasIt() {
    for (String policy : List.of("outage-target", "oracle")) {
      Map<Integer, Double> powers = new HashMap<>();
      Consumer<Network> listen =
          network ->
              network
                  .powerDecisions()
                  .listen(decision -> powers.put(decision.channel(), decision.appliedDbm()));
      Fixtures.play(brief(policy, "macro_cells.mbs.channels=2"), listen);
      assertEquals(20, powers.get(2));
      Fixtures.play(
          brief(
              policy,
              "macro_cells.mbs.channels=2",
              "macro_cells.other={position: [900 m, 0 m], channels: 2}"),
          listen);
      assertEquals(-43.86, powers.get(2), 0.05);
    }
  }

  @Test
  void aPowerAboveTheLimitIsLimitedAndReported() {
    Results results = Fixtures.run(brief("{model: fixed, power: 1 W}", "replications=2"));
    assertEquals(20, mean(results.get("sbs", "power")));
    assertEquals(1, results.warnings().size());
    assertTrue(results.warnings().get(0).startsWith("In 16 decisions a policy asked for more"));
  }
}
