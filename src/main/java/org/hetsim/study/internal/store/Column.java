package org.hetsim.study.internal.store;

import java.util.List;
import org.hetsim.network.internal.tally.MetricType;

/**
 * One metric of one group or pool.
 *
 * @param index among the case's columns
 * @param first where its first member's numerator stands among a replication's sums, which go by
 *     group, member and metric
 * @param parts for a pool, which stores nothing, the columns of its groups
 */
public record Column(int index, Members group, MetricType metric, int first, List<Column> parts) {
  /** Returns whether it is a pool's. */
  public boolean isPooled() {
    return !parts.isEmpty();
  }

  /** Returns {@code NODE.METRIC}. */
  public String heading() {
    return group.name() + "." + metric.key();
  }
}
