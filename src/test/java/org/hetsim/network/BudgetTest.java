package org.hetsim.network;

import static org.hetsim.ClosedForms.lossDb;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.hetsim.Fixtures;
import org.hetsim.study.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Without shadowing and fading each result is a link budget that can be worked by hand. */
class BudgetTest {
  static final String STILL =
      """
      duration: 10 blocks
      channel: {shadowing: none, fading: none}
      macro_cells: {mbs: {}}
      macro_users: {mu: {position: [250 m, 0 m]}}
      small_cells:
        sbs: {position: [100 m, 0 m], sensing: {blocks: 4}, receiver: ideal, policy: {model: fixed, power: -10 dBm}}
      small_users: {su: {position: [100 m, 40 m]}}
      """;

  private static final double MACRO_DBM = 10 - 114 + lossDb(250);

  static Network play(String... sets) {
    return Fixtures.play(Fixtures.text(STILL, sets), network -> {});
  }

  private static void assertMetric(double expected, Network network, String node, String metric) {
    assertEquals(expected, network.metric(node, metric).orElseThrow(), 1e-9, node + "." + metric);
  }

  private static double plus(double... dbm) {
    return 10 * Math.log10(Arrays.stream(dbm).map(db -> Math.pow(10, db / 10)).sum());
  }

  private static double guestSinrDb(double wallDb) {
    return -10 - lossDb(40) - plus(-114, MACRO_DBM - lossDb(Math.hypot(100, 40)) - wallDb);
  }

  @Test
  void eachMetricOfTheBasicNetwork() {
    Network network = play();
    assertMetric(MACRO_DBM, network, "mu", "macro_power");
    assertMetric(0.4 * 10 + 0.6 * (-104 - plus(-114, -10 - lossDb(150))), network, "mu", "sinr");
    assertMetric(0.6, network, "mu", "outage");
    assertMetric(1, network, "mu", "outage_shared");
    assertMetric(0, network, "mu", "outage_alone");
    assertMetric(0.6, network, "mu", "outage_added");
    assertMetric(10 + 37.6 * Math.log10(2.5), network, "sbs", "measured_snr");
    assertMetric(0, network, "sbs", "estimation_error");
    assertMetric(1, network, "sbs", "interval_coverage");
    assertMetric(-10, network, "sbs", "power");
    assertMetric(0.6, network, "sbs", "access");
    assertMetric(guestSinrDb(0), network, "su", "sinr");
    assertMetric(
        0.6 * Math.log(1 + Math.pow(10, guestSinrDb(0) / 10)) / Math.log(2),
        network,
        "su",
        "throughput");
  }

  @Test
  void wallsWeakenOnlyTheLinksThatCrossThem() {
    Network network = play("small_cells.sbs.wall_loss=15 dB");
    assertMetric(guestSinrDb(15), network, "su", "sinr");
    assertMetric(10 + 37.6 * Math.log10(2.5) - 15, network, "sbs", "measured_snr");
    assertMetric(0, network, "sbs", "estimation_error");
    assertMetric(0, network, "mu", "outage");
  }

  /**
   * The SINR is −85.44 dBm over −90.23 dBm, or 4.79 dB, which is CQI 6, and the cell transmits 60 %
   * of the time.
   */
  @Test
  void theOtherRates() {
    assertEquals(4.79, guestSinrDb(0), 0.01);
    assertMetric(0.6 * 1.1758, play("small_users.su.rate=cqi"), "su", "throughput");
    assertMetric(
        0.6 * play().metric("su", "throughput").orElseThrow(),
        play("small_users.su.rate=attenuated-shannon"),
        "su",
        "throughput");
    assertMetric(
        0.6 * 4.4,
        play("small_users.su.rate=attenuated-shannon", "small_cells.sbs.policy.power=20 dBm"),
        "su",
        "throughput");
    assertMetric(
        0,
        play("small_users.su.rate=attenuated-shannon", "small_cells.sbs.policy.power=-25 dBm"),
        "su",
        "throughput");
  }

  @Test
  void aSmallCellsUsersShareItsTime() {
    assertMetric(
        play().metric("su", "throughput").orElseThrow() / 3,
        play("small_users.su.count=3"),
        "su-2",
        "throughput");
  }

  @Test
  void noiseFromBandwidthAndFigure() {
    assertMetric(
        MACRO_DBM + 7,
        play("channel.noise={bandwidth: 1 MHz, noise_figure: 7 dB}"),
        "mu",
        "macro_power");
  }

  @Test
  void theMacroCellsLimitAndFixedPower() {
    Network limited = play("macro_cells.mbs.max_power=-5 dBm", "small_cells.sbs.policy=silent");
    assertMetric(-5 - lossDb(250) + 114, limited, "mu", "sinr");
    assertMetric(1, limited, "mu", "macro_power_limited");
    assertMetric(1, limited, "mu", "outage_alone");
    assertTrue(limited.metric("sbs", "power").isEmpty());
    assertMetric(
        30, play("macro_cells.mbs.power_control={model: fixed, power: 1 W}"), "mu", "macro_power");
  }

