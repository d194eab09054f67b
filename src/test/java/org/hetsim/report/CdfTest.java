package org.hetsim.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hetsim.ClosedForms;
import org.hetsim.study.internal.snapshot.StoredSnapshot.PaperCdf;
import org.junit.jupiter.api.Test;

class CdfTest {
  @Test
  void thePapersCdfAgreesWithPlainQuadrature() {
    for (double[] point : Cdf.points(new PaperCdf(25, 8 * Math.sqrt(2)))) {
      assertEquals(100 * ClosedForms.snrCdf(point[0] - 25), point[1], 1e-6);
    }
  }

  @Test
  void openEndedBinsCountAndGapsStayFlat() {
    Cdf cdf = new Cdf();
    cdf.add(Double.NaN, -10, 1);
    cdf.add(2, 3, 2);
    cdf.add(3, 4, 1);
    cdf.add(7, Double.NaN, 1);
    assertArrayEquals(
        new double[][] {{-10, 20}, {2, 20}, {3, 60}, {4, 80}, {7, 80}}, cdf.points().toArray());
  }

  @Test
  void loneBinsAndTheLastOneAreSteps() {
    Cdf cdf = new Cdf();
    cdf.add(50, 53, 1);
    cdf.add(97, 100, 1);
    cdf.add(100, 106.25, 2);
    assertArrayEquals(
        new double[][] {{50, 0}, {50, 25}, {97, 25}, {100, 50}, {100, 100}},
        cdf.points().toArray());
  }

  @Test
  void aSingleBinIsAStepAtTheMeanIfThatLiesInIt() {
    Cdf cdf = new Cdf();
    cdf.add(29.97, 30.1, 8);
    cdf.settle(31);
    cdf.settle(30);
    assertArrayEquals(new double[][] {{30, 0}, {30, 100}}, cdf.points().toArray());
  }

  @Test
  void thinningKeepsExactPointsAndBothEndsOfAJump() {
    Cdf cdf = new Cdf();
    for (int bin = 0; bin < 1000; bin++) {
      cdf.add(bin, bin + 1, bin == 500 ? 1001 : 1);
    }
    List<double[]> points = cdf.points();
    assertTrue(points.size() < 100, "thinned to " + points.size());
    for (double[] point : points.subList(0, points.size() - 1)) {
      assertEquals((point[0] + (point[0] > 500 ? 1000 : 0)) / 20, point[1], 1e-9);
    }
    assertTrue(
        points.stream()
            .map(point -> point[0])
            .toList()
            .containsAll(List.of(0.0, 500.0, 501.0, 999.0)));
  }
}
