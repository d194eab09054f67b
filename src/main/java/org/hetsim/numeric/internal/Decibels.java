package org.hetsim.numeric.internal;

/** Converts power ratios to and from dB. Milliwatts convert to dBm the same way. */
public final class Decibels {
  /** Decibels in one unit of the natural logarithm. */
  static final double PER_LOG = 10 / Math.log(10);

  private Decibels() {}

  /** Returns 10 log10(ratio). */
  public static double of(double ratio) {
    return 10 * Math.log10(ratio);
  }

  /** Returns 10^(db / 10). */
  public static double toRatio(double db) {
    return Math.exp(db * (1 / PER_LOG));
  }
}
