package org.hetsim.network.internal.tally;

import org.hetsim.numeric.internal.Octaves;

/** Counts values from 2^−64 to 2^64 in fixed bins, so that all histograms can be merged. */
public final class Histogram {
  /** The number of bins. The first starts at 0 and the last has no end. */
  public static final int BINS = 2048;

  private static final Octaves OCTAVES = new Octaves(-64, BINS);

  private final long[] counts = new long[BINS];

  /** Counts a value. */
  public void add(double value) {
    counts[OCTAVES.bin(value)]++;
  }

  /** Counts a range of values. */
  public void addAll(double[] values, int from, int to) {
    // A closed loop gives runs of one value, in which each count would wait for the one before.
    int bin = 0;
    int run = 0;
    for (int i = from; i < to; i++) {
      int next = OCTAVES.bin(values[i]);
      if (next != bin) {
        counts[bin] += run;
        bin = next;
        run = 0;
      }
      run++;
    }
    counts[bin] += run;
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
    return OCTAVES.edge(bin);
  }
}
