package org.hetsim.channel;

import org.hetsim.Fixtures;
import org.hetsim.study.Results;
import org.junit.jupiter.api.Test;

/**
 * Holds {@code scenarios/poisson.yaml} against Jo, Sang, Xia and Andrews (2012), for Rayleigh
 * fading, exponent 4, no noise and a threshold of 0 dB.
 */
class PoissonTiersTest {
  /** λ √P of the small cells over that of the macro cells: four times as dense, 20 dB weaker. */
  private static final double WEIGHT = 4 * Math.sqrt(0.01);

  /** The file's discs leave out interferers that an endless plane has: 0.1 points of outage. */
  private static final double EDGE = 0.001;

  /**
   * The chance of being served by a tier and covered, given the other's weight and bias over it.
   */
  private static double covered(double weight, double bias) {
    double root = Math.sqrt(bias);
    return 1 / (1 + Math.PI / 4 + weight * (root + Math.atan(1 / root)));
  }

  @Test
  void shareAndOutageFollowTheClosedForms() {
    Results results = Fixtures.run(Fixtures.shipped("poisson", "replications=4000"));
    for (int point = 0; point < 2; point++) {
      double bias = Math.pow(10, point);
      double small = WEIGHT * Math.sqrt(bias);
      Fixtures.assertAgrees(
          small / (1 + small), 0, results.get("base", point, "typical", "on_small_cell"));
      Fixtures.assertAgrees(
          1 - covered(WEIGHT, bias) - covered(1 / WEIGHT, 1 / bias),
          EDGE,
          results.get("base", point, "typical", "outage"));
    }
  }
}
