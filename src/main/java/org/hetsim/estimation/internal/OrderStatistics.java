package org.hetsim.estimation.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.hetsim.estimation.Window;
import org.hetsim.numeric.internal.Octaves;

/**
 * Finds several order statistics of a window in linear time. One counting pass deals the values to
 * buckets by their leading bits, and only the buckets that are asked about get sorted.
 */
public final class OrderStatistics {
  /** 16 buckets an octave, from 2^−32 to 2^32. The end buckets take the rest. */
  private static final int BUCKETS = 1024;

  private static final Octaves OCTAVES = new Octaves(-32, BUCKETS);

  private final double[] dealt;
  private final int[] ends = new int[BUCKETS];

  /** Takes the window's measurements, which are not negative. */
  public OrderStatistics(Window window) {
    this(window.size(), window::measurement);
  }

  OrderStatistics(int size, IntToDoubleFunction values) {
    dealt = new double[size];
    for (int i = 0; i < dealt.length; i++) {
      ends[OCTAVES.bin(values.applyAsDouble(i))]++;
    }
    int start = 0;
    for (int b = 0; b < BUCKETS; b++) {
      int count = ends[b];
      ends[b] = start;
      start += count;
    }
    for (int i = 0; i < dealt.length; i++) {
      double value = values.applyAsDouble(i);
      dealt[ends[OCTAVES.bin(value)]++] = value;
    }
  }

  /** Returns the value of a rank, counted from 1. */
  public double ranked(int rank) {
    // Whatever stands at that index is in the right bucket.
    int bucket = OCTAVES.bin(dealt[rank - 1]);
    Arrays.sort(dealt, bucket == 0 ? 0 : ends[bucket - 1], ends[bucket]);
    return dealt[rank - 1];
  }

  /**
   * Returns a quantile, interpolated in dB. For one half that is the paper's sample median: the
   * middle value when K is odd, and the mean in dB of the two middle values when K is even.
   */
  public double quantile(double share) {
    double place = Math.max(1, Math.min(dealt.length, share * dealt.length + 0.5));
    int rank = (int) place;
    double below = ranked(rank);
    if (place == rank || below == 0) {
      return below;
    }
    return below * Math.pow(ranked(rank + 1) / below, place - rank);
  }
}
