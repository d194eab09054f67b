package org.hetsim.study.internal.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.network.internal.tally.MetricType;

/**
 * A node, a group or a pool.
 *
 * @param role of a pool, that of its first group
 * @param sectors of each member, which are cells of their own in the results
 * @param metrics in the order in which they are stored
 * @param parts the groups of a pool; none for a group
 */
public record Members(
    String name,
    Role role,
    int count,
    SectorRows sectors,
    boolean numbered,
    List<MetricType> metrics,
    List<Members> parts) {

  /** Returns a pool, which has each metric that any of its groups has. */
  static Members pool(String name, List<Members> parts) {
    Map<String, MetricType> metrics = new LinkedHashMap<>();
    parts.forEach(part -> part.metrics().forEach(one -> metrics.putIfAbsent(one.key(), one)));
    int rows = parts.stream().mapToInt(Members::rows).sum();
    SectorRows sectors = SectorRows.even(1);
    return new Members(
        name, parts.get(0).role(), rows, sectors, false, List.copyOf(metrics.values()), parts);
  }

  /** Returns the metrics that plugins declare for it. */
  public List<MetricType> declared() {
    return metrics.stream()
        .filter(type -> Metric.find(role, type.key()).filter(type::is).isEmpty())
        .toList();
  }

  /** Returns whether it has a metric. */
  public boolean has(String metric) {
    return metrics.stream().anyMatch(one -> one.key().equals(metric));
  }

  /** Returns how many rows of sums it has: one for each sector of each member. */
  public int rows() {
    return sectors.firstRow(count);
  }

  /** Returns a row's name, such as {@code macro-3/2}. The sector runs fastest. */
  public String rowName(int row) {
    return sectors.rowName(name, numbered, row);
  }
}
