package org.hetsim.network;

import static org.hetsim.ClosedForms.lossDb;
import static org.hetsim.network.ByHand.NOISE_DBM;
import static org.hetsim.network.ByHand.ONE_CELL;
import static org.hetsim.network.ByHand.TWO_TIERS;
import static org.hetsim.network.ByHand.assertMetric;
import static org.hetsim.network.ByHand.metric;
import static org.hetsim.network.ByHand.play;
import static org.hetsim.network.ByHand.plus;
import static org.hetsim.network.ByHand.powerDbm;
import static org.hetsim.network.ByHand.shannon;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Schedulers and blank subblocks. */
class SchedulerTest {
  private static final String THREE_USERS =
      "users.ue.position=[[100 m, 0 m], [250 m, 0 m], [400 m, 0 m]]";

  /**
   * Returns a cell's bit/s/Hz for users at 10 dB in Rayleigh fading. Over 40,000 subblocks its
   * standard error is at most 0.23 %.
   */
  private static double cellRate(String scheduler, int users) {
    Network network =
        play(
            ONE_CELL,
            "duration=40 s",
            "channel.fading=rayleigh",
            "macro_cells.mbs.power_control.power=" + powerDbm(10) + " dBm",
            "macro_cells.mbs.scheduler=" + scheduler,
            "users.ue.count=" + users);
    return users * metric(network, "ue", "throughput");
  }

  /** The values are E[log2(1 + 10 × the greatest of K exponentials)], by quadrature in SciPy. */
  @ParameterizedTest
  @CsvSource({"1,2.907", "2,3.659", "4,4.243", "8,4.687", "16,5.034"})
  void maxRateAndALongFairWindowRideThePeaks(int users, double expected) {
    assertEquals(expected, cellRate("max-rate", users), 0.01 * expected);
    assertEquals(
        expected, cellRate("{model: proportional-fair, window: 2 s}", users), 0.01 * expected);
  }

  @Test
  void theGainGrowsWithTheWindowFromThatOfTakingTurns() {
    double last = cellRate("{model: round-robin, every: subblock}", 8);
    assertEquals(2.907, last, 0.01 * 2.907);
    for (String window : new String[] {"3 ms", "10 ms", "100 ms"}) {
      double rate = cellRate("{model: proportional-fair, window: " + window + "}", 8);
      assertTrue(rate > 1.02 * last, window + ": " + rate + " after " + last);
      last = rate;
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"proportional-fair", "round-robin", "{model: round-robin, every: subblock}"})
  void withoutFadingEachUserGetsItsShareOfItsOwnRate(String scheduler) {
    Network network =
        play(ONE_CELL, "duration=6 s", THREE_USERS, "macro_cells.mbs.scheduler=" + scheduler);
    for (int user = 0; user < 3; user++) {
      double third = shannon(lossDb(250) - lossDb(100 + 150 * user)) / 3;
      assertEquals(third, metric(network, "ue-" + (user + 1), "throughput"), 0.002 * third);
    }
  }

  @Test
  void maxRateStarvesTheEdgeAndSharesAmongEquals() {
    Network unequal = play(ONE_CELL, THREE_USERS, "macro_cells.mbs.scheduler=max-rate");
    assertMetric(shannon(lossDb(250) - lossDb(100)), unequal, "ue-1", "bitrate");
    assertMetric(0, unequal, "ue-2", "bitrate");
    Network equal = play(ONE_CELL, "users.ue.count=4", "macro_cells.mbs.scheduler=max-rate");
    assertMetric(0.25, equal, "ue-4", "bitrate");
  }

  /** 200 subblocks hold 28 runs of 7 and then 4 more, of which 3 are blank. */
  @Test
  void blankSubblocksAreCountedFromTimeZeroAcrossBlocks() {
    Network network = play(ONE_CELL, "macro_cells.mbs.blank={subblocks: 3, of: 7}");
    assertMetric((28 * 4 + 1) / 200.0, network, "mbs", "utilisation");
    assertMetric((28 * 4 + 1) / 200.0, network, "ue", "bitrate");
  }

  @Test
  void aScriptChangesTheBlankingAndTheScheduler() {
    Network network =
        play(
            ONE_CELL,
            "users.ue.position=[[250 m, 0 m], [400 m, 0 m]]",
            "script=[{at: 2 blocks, set: {macro_cells.mbs.blank: {subblocks: 1, of: 4}}},"
                + " {at: 4 blocks, set: {macro_cells.mbs.blank.subblocks: 2}},"
                + " {at: 6 blocks, set: {macro_cells.mbs.blank: none,"
                + " macro_cells.mbs.scheduler: max-rate}}]");
    assertMetric((2 + 1.5 + 1 + 4) / 10, network, "mbs", "utilisation");
    assertMetric((1 + 0.75 + 0.5 + 4) / 10, network, "ue-1", "bitrate");
  }

  /**
   * The edge user gains far more from a blank subblock than the near one. The sum of their log
   * rates is then greatest if the edge user takes all blank subblocks and the near one the rest.
   */
  @Test
  void aFairSmallCellGivesTheBlankSubblocksToItsEdge() {
    Network network =
        play(
            TWO_TIERS,
            "duration=10 s",
            "macro_cells.mbs.load=full",
            "macro_cells.mbs.blank={subblocks: 1, of: 4}",
            "small_cells.pico.bias=12 dB",
            "small_cells.pico.scheduler=proportional-fair",
            "users.near={position: [400 m, 40 m]}");
    double edge = 0.25 * shannon(10 - lossDb(100) - NOISE_DBM);
    double near =
        0.75 * shannon(10 - lossDb(40) - plus(NOISE_DBM, 30 - lossDb(Math.hypot(400, 40))));
    assertMetric(1, network, "ue", "on_small_cell");
    assertEquals(edge, metric(network, "ue", "bitrate"), 0.01 * edge);
    assertEquals(near, metric(network, "near", "bitrate"), 0.01 * near);
  }

  /** With a fading of its own on each channel, each gives the best of four users. */
  @Test
  void aSmallCellSchedulesEachOfItsChannels() {
    Network network =
        play(
            TWO_TIERS,
            "duration=20 s",
            "channel.fading=rayleigh",
            "macro_cells.mbs.channels=2",
            "small_cells.pico.policy.power=" + powerDbm(10) + " dBm",
            "small_cells.pico.scheduler=max-rate",
            "users.ue={count: 4, position: [650 m, 0 m], attach: nearest}");
    assertEquals(2 * 4.243, 4 * metric(network, "ue", "bitrate"), 0.02 * 4.243);
  }
}
