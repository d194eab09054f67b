package org.hetsim.policy.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hetsim.numeric.internal.Decibels;

/**
 * The chance that independent, alike interferers together pass a threshold. Each is rounded to a
 * lattice below the threshold in a way that keeps its mean, so that many small terms still add up,
 * and the lattice laws are convolved.
 */
final class InterferenceSum {
  private static final int CELLS = 48;

  /** The threshold lies half a cell above the last lattice point. */
  private static final double CELL_DB = Decibels.of(1 / (CELLS + 0.5));

  /** The first cell holds most of the mass, so it is integrated in slices of 1 dB. */
  private static final int SLICES = 45;

  private static final double[] MIDDLE_DB = new double[CELLS + 1];
  private static final double[] SLICE_WIDTH = new double[SLICES];

  static {
    Arrays.setAll(MIDDLE_DB, j -> CELL_DB + Decibels.of(j + 0.5));
    Arrays.setAll(SLICE_WIDTH, s -> Decibels.toRatio(-s) - Decibels.toRatio(-s - 1));
  }

  private InterferenceSum() {}

  /**
   * Returns the chance.
   *
   * @param above the chance that one interferer passes a level, given in dB relative to the
   *     threshold
   */
  static double exceeds(DoubleUnaryOperator above, int count) {
    double survival = 0;
    for (int s = 0; s < SLICES; s++) {
      survival += SLICE_WIDTH[s] * above.applyAsDouble(CELL_DB - s - 0.5);
    }
    double[] one = new double[CELLS + 1];
    one[0] = 1 - survival;
    for (int j = 1; j <= CELLS; j++) {
      double next = above.applyAsDouble(MIDDLE_DB[j]);
      one[j] = survival - next;
      survival = next;
    }
    double[] sum = one;
    for (int bit = Integer.highestOneBit(count) >> 1; bit > 0; bit >>= 1) {
      sum = convolve(sum, sum);
      if ((count & bit) != 0) {
        sum = convolve(sum, one);
      }
    }
    double within = 0;
    for (double mass : sum) {
      within += mass;
    }
    return 1 - within;
  }

  private static double[] convolve(double[] a, double[] b) {
    double[] sum = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      for (int k = i; k < a.length; k++) {
        sum[k] += a[i] * b[k - i];
      }
    }
    return sum;
  }
}
