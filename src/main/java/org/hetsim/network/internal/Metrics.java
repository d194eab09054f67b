package org.hetsim.network.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hetsim.network.internal.cell.Association;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.link.Node;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Target;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.network.internal.tally.Spread;

/**
 * Collects the two sums of each metric from the users and cells. They count from the start, and
 * what they had counted when the warm-up ended is taken off here, so no metric needs to know of it.
 */
@SuppressWarnings("EnumOrdinal")
final class Metrics {
  private final NetworkSpec spec;
  private final Entities entities;
  private final Clock clock;

  /** By node and sector, when the warm-up ended. */
  private final Map<Node, double[][]> warmUp = new HashMap<>();

  Metrics(NetworkSpec spec, Entities entities, Clock clock) {
    this.spec = spec;
    this.entities = entities;
    this.clock = clock;
  }

  void endWarmUp() {
    for (Node node : entities.drop().nodes()) {
      double[][] rows = new double[node.group().sectors()][];
      Arrays.setAll(rows, sector -> fromStart(node, sector));
      warmUp.put(node, rows);
    }
  }

  /** Returns each metric's numerator and denominator, by the metric's ordinal. */
  private double[] fromStart(Node node, int sector) {
    double[] row = new double[2 * Metric.COUNT];
    entities.report(
        node,
        sector,
        (metric, numerator, denominator) -> {
          row[2 * metric.ordinal()] = numerator;
          row[2 * metric.ordinal() + 1] = denominator;
        });
    return row;
  }

  /** Returns the same without the warm-up. A mean that is not finite does not exist. */
  private double[] row(Node node, int sector) {
    double[] row = clock.isWarm() ? fromStart(node, sector) : new double[2 * Metric.COUNT];
    double[][] before = warmUp.get(node);
    for (int i = 0; before != null && i < row.length; i++) {
      row[i] -= before[sector][i];
    }
    for (int i = 0; i < row.length; i += 2) {
      if (!Double.isFinite(row[i])) {
        row[i] = row[i + 1] = 0;
      }
    }
    return row;
  }

  /** Adds each user's outage and throughput to its group's histograms, once the run is over. */
  void finish() {
    for (Association association : entities.users()) {
      Node node = association.user().node();
      double[] row = row(node, 0);
      spread(row, Metric.OUTAGE, node, Spread.OUTAGE);
      spread(row, Metric.THROUGHPUT, node, Spread.THROUGHPUT);
    }
  }

  private void spread(double[] row, Metric metric, Node node, Spread spread) {
    int at = 2 * metric.ordinal();
    if (row[at + 1] > 0) {
      entities
          .propagation()
          .counts()
          .histogram(node.groupIndex(), spread)
          .add(row[at] / row[at + 1]);
    }
  }

  /** Writes the sums of each user and sector, in the order of the groups. */
  void write(ByteBuffer out) {
    List<Metric> metrics = List.of();
    for (Node node : entities.drop().nodes()) {
      if (node.member() == 0) {
        metrics = Metric.of(spec, spec.groups().get(node.groupIndex()));
      }
      for (int sector = 0; sector < node.group().sectors(); sector++) {
        double[] row = row(node, sector);
        for (Metric metric : metrics) {
          out.putDouble(row[2 * metric.ordinal()]).putDouble(row[2 * metric.ordinal() + 1]);
        }
        for (var metric : spec.pluginMetrics(spec.groups().get(node.groupIndex()))) {
          double[] sums = ofPlugin(node, sector, metric.name());
          out.putDouble(sums[0]).putDouble(sums[1]);
        }
      }
    }
  }

  /** Answers {@code Network.metric}. */
  OptionalDouble find(String node, String metric) {
    List<Group> groups = spec.groups();
    Optional<Target> whole = Target.find(groups, node);
    int slash = whole.isPresent() || !node.matches("(?s).*/\\d{1,4}") ? -1 : node.lastIndexOf('/');
    int only = slash < 0 ? 0 : Integer.parseInt(node.substring(slash + 1));
    Target target =
        (slash < 0 ? whole : Target.find(groups, node.substring(0, slash)))
            .filter(
                found ->
                    slash < 0
                        || (only > 0
                            && only <= groups.get(found.group()).member(found.from()).sectors()))
            .orElseThrow(() -> new IllegalArgumentException("no node '" + node + "'"));
    Group group = groups.get(target.group());
    Optional<Metric> builtIn = Metric.find(group.role(), metric);
    if (builtIn.isEmpty()
        && spec.pluginMetrics(group).stream().noneMatch(own -> own.name().equals(metric))) {
      throw new IllegalArgumentException("'" + node + "' has no metric '" + metric + "'");
    }
    double numerator = 0;
    double denominator = 0;
    for (Node member : entities.drop().members(target)) {
      int sectors = member.group().sectors();
      for (int sector = 0; sector < sectors; sector++) {
        if (only == 0 || sector == only - 1) {
          double[] sums =
              builtIn.isEmpty() ? ofPlugin(member, sector, metric) : row(member, sector);
          int at = builtIn.map(known -> 2 * known.ordinal()).orElse(0);
          numerator += sums[at];
          denominator += sums[at + 1] * (only == 0 ? 1 : Metric.sectorFactor(metric, sectors));
        }
      }
    }
    return denominator > 0 && builtIn.map(Metric.of(spec, group)::contains).orElse(true)
        ? OptionalDouble.of(numerator / denominator)
        : OptionalDouble.empty();
  }

  private double[] ofPlugin(Node node, int sector, String metric) {
    return entities.propagation().parts().sums(node, sector, metric);
  }
}
