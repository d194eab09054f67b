package org.hetsim.channel;

import static org.hetsim.Fixtures.ERRORS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import org.hetsim.Fixtures;
import org.hetsim.study.Percentile;
import org.hetsim.study.Results;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Holds the files in {@code scenarios/calibration} against the curves of 3GPP's companies. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CalibrationTest {
  private static final double SIR_FROM_MEAN_DB = 0.4;

  private final Map<String, Results> runs = new HashMap<>();

  @ParameterizedTest
  @CsvFileSource(resources = "/calibration.csv")
  void eachPointLiesAmongTheCompanies(
      String scenario,
      String metric,
      int percentile,
      double meanDb,
      double lowestDb,
      double highestDb) {
    Percentile point =
        runs.computeIfAbsent(
                scenario,
                name -> Fixtures.run(Fixtures.shipped("calibration/" + name, "replications=80")))
            .percentile("ue", metric, percentile);
    double db = point.value().orElseThrow();
    double errorDb = (point.ciHigh().orElseThrow() - point.ciLow().orElseThrow()) / (2 * 1.96);
    assertTrue(errorDb < 0.4, "too uncertain to show anything: " + point);
    assertTrue(
        db > lowestDb - ERRORS * errorDb && db < highestDb + ERRORS * errorDb, point.toString());
    if (metric.equals("geometry_sir")) {
      assertEquals(meanDb, db, SIR_FROM_MEAN_DB + ERRORS * errorDb);
    }
  }
}
