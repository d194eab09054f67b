package org.hetsim.network.internal.tally;

/**
 * Counts values that are not negative, in bins that follow the leading bits of a double: 16 equal
 * bins in each octave from 2^−64 to 2^64. That needs no logarithm, and all histograms can be
 * merged.
 */
public final class Histogram {
  /** The number of bins. The first starts at 0 and the last has no end. */
  public static final int BINS = 2048;

  private static final int FIRST = (1023 - 64) << 4;

  /** A value that rounding left just below an edge, as a target SNR may be, counts as on it. */
  private static final long ROUNDING = 16;

  private final long[] counts = new long[BINS];

  /** Counts a value. */
  public void add(double value) {
    counts[bin(value)]++;
  }

  /** Counts a block's values, which under CLPC are often all the same. */
  public void addAll(double[] values) {
    int first = bin(values[0]);
    int alike = 1;
    while (alike < values.length && bin(values[alike]) == first) {
      alike++;
    }
    counts[first] += alike;
    for (int i = alike; i < values.length; i++) {
      add(values[i]);
    }
  }

  private static int bin(double value) {
    int bin = (int) ((Double.doubleToRawLongBits(value) + ROUNDING) >> 48) - FIRST;
    if (bin >= 0 && bin < BINS) {
      return bin;
    }
    return bin < 0 ? 0 : BINS - 1;
  }

  /** Adds to a bin. */
  public void add(int bin, long count) {
    counts[bin] += count;
  }

  /** Returns a bin's count. */
  public long count(int bin) {
    return counts[bin];
  }

  /** Returns where a bin starts. */
  public static double edge(int bin) {
    if (bin == 0 || bin == BINS) {
      return bin == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    return Double.longBitsToDouble((long) (bin + FIRST) << 48);
  }
}
