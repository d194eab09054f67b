package org.hetsim.study.internal.statistics;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.random.internal.Laws;
import org.hetsim.scenario.internal.Measure;

/**
 * Percentiles 5, 10 … 95 of single users' values. A percentile p is the least value that p % of the
 * users do not exceed.
 *
 * <p>Its interval is Woodruff's: the values at the shares p ± t·√(p(1 − p)/n). The users of one
 * replication are not independent, so n is the number of independent ones that would give the
 * variance that the share below the percentile has between replications.
 */
final class Percentiles {
  static final int COUNT = 100 / Measure.PERCENTILE_STEP - 1;

  private static final double ROUNDING = 1e-9;

  private Percentiles() {}

  static int percentile(int index) {
    return (index + 1) * Measure.PERCENTILE_STEP;
  }

  /**
   * Returns each percentile. Where too few users lie beyond it to bound it, that end is the
   * metric's own bound, which may be infinite.
   *
   * @param alone whether no replication has more than one value
   */
  static List<Ratio.Interval> of(Sample sample, boolean alone, Metric.Kind kind)
      throws IOException {
    long size = sample.size();
    if (size == 0) {
      return Collections.nCopies(COUNT, Ratio.Interval.NONE);
    }
    long[] ranks = new long[COUNT];
    for (int i = 0; i < COUNT; i++) {
      ranks[i] = (size * percentile(i) - 1) / 100;
    }
    double[] values = sample.select(ranks);
    Shares shares = new Shares(values);
    if (!alone) {
      sample.scan(shares);
    }
    long replications = alone ? size : shares.replications;
    if (replications < 2) {
      return Arrays.stream(values)
          .mapToObj(value -> new Ratio.Interval(value, Double.NaN, Double.NaN))
          .toList();
    }
    long[] ends = new long[2 * COUNT];
    long[] existing = new long[2 * COUNT];
    for (int i = 0; i < COUNT; i++) {
      double share = percentile(i) / 100.0;
      double independent = alone ? size - 1.0 : shares.independentUsers(i, size);
      double half =
          Laws.student95((int) replications - 1) * Math.sqrt(share * (1 - share) / independent);
      ends[2 * i] = (long) Math.ceil(size * (share - half)) - 1;
      ends[2 * i + 1] = (long) Math.floor(size * (share + half));
      existing[2 * i] = Math.max(0, ends[2 * i]);
      existing[2 * i + 1] = Math.min(size - 1, ends[2 * i + 1]);
    }
    double[] bounds = sample.select(existing);
    List<Ratio.Interval> intervals = new ArrayList<>();
    for (int i = 0; i < COUNT; i++) {
      intervals.add(
          new Ratio.Interval(
              values[i],
              ends[2 * i] < 0 ? kind.clamp(Double.NEGATIVE_INFINITY) : bounds[2 * i],
              ends[2 * i + 1] >= size ? kind.clamp(Double.POSITIVE_INFINITY) : bounds[2 * i + 1]));
    }
    return intervals;
  }

  /** The shares of users below each percentile and up to it, which differ where values tie. */
  private static final class Shares implements Sample.Visitor {
    private final double[] percentiles;
    private final Ratio[] shares = new Ratio[2 * COUNT];

    /** This replication's users, by the first of the shares that counts them. */
    private final long[] counts = new long[2 * COUNT + 1];

    private long users;
    private long replications;

    Shares(double[] percentiles) {
      this.percentiles = percentiles;
      for (int i = 0; i < shares.length; i++) {
        shares[i] = new Ratio();
      }
    }

    @Override
    public void value(double value) {
      int first = 0;
      while (first < COUNT && percentiles[first] < value) {
        first++;
      }
      counts[2 * first + (first < COUNT && percentiles[first] == value ? 1 : 0)]++;
      users++;
    }

    @Override
    public void endReplication() {
      if (users == 0) {
        return;
      }
      long counted = 0;
      for (int i = 0; i < shares.length; i++) {
        counted += counts[i];
        shares[i].add((double) counted, (double) users);
      }
      Arrays.fill(counts, 0);
      users = 0;
      replications++;
    }

    /** Returns the more careful of the two shares' effective sample sizes. */
    double independentUsers(int index, long size) {
      int first = index;
      while (first > 0 && percentiles[first - 1] == percentiles[index]) {
        first--;
      }
      double least = Double.POSITIVE_INFINITY;
      for (Ratio share : List.of(shares[2 * first], shares[2 * first + 1])) {
        double spread = share.mean() * (1 - share.mean());
        if (spread > 0) {
          // A share that never varies may do so by chance, and then counts as independent users'.
          boolean varies = share.variance() > ROUNDING * spread / size;
          least = Math.min(least, varies ? spread / share.variance() : size);
        }
      }
      // Values that are all alike say nothing of how users hang together.
      return least < Double.POSITIVE_INFINITY ? least : replications - 1.0;
    }
  }
}
