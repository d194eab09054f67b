package org.hetsim.attribute.internal;

/**
 * Adds up logarithms by multiplying, and takes a logarithm only when the product nears its limits.
 */
public final class LogSum {
  private double product = 1;
  private double logs;

  /** Adds the logarithm of a value between 1e−200 and 1e200. */
  public void add(double value) {
    product *= value;
    if (!(product > 1e-100 && product < 1e100)) {
      logs += Math.log(product);
      product = 1;
    }
  }

  /** Returns the sum of the natural logarithms. */
  public double natural() {
    return logs + Math.log(product);
  }

  /** Returns the sum of the values in dB. */
  public double decibels() {
    return Decibels.PER_LOG * natural();
  }
}
