package org.hetsim.handover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hetsim.Fixtures;
import org.hetsim.study.Result;
import org.hetsim.study.Results;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The shipped handover study against an independent NumPy model of the same rules and network.
 * src/test/reference/handover.py derives the values again. Details of timing may differ, so
 * handovers must agree within 15 % and failures within 8 points.
 */
@Tag("calibration")
class HandoverCalibrationTest {
  private static double mean(Results results, String variant, String metric) {
    for (Result row : results.summary()) {
      if (row.variant().equals(variant) && row.metric().equals(metric)) {
        return Fixtures.mean(row);
      }
    }
    throw new AssertionError(variant + " has no " + metric);
  }

  @ParameterizedTest
  @CsvSource({"30,0.037,0.10,0.044,0", "60,0.054,0.35,0.086,0.03", "120,0.025,0.84,0.147,0.17"})
  void theSetsAgreeWithTheModel(
      int kmh, double handovers1, double failures1, double handovers3, double failures3) {
    Results results =
        Fixtures.run(
            Fixtures.shipped(
                "mobility/handover",
                "replications=4",
                "sweep=null",
                "users.ue.mobility.speed=" + kmh + " km/h"));
    assertEquals(handovers1, mean(results, "set-1", "handovers"), 0.15 * handovers1);
    assertEquals(failures1, mean(results, "set-1", "handover_failures"), 0.08);
    assertEquals(handovers3, mean(results, "set-3", "handovers"), 0.15 * handovers3);
    assertEquals(failures3, mean(results, "set-3", "handover_failures"), 0.08);
    for (String slower : new String[] {"set-1", "set-3"}) {
      assertTrue(
          mean(results, "set-5", "handover_failures")
              <= mean(results, slower, "handover_failures"));
      assertTrue(mean(results, "set-5", "ping_pongs") > mean(results, slower, "ping_pongs"));
    }
  }
}