  @Test
  void trackingTheSinrAnswersInterference() {
    Network network = play("macro_cells.mbs.power_control.track=sinr");
    assertMetric(10, network, "mu", "sinr");
    assertMetric(
        0.4 * MACRO_DBM + 0.6 * (10 + plus(-114, -10 - lossDb(150)) + lossDb(250)),
        network,
        "mu",
        "macro_power");
  }

  /**
   * By symmetry p·g = γ(N + p·g'), so p = γN / (g − γg'). The loop settles to a part in a million.
   */
  @Test
  void twoCellsThatTrackTheSinrReachTheirFixedPoint() {
    String cell = "{max_power: 40 dBm, power_control: {track: sinr}, position: ";
    Network network =
        play(
            "small_cells=null",
            "small_users=null",
            "macro_cells={mbs: " + cell + "[0 m, 0 m]}, east: " + cell + "[800 m, 0 m]}}",
            "macro_users.twin={position: [550 m, 0 m]}");
    double expected =
        -104
            - 10
                * Math.log10(
                    Math.pow(10, -lossDb(250) / 10) - 10 * Math.pow(10, -lossDb(550) / 10));
    assertEquals(expected, network.metric("twin", "macro_power").orElseThrow(), 1e-4);
  }

  /** The target rises by 6 dB after 100 of the 200 subblocks. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{}|0",
        "{delay: 5 ms}|30",
        "{step: 1 dB}|15",
        "{delay: 2 subblocks, step: 2 dB}|18"
      })
  void delayAndStepLagBehindAChange(String control, double lostDecibelSubblocks) {
    Network network =
        play(
            "small_cells.sbs.policy=silent",
            "macro_cells.mbs.power_control=" + control,
            "script=[{at: 5 blocks, set: {macro_users.mu.target_snr: 16 dB}}]");
    assertMetric(13 - lostDecibelSubblocks / 200, network, "mu", "sinr");
  }

  @Test
  void aSensingCellHearsItsStaggeredNeighbour() {
    Network network =
        play(
            "small_users=null",
            "small_cells.sbs.position=[[100 m, 0 m], [100 m, 60 m]]",
            "small_cells.sbs.sensing.stagger_blocks=4");
    assertMetric(
        plus(MACRO_DBM - lossDb(100), -10 - lossDb(60)) + 114, network, "sbs-1", "measured_snr");
  }

  @ParameterizedTest
  @CsvSource({"1,false,1", "3,false,0", "7,true,0", "1,true,1"})
  void onlyCellsOfOneBandInterfere(int reuse, boolean wraps, int hears) {
    Network network =
        play(
            "small_cells=null",
            "small_users=null",
            "macro_cells.mbs.position={layout: hexagonal, spacing: 800 m, reuse: "
                + reuse
                + ", wrap_around: "
                + wraps
                + "}",
            "macro_users.twin={position: [550 m, 0 m]}");
    assertMetric(
        -104 - plus(-114, hears == 1 ? MACRO_DBM - lossDb(550) : -1000), network, "mu", "sinr");
  }

  /** Of a disc of 250 m, 2 % lies within the least distance of 35 m; of one of 100 m, 12 %. */
  @ParameterizedTest
  @CsvSource({
    "'count: 100, position: {within: 250 m}',false",
    "'count: 100, position: {within: 100 m}',true",
    "'position: {layout: poisson, density: 100 /km2, within: 100 m}',true"
  })
  void clampedLinksAreReportedOnceTheyTouchOneUserInTwenty(String users, boolean warns) {
    Results results =
        Fixtures.run(
            Fixtures.text(
                STILL,
                "replications=100",
                "duration=1 block",
                "small_cells=null",
                "small_users=null",
                "macro_users.mu={" + users + "}"));
    assertEquals(warns, results.warnings().toString().contains("was clamped"));
  }

  @Test
  void linksOutsideAModelsRangeAreReportedOnce() {
    Results near =
        Fixtures.run(
            Fixtures.text(STILL, "replications=3", "small_users.su.position=[100 m, 5 m]"));
    assertEquals(1, near.warnings().size());
    assertTrue(
        near.warnings().get(0).startsWith("3 times a link was shorter"),
        near.warnings().toString());
    Results far =
        Fixtures.run(
            Fixtures.text(
                STILL,
                "replications=2",
                "channel.path_loss=3gpp-inh",
                "macro_cells.mbs.height=3 m",
                "small_cells=null",
                "small_users=null"));
    assertTrue(
        far.warnings().get(0).startsWith("2 times a link was longer"), far.warnings().toString());
  }
}
