package org.hetsim.study.internal.estimate;

import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;

/** Finds the step to which a logger rounded its values. */
final class Rounding {
  /** Values are taken as exact if they have finer digits than this many to a unit. */
  private static final long TICKS = 1_000_000;

  private static final double GREATEST_VALUE = 1e6;
  private static final long GREATEST_STEP_TICKS = 5 * TICKS;

  /** Among fewer values, all may be even by chance. */
  private static final int LEAST_FOR_COARSE_STEP = 12;

  private Rounding() {}

  /**
   * Returns the greatest common divisor of the differences between values, or 0 if they are not
   * rounded. Values that are all the same, or few, have the step of their last decimal.
   */
  static double step(List<double[]> series) {
    long ofValues = TICKS;
    long ofDifferences = 0;
    long previous = 0;
    int count = 0;
    for (double[] values : series) {
      for (double value : values) {
        if (Math.abs(value) > GREATEST_VALUE) {
          continue;
        }
        long ticks = Math.round(value * TICKS);
        if (Math.abs(value * TICKS - ticks) > 1e-3) {
          return 0;
        }
        while (ticks % ofValues != 0) {
          ofValues /= 10;
        }
        ofDifferences = ArithmeticUtils.gcd(ofDifferences, count++ == 0 ? 0 : ticks - previous);
        previous = ticks;
      }
    }
    boolean shown =
        count >= LEAST_FOR_COARSE_STEP && ofDifferences > 0 && ofDifferences <= GREATEST_STEP_TICKS;
    return (double) (shown ? ofDifferences : ofValues) / TICKS;
  }
}
