package org.hetsim.study.internal.statistics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.study.Result;
import org.hetsim.study.internal.store.Case;
import org.hetsim.study.internal.store.Members;
import org.hetsim.study.internal.store.Outline;

/** A study's results by case and metric, less those that have no value or mean nothing. */
public final class Rows {
  private static final Set<String> OF_ESTIMATES =
      Set.of(
          "estimation_error",
          "estimation_bias",
          "interval_coverage",
          "interval_low",
          "interval_high",
          "weak_estimates");

  private final Outline outline;
  private final Map<String, Map<Integer, List<Result>>> byMetric = new HashMap<>();

  /** Of each group its own, and of each pool those of its groups. */
  private final Map<String, Set<Role>> roles = new HashMap<>();

  private boolean estimatesLeftOut;

  Rows(Outline outline, List<Result> statistics) {
    this.outline = outline;
    for (Case one : outline.cases()) {
      for (Members node : one.nodes()) {
        Set<Role> own = roles.computeIfAbsent(node.name(), name -> new HashSet<>());
        own.add(node.role());
        node.parts().forEach(part -> own.add(part.role()));
      }
    }
    for (Result row : statistics) {
      if (row.mean().isPresent() && !meansSomething(row)) {
        estimatesLeftOut = true;
      } else if (row.mean().isPresent()) {
        byMetric
            .computeIfAbsent(row.metric(), key -> new HashMap<>())
            .computeIfAbsent(outline.caseIndex(row), key -> new ArrayList<>())
            .add(row);
      }
    }
  }

  /** Returns false for an estimate of a distance from a macro cell's fixed power. */
  boolean meansSomething(Result row) {
    return !OF_ESTIMATES.contains(row.metric())
        || Collections.disjoint(
            outline.caseOf(row).circumstances().underFixedPower(),
            outline.pools().getOrDefault(row.node(), List.of(row.node())));
  }

  boolean estimatesLeftOut() {
    return estimatesLeftOut;
  }

  /** Returns each group's value of a metric in one case. */
  public List<Result> of(int caseIndex, String metric) {
    return byMetric.getOrDefault(metric, Map.of()).getOrDefault(caseIndex, List.of());
  }

  /** Returns the same for all cases. */
  public Stream<Result> of(String metric) {
    return byMetric.getOrDefault(metric, Map.of()).values().stream().flatMap(List::stream);
  }

  /** Returns whether any case has a value of a metric. */
  public boolean has(String metric) {
    return byMetric.containsKey(metric);
  }

  /** Returns whether a row's node is of a kind, or is a pool that holds such a group. */
  boolean isOf(Result row, Role role) {
    return roles(row).contains(role);
  }

  Set<Role> roles(Result row) {
    return roles.getOrDefault(row.node(), Set.of());
  }

  /** Returns one metric's rows with each pool in place of its groups. */
  List<Result> pooled(List<Result> rows) {
    Set<String> parts = new HashSet<>();
    rows.forEach(row -> parts.addAll(outline.pools().getOrDefault(row.node(), List.of())));
    return rows.stream().filter(row -> !parts.contains(row.node())).toList();
  }
}
