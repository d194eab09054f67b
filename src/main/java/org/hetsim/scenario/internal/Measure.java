package org.hetsim.scenario.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hetsim.attribute.Dimension;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.scenario.internal.tree.Spelling;

/**
 * A result that a scenario refers to, as {@code NODE.METRIC}.
 *
 * @param node a node or group of the scenario
 */
public record Measure(String node, String metric) {
  /** A measure with the values that it can take. */
  record Found(Measure measure, Metric.Kind kind) {
    Dimension dimension() {
      return switch (kind) {
        case DB -> Dimension.RATIO;
        case DBM -> Dimension.POWER;
        case RATE -> Dimension.NUMBER;
        default -> Dimension.SHARE;
      };
    }
  }

  /** Looks a path up in all cases, and reports it at a key if none has it. */
  static Optional<Found> find(String path, List<NetworkSpec> cases, Section section, String key) {
    Set<String> known = new LinkedHashSet<>();
    for (NetworkSpec spec : cases) {
      for (Group group : spec.groups()) {
        for (Metric metric : Metric.of(group.role())) {
          String name = group.name() + "." + metric.key();
          known.add(name);
          if (path.equals(name) || path.equals(group.role().section() + "." + name)) {
            return Optional.of(new Found(new Measure(group.name(), metric.key()), metric.kind()));
          }
        }
      }
    }
    section.fault(key, "there is no metric '" + path + "'", Spelling.suggest(path, known));
    return Optional.empty();
  }

  @Override
  public String toString() {
    return node + "." + metric;
  }
}
