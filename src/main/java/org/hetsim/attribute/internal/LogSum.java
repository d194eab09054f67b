package org.hetsim.attribute.internal;

/**
 * Adds up logarithms by multiplying. The product is kept as a double and a power of two, so that it
 * never overflows, and the only logarithm is taken when the sum is read.
 */
public final class LogSum {
  private static final long FRACTION = (1L << 52) - 1;
  private static final long ONE = Double.doubleToRawLongBits(1);
  private static final int BIAS = 1023;

  /** This many factors below 2 cannot overflow. */
  private static final int RUN = 512;

  private double product = 1;
  private long twos;

  /** Adds the logarithm of a value between 1e−200 and 1e200. */
  public void add(double value) {
    product *= value;
    if (!(product > 1e-100 && product < 1e100)) {
      normalise();
    }
  }

  /** Adds the logarithms of positive, finite values, without a branch for each. */
  public void addAll(double[] values) {
    for (int from = 0; from < values.length; from += RUN) {
      int to = Math.min(values.length, from + RUN);
      double fractions = product;
      long exponents = 0;
      for (int i = from; i < to; i++) {
        long bits = Double.doubleToRawLongBits(values[i]);
        exponents += bits >>> 52;
        fractions *= Double.longBitsToDouble((bits & FRACTION) | ONE);
      }
      product = fractions;
      twos += exponents - (long) BIAS * (to - from);
      normalise();
    }
  }

  private void normalise() {
    long bits = Double.doubleToRawLongBits(product);
    twos += (bits >>> 52) - BIAS;
    product = Double.longBitsToDouble((bits & FRACTION) | ONE);
  }

  /** Returns the sum of the natural logarithms. */
  public double natural() {
    return (double) twos * Math.log(2) + Math.log(product);
  }

  /** Returns the sum of the values in dB. */
  public double decibels() {
    return Decibels.PER_LOG * natural();
  }
}
