package org.hetsim.numeric.internal;

/** Converts power ratios to and from dB. Milliwatts convert to dBm the same way. */
public final class Decibels {
  /** Decibels in one unit of the natural logarithm. */
  static final double PER_LOG = 10 / Math.log(10);

  /**
   * 2^(i/256), and the dB between neighbours in two parts, the first of which multiplies exactly.
   */
  private static final double[] STEPS = new double[256];

  private static final double STEP_DB = 0x1.815182p-7;
  private static final double STEP_REST_DB = 1.3907830215068316e-10;

  static {
    for (int i = 0; i < STEPS.length; i++) {
      STEPS[i] = StrictMath.pow(2, i / 256.0);
    }
  }

  private Decibels() {}

  /** Returns 10 log10(ratio). */
  public static double of(double ratio) {
    return 10 * Math.log10(ratio);
  }

  /** Returns 10^(db / 10). */
  public static double toRatio(double db) {
    return Math.exp(db * (1 / PER_LOG));
  }

  /** Returns the same within two units in the last place, from a table and a short series. */
  public static double quickRatio(double db) {
    if (!(Math.abs(db) < 3000)) {
      return toRatio(db);
    }
    double steps = Math.rint(db * (1 / STEP_DB));
    double x = (db - steps * STEP_DB - steps * STEP_REST_DB) * (1 / PER_LOG);
    double rise = x + x * x * (0.5 + x * (1.0 / 6 + x * (1.0 / 24)));
    int whole = (int) steps;
    double step = STEPS[whole & 255];
    return (step + step * rise)
        * Double.longBitsToDouble((long) ((whole >> 8) + Double.MAX_EXPONENT) << 52);
  }
}
