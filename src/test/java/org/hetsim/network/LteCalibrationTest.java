package org.hetsim.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import org.hetsim.Fixtures;
import org.hetsim.study.Results;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the files in {@code scenarios/link}, as they are, against the WINNER+ partners' curves. */
@Tag("calibration")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LteCalibrationTest {
  private final Map<String, Results> runs = new HashMap<>();

  private Results run(String environment, String setting) {
    return runs.computeIfAbsent(
        environment + setting,
        key -> Fixtures.run(Fixtures.shipped("link/lte-" + environment, setting)));
  }

  private static double value(Results results, String metric, String percentile) {
    return percentile.equals("mean")
        ? Fixtures.mean(results.get("ue", metric))
        : results.percentile("ue", metric, Integer.parseInt(percentile)).value().orElseThrow();
  }

  /** Bit rates may be 5 % outside the partners' range, a loss 1.5 dB and an SINR 1 dB off. */
  @ParameterizedTest
  @CsvFileSource(resources = "/winner.csv")
  void eachPointLiesAmongThePartners(
      String environment, String metric, String percentile, double lowest, double highest) {
    double value = value(run(environment, "users.ue.link=lte"), metric, percentile);
    if (metric.equals("bitrate")) {
      assertTrue(value > 0.95 * lowest && value < 1.05 * highest, "" + value);
    } else {
      assertEquals(lowest, value, metric.equals("coupling_loss") ? 1.5 : 1);
    }
  }

  /**
   * Errors can cancel within the partners' range, so two parts are also switched off. The values in
   * Mbit/s are from an independent NumPy model of docs/models/link.md. src/test/reference/lte.py
   * derives them again.
   */
  @ParameterizedTest
  @CsvSource({
    "users.ue.link=lte, 1.06, 0.25, 0.10",
    "users.ue.link.block_errors=none, 1.11, 0.30, 0.31",
    "users.ue.antennas=1, 0.61, 0.10, 0.10"
  })
  void anIndependentModelAgrees(String setting, double mean, double edge, double errors) {
    Results results = run("uma", setting);
    assertEquals(mean, value(results, "bitrate", "mean"), 0.06 * mean);
    assertEquals(edge, value(results, "bitrate", "5"), 0.12 * edge);
    assertEquals(errors, value(results, "block_errors", "mean"), 0.12 * errors);
  }
}
