package org.hetsim.estimation.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hetsim.estimation.Window;
import org.hetsim.numeric.internal.Octaves;

/**
 * Finds several order statistics of a window in linear time. One pass deals the values into buckets
 * by their leading bits, and only the bucket of a rank gets sorted.
 */
public final class OrderStatistics {
  /** 16 buckets an octave, from 2^−32 to 2^32. The end buckets take the rest. */
  private static final int BUCKETS = 1024;

  private static final Octaves OCTAVES = new Octaves(-32, BUCKETS);

  private final double[] values;
  private final int size;

  /** How many values lie below each bucket. */
  private final int[] starts = new int[BUCKETS + 1];

  /**
   * Each bucket is a chain: the place of its last value, and for each value that of the one before.
   */
  private final int[] last = new int[BUCKETS];

  private final int[] before;

  private int sortedBucket = -1;
  private double[] sorted = {};

  /** Takes the window's measurements, which are not negative. */
  public OrderStatistics(Window window) {
    this(SampleWindow.measurements(window), window.size());
  }

  OrderStatistics(int size, IntToDoubleFunction values) {
    this(IntStream.range(0, size).mapToDouble(values).toArray(), size);
  }

  /** Takes the start of an array, and leaves it as it is. */
  OrderStatistics(double[] values, int size) {
    this.values = values;
    this.size = size;
    before = new int[size];
    for (int i = 0; i < size; i++) {
      int bucket = OCTAVES.bin(values[i]);
      starts[bucket + 1]++;
      before[i] = last[bucket];
      last[bucket] = i;
    }
    for (int b = 0; b < BUCKETS; b++) {
      starts[b + 1] += starts[b];
    }
  }

  /** Returns the value of a rank, counted from 1. */
  public double ranked(int rank) {
    int bucket = bucketOf(Objects.checkIndex(rank - 1, size));
    if (sortedBucket != bucket) {
      sortedBucket = bucket;
      sorted = new double[starts[bucket + 1] - starts[bucket]];
      for (int k = 0, i = last[bucket]; k < sorted.length; k++, i = before[i]) {
        sorted[k] = values[i];
      }
      Arrays.sort(sorted);
    }
    return sorted[rank - 1 - starts[bucket]];
  }

  private int bucketOf(int index) {
    int bucket = 0;
    for (int step = BUCKETS / 2; step > 0; step /= 2) {
      bucket += starts[bucket + step] <= index ? step : 0;
    }
    return bucket;
  }

  /**
   * Returns a quantile, interpolated in dB. For one half that is the paper's sample median: the
   * middle value when K is odd, and the mean in dB of the two middle values when K is even.
   */
  public double quantile(double share) {
    double place = Math.max(1, Math.min(size, share * size + 0.5));
    int rank = (int) place;
    double below = ranked(rank);
    if (place == rank || below == 0) {
      return below;
    }
    return below * Math.pow(ranked(rank + 1) / below, place - rank);
  }
}
