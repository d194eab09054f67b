package org.hetsim.study.internal.statistics;

import org.hetsim.study.internal.store.Column;
import org.hetsim.study.internal.store.Sums;

/**
 * One percentile of a variant less the same of the first variant, on the same replications.
 *
 * <p>The interval joins the two percentiles' own by the method of variance estimates recovery (Zou
 * and Donner, Statistics in Medicine 27, 2008). A percentile errs as the share of users below it
 * does, so the correlation of the two percentiles is that of those shares between replications.
 * Where hardly any users cross a percentile from one variant to the other, that reads too near 1.
 * So it is taken as if two more had crossed in each direction.
 */
final class PercentileDifference {
  private static final double UNSEEN_CROSSINGS = 2;

  private final Ratio.Interval own;
  private final Ratio.Interval other;
  private final double share;
  private final Ratio ownShare = new Ratio();
  private final Ratio otherShare = new Ratio();
  private final Ratio.Products shared = new Ratio.Products();

  PercentileDifference(int percentile, Ratio.Interval own, Ratio.Interval other) {
    share = percentile / 100.0;
    this.own = own;
    this.other = other;
  }

  /** Adds a replication of both variants. */
  void add(Sums ownSums, Column ownColumn, Sums otherSums, Column otherColumn) {
    add(
        upTo(own.mean(), ownSums, ownColumn),
        upTo(Double.POSITIVE_INFINITY, ownSums, ownColumn),
        upTo(other.mean(), otherSums, otherColumn),
        upTo(Double.POSITIVE_INFINITY, otherSums, otherColumn));
  }

  /** Adds a replication by how many users each variant has, and how many up to its percentile. */
  void add(int ownBelow, int ownUsers, int otherBelow, int otherUsers) {
    ownShare.add(ownBelow, ownUsers);
    otherShare.add(otherBelow, otherUsers);
    shared.add(ownShare, otherShare);
  }

  /** Counts the users who have a value, and one that does not exceed a limit. */
  private static int upTo(double limit, Sums sums, Column column) {
    int users = 0;
    for (int run = sums.firstRun(column); run < sums.endRun(column); run++) {
      users += sums.value(column, run) <= limit ? sums.to(run) - sums.from(run) : 0;
    }
    return users;
  }

  Ratio.Interval interval() {
    double users = Math.min(ownShare.denominators(), otherShare.denominators());
    double correlation = ownShare.correlation(otherShare, shared);
    if (correlation > 0) {
      correlation = Math.max(0, correlation - UNSEEN_CROSSINGS / (users * share * (1 - share)));
    }
    double difference = own.mean() - other.mean();
    return new Ratio.Interval(
        difference,
        difference - reach(own.mean() - own.low(), other.high() - other.mean(), correlation),
        difference + reach(own.high() - own.mean(), other.mean() - other.low(), correlation));
  }

  private static double reach(double a, double b, double correlation) {
    return Math.sqrt(Math.max(0, a * a + b * b - 2 * correlation * a * b));
  }
}
