package org.hetsim.estimation;

import static org.hetsim.Fixtures.assertAgrees;
import static org.hetsim.Fixtures.mean;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.hetsim.Fixtures;
import org.hetsim.scenario.Scenario;
import org.hetsim.study.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The reference errors come from an independent NumPy model, and are good to 2 % of their value.
 */
class EstimatorAccuracyTest {
  private static final int REPLICATIONS = 1500;

  /** With d0 = d1 the median SNR at the small cell is the target SNR. */
  private static Results sense(String estimator, int snrDb, String... sets) {
    List<String> all =
        new ArrayList<>(
            List.of(
                "replications=" + REPLICATIONS,
                "duration=sensing",
                "macro_users.mu.position.distance=100 m",
                "macro_users.mu.target_snr=" + snrDb + " dB",
                "small_cells.sbs.estimator=" + estimator));
    all.addAll(List.of(sets));
    return Fixtures.run(Fixtures.shipped("sensing", all.toArray(new String[0])));
  }

  private static void assertCovers(Results results) {
    Fixtures.assertShare(
        0.95,
        Math.round(REPLICATIONS * mean(results.get("sbs", "interval_coverage"))),
        REPLICATIONS);
  }

  @ParameterizedTest
  @CsvSource({"-20,2.44", "-10,0.91", "0,0.205", "5,0.078", "20,0.042"})
  void theMedianAgainstTheSnr(int snrDb, double expected) {
    assertAgrees(expected, 0.02 * expected, sense("median", snrDb).get("sbs", "estimation_error"));
  }

  @ParameterizedTest
  @CsvSource({
    "10,1,0.255",
    "50,1,0.118",
    "200,1,0.059",
    "10,20,0.192",
    "50,20,0.085",
    "200,5,0.045"
  })
  void theMedianAgainstTheWindow(int blocks, int subblocks, double expected) {
    Results results =
        sense(
            "median",
            20,
            "small_cells.sbs.receiver=ideal",
            "small_cells.sbs.sensing.blocks=" + blocks,
            "frame.subblocks_per_block=" + subblocks);
    assertAgrees(expected, 0.02 * expected, results.get("sbs", "estimation_error"));
  }

  /** 3.96 % is the limit for an unbiased estimator, which maximum likelihood reaches. */
  @ParameterizedTest
  @CsvSource({"denoised-median,0,0.042", "likelihood,20,0.0396", "pilot,20,0.030"})
  void theBetterEstimators(String estimator, int snrDb, double expected) {
    Results results = sense(estimator, snrDb);
    assertAgrees(expected, 0.02 * expected, results.get("sbs", "estimation_error"));
    assertCovers(results);
  }

  @ParameterizedTest
  @CsvSource({"denoised-median,-3", "likelihood,-3", "pilot,-3", "pilot,0"})
  void intervalsHoldNearTheNoise(String estimator, int snrDb) {
    assertCovers(sense(estimator, snrDb));
  }

  @Test
  void theLikelihoodBeatsTheInvertedLogMeanFarBelowTheNoise() {
    Results results = sense("likelihood", -15);
    assertTrue(results.get("sbs", "estimation_error").ciHigh().orElseThrow() < 0.05);
    assertCovers(results);
  }

  @ParameterizedTest
  @CsvSource({
    "median,channel.shadowing=per-block",
    "denoised-median,channel.fading=rician",
    "likelihood,channel.shadowing=none",
    "likelihood,channel.fading=none",
    "likelihood,small_cells.sbs.receiver=ideal",
    "likelihood,channel.fading=nakagami",
    "likelihood,channel.shadowing=static",
    "pilot,channel.shadowing=none",
    "pilot,channel.fading=nakagami",
    "denoised-median,channel.path_loss=free-space",
    "likelihood,small_cells.sbs.wall_loss=7 dB",
    "denoised-median,channel.macro_to_small.path_loss=3gpp-pico"
  })
  void intervalsHoldOnOtherChannelsWithFiftyBlocks(String estimator, String setting) {
    assertCovers(sense(estimator, 30, setting, "small_cells.sbs.sensing.blocks=50"));
  }

  /**
   * A fixed error of σ = 8 dB alone gives E|exp(0.49 Z) − 1| = 42.4 %, and the window's own 0.86 dB
   * 42.7 %.
   */
  @Test
  void onlyThePilotSurvivesStaticShadowingOnTheSmallCellsLink() {
    String setting = "channel.macro_to_small.shadowing=static";
    assertAgrees(0.426, 0.002, sense("median", 40, setting).get("sbs", "estimation_error"));
    assertAgrees(0.030, 0.0006, sense("pilot", 40, setting).get("sbs", "estimation_error"));
  }

  /**
   * The estimate is d1 · 10^((SNR − target) / slope), so each wrong belief scales it by a known
   * factor.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{macro_distance: 130 m}|1.3",
        "{target_snr: 13.76 dB}|0.794328",
        "{target_snr: from-mcs}|1.123393",
        "{path_loss: {model: log-distance, exponent: 3}}|1.261273"
      })
  void wrongBeliefsScaleTheEstimate(String assume, double factor) {
    Scenario scenario =
        Fixtures.shipped(
            "sensing",
            "replications=1",
            "channel={shadowing: none, fading: none}",
            "small_cells.sbs.receiver=ideal",
            "small_cells.sbs.assume=" + assume);
    assertEquals(factor - 1, mean(Fixtures.run(scenario).get("sbs", "estimation_bias")), 1e-5);
  }

  @Test
  void aWeakSignalSaysSoAndThePolicyActsBlind() {
    for (String cause :
        List.of(
            "macro_users.mu.target_snr=-35 dB",
            "small_cells.sbs.receiver.noise_uncertainty=20 dB")) {
      Results results =
          Fixtures.run(
              Fixtures.shipped(
                  "coexistence",
                  "replications=20",
                  "small_cells.sbs.estimator=denoised-median",
                  "macro_users.mu.target_snr=-20 dB",
                  cause));
      assertEquals(1, mean(results.get("sbs", "weak_estimates")));
      assertEquals(-43.86, mean(results.get("sbs", "power")), 0.05);
      assertTrue(results.warnings().get(0).contains("too weak"));
    }
  }
}
