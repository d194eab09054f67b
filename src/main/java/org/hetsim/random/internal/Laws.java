package org.hetsim.random.internal;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.hetsim.numeric.internal.Memo;

/** The distribution functions that models and statistics share. */
public final class Laws {
  /** The standard normal quantile for a two-sided 95 % interval. */
  public static final double Z_95 = 1.959963984540054;

  private static final Memo<Integer, Double> STUDENT =
      new Memo<>(512, dof -> new TDistribution(null, dof).inverseCumulativeProbability(0.975));

  private Laws() {}

  /** Returns Student's t quantile for a two-sided 95 % interval. */
  public static double student95(int degreesOfFreedom) {
    if (degreesOfFreedom < 100) {
      return STUDENT.get(degreesOfFreedom);
    }
    // Fisher's expansion (Abramowitz and Stegun 26.7.5) is within 2e-8 here, and takes no lock.
    double z2 = Z_95 * Z_95;
    double g1 = (z2 + 1) / 4;
    double g2 = ((5 * z2 + 16) * z2 + 3) / 96;
    double g3 = (((3 * z2 + 19) * z2 + 17) * z2 - 15) / 384;
    return Z_95 * (1 + (g1 + (g2 + g3 / degreesOfFreedom) / degreesOfFreedom) / degreesOfFreedom);
  }

  /** Returns the standard normal distribution function. */
  public static double normalCdf(double z) {
    return 0.5 * Erf.erfc(-z / Math.sqrt(2));
  }

  /**
   * Returns P(X / 2 ≤ x) for X ~ χ'²(2n, 2λ): the energy of n complex samples of unit noise that
   * hold a signal of total energy λ.
   *
   * <p>Small cases sum the Poisson mixture of gamma laws. The rest use Sankaran's approximation,
   * which is within 3e-4 there.
   */
  public static double energyCdf(double x, int n, double lambda) {
    if (n < 20 && lambda < 100) {
      double sum = 0;
      double weight = Math.exp(-lambda);
      for (int k = 0; k < lambda + 8 * Math.sqrt(lambda) + 12; k++) {
        sum += weight * Gamma.regularizedGammaP(n + k, x);
        weight *= lambda / (k + 1);
      }
      return Math.min(1, sum);
    }
    double mean = n + lambda;
    double variance = n + 2 * lambda;
    double h = 1 - 2 * mean * (n + 3 * lambda) / (3 * variance * variance);
    double p = variance / (2 * mean * mean);
    double m = (h - 1) * (1 - 3 * h);
    double centre = 1 + h * p * (h - 1 - 0.5 * (2 - h) * m * p);
    return normalCdf((Math.pow(x / mean, h) - centre) / (h * Math.sqrt(2 * p) * (1 + 0.5 * m * p)));
  }
}
