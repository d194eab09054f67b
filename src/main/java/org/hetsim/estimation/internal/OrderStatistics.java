package org.hetsim.estimation.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hetsim.estimation.Window;
import org.hetsim.numeric.internal.Octaves;

/**
 * Finds several order statistics of a window in linear time. One pass counts the values by their
 * leading bits. A second gathers those of the buckets around the rank that is asked for, which as a
 * rule hold the next ranks too, and only the bucket of a rank gets sorted.
 */
public final class OrderStatistics {
  /** 16 buckets an octave, from 2^−32 to 2^32. The end buckets take the rest. */
  private static final int BUCKETS = 1024;

  private static final Octaves OCTAVES = new Octaves(-32, BUCKETS);

  /** The share of the values to gather on each side of a rank: a median's usual interval. */
  private static final double REACH = 0.08;

  private final double[] values;
  private final int size;

  /** How many values lie below each bucket. */
  private final int[] starts = new int[BUCKETS + 1];

  /** The values of the buckets from {@code first} to before {@code end}, bucket by bucket. */
  private double[] dealt = {};

  private int first;
  private int end;
  private int sorted = -1;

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
    for (int i = 0; i < size; i++) {
      starts[OCTAVES.bin(values[i]) + 1]++;
    }
    for (int b = 0; b < BUCKETS; b++) {
      starts[b + 1] += starts[b];
    }
  }

  /** Returns the value of a rank, counted from 1. */
  public double ranked(int rank) {
    int bucket = bucketOf(Objects.checkIndex(rank - 1, size));
    if (bucket < first || bucket >= end) {
      int reach = (int) (REACH * size);
      gather(
          bucketOf(Math.max(0, rank - 1 - reach)), bucketOf(Math.min(size - 1, rank + reach)) + 1);
    }
    if (sorted != bucket) {
      sorted = bucket;
      Arrays.sort(dealt, starts[bucket] - starts[first], starts[bucket + 1] - starts[first]);
    }
    return dealt[rank - 1 - starts[first]];
  }

  private int bucketOf(int index) {
    int bucket = 0;
    for (int step = BUCKETS / 2; step > 0; step /= 2) {
      bucket += starts[bucket + step] <= index ? step : 0;
    }
    return bucket;
  }

  private void gather(int from, int to) {
    first = from;
    end = to;
    sorted = -1;
    double[] found = new double[starts[to] - starts[from] + 1];
    long before = OCTAVES.leastBits(from) - 1;
    long after = OCTAVES.leastBits(to);
    int count = 0;
    for (int i = 0; i < size; i++) {
      // Each value is written, and kept by moving on: a branch here would often be mispredicted.
      long bits = Math.max(0, Double.doubleToRawLongBits(values[i]));
      found[count] = values[i];
      count += (int) (((before - bits) & (bits - after)) >>> 63);
    }
    dealt = new double[count];
    int[] next = Arrays.copyOfRange(starts, from, to);
    for (int i = 0; i < count; i++) {
      dealt[next[OCTAVES.bin(found[i]) - from]++ - starts[from]] = found[i];
    }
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
