package org.hetsim.numeric.internal;

/**
 * Bins that follow the leading bits of a double, 16 equal ones in each octave, so that finding a
 * value's bin needs no logarithm. The first bin starts at 0 and the last has no end.
 *
 * @param lowest the power of two at which the bins start
 */
public record Octaves(int lowest, int bins) {
  /** A value that rounding left just below an edge, as a target SNR may be, counts as on it. */
  private static final long ROUNDING = 16;

  /** Returns the bin of a value. A negative one is in the first. */
  public int bin(double value) {
    int bin = (int) ((Double.doubleToRawLongBits(value) + ROUNDING) >> 48) - first();
    if (bin >= 0 && bin < bins) {
      return bin;
    }
    return bin < 0 ? 0 : bins - 1;
  }

  /** Returns where a bin starts, or with {@link #bins} where the last one ends. */
  public double edge(int bin) {
    if (bin == 0 || bin == bins) {
      return bin == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    return Double.longBitsToDouble((long) (bin + first()) << 48);
  }

  private int first() {
    return (Double.MAX_EXPONENT + lowest) << 4;
  }
}
