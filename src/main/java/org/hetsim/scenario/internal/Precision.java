package org.hetsim.scenario.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.scenario.internal.tree.Spelling;

/**
 * The rule to add replications until a metric's interval is narrow enough.
 *
 * @param node a node or group of the scenario
 * @param halfWidth in the metric's unit
 */
public record Precision(String node, String metric, double halfWidth, int mostReplications) {
  private static final Parameter<String> METRIC =
      Parameter.of("metric", String.class, "For example mu.outage_shared.");
  private static final Parameter<Integer> MOST =
      Parameter.integer("max_replications", "").orElse("100000").within(2, 1e9);

  static Optional<Precision> read(Section section, List<NetworkSpec> cases) {
    Optional<String> path = section.find(METRIC);
    section.has("half_width");
    int most = section.get(MOST);
    if (path.isEmpty()) {
      return Optional.empty();
    }
    Set<String> known = new LinkedHashSet<>();
    for (NetworkSpec spec : cases) {
      for (Group group : spec.groups()) {
        for (Metric metric : Metric.of(group.role())) {
          String name = group.name() + "." + metric.key();
          known.add(name);
          if (path.get().equals(name) || path.get().equals(group.role().section() + "." + name)) {
            return halfWidth(section, metric)
                .map(width -> new Precision(group.name(), metric.key(), width, most));
          }
        }
      }
    }
    section.fault(
        "metric", "there is no metric '" + path.get() + "'", Spelling.suggest(path.get(), known));
    return Optional.empty();
  }

  private static Optional<Double> halfWidth(Section section, Metric metric) {
    Dimension dimension =
        switch (metric.kind()) {
          case DB, DBM -> Dimension.RATIO;
          case RATE -> Dimension.NUMBER;
          default -> Dimension.SHARE;
        };
    return section.find(
        Parameter.number("half_width", dimension, "It is half the interval's width.")
            .within(1e-9, 100));
  }
}
