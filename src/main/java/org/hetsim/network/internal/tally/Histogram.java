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

  private final long[] counts = new long[BINS];

  /** Counts a value. */
  public void add(double value) {
    int bin = (int) (Double.doubleToRawLongBits(value) >> 48) - FIRST;
    if (bin < 0 || bin >= BINS) {
      bin = bin < 0 ? 0 : BINS - 1;
    }
    counts[bin]++;
  }

  /** Counts values. */
  public void addAll(double[] values) {
    for (double value : values) {
      add(value);
    }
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
