package org.hetsim.network;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.hetsim.Fixtures;
import org.hetsim.study.Percentile;
import org.hetsim.study.Results;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code hetnet.yaml} against an independent NumPy model of it, which is good to about 2 %. */
class HetnetTest {
  /** Short blocks let a short run hold many rounds of turns, each with one blank subblock. */
  @ParameterizedTest
  @CsvSource({
    "0,0,0.261,0.157,0.709,7.77",
    "12,0,0.598,0.093,0.928,4.16",
    "12,1,0.598,0.235,1.004,4.64"
  })
  void theShareOnSmallCellsAndTheBitRates(
      int biasDb, int blank, double onSmallCell, double edge, double median, double top) {
    Results results =
        Fixtures.run(
            Fixtures.shipped(
                "hetnet",
                "replications=10",
                "frame.subblocks_per_block=4",
                "duration=200 blocks",
                "variants=null",
                "small_cells.pico.bias=" + biasDb + " dB",
                "macro_cells.site.blank={subblocks: " + blank + ", of: 4}"));
    Fixtures.assertAgrees(onSmallCell, 0.02 * onSmallCell, results.get("ue", "on_small_cell"));
    assertAgrees(edge, results.percentile("ue", "bitrate", 5));
    assertAgrees(median, results.percentile("ue", "bitrate", 50));
    assertAgrees(top, results.percentile("ue", "bitrate", 95));
    assertEquals(List.of(), results.warnings());
  }

  private static void assertAgrees(double expected, Percentile found) {
    // Student's 95 % interval for ten replications is 2.26 standard errors each way.
    double error = (found.ciHigh().orElseThrow() - found.ciLow().orElseThrow()) / (2 * 2.26);
    assertEquals(
        expected,
        found.value().orElseThrow(),
        Fixtures.ERRORS * error + 0.02 * expected,
        found.toString());
  }
}
