package org.hetsim.study.internal.statistics;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.study.internal.store.Outline;

/** The order of {@code replications.csv}'s columns. Those of 0.1.0 keep their places. */
final class Headings {
  private static final Map<Role, String> RELEASED =
      Map.of(
          Role.MACRO_USER,
          "outage outage_shared outage_alone outage_added sinr macro_power macro_power_limited",
          Role.SMALL_CELL,
          "estimation_error estimation_bias interval_coverage interval_low interval_high"
              + " weak_estimates measured_snr power access",
          Role.SMALL_USER,
          "sinr throughput");

  private Headings() {}

  /** Returns the place of each heading after the swept paths, in order. */
  static Map<String, Integer> places(Outline outline) {
    Map<String, Integer> places = new LinkedHashMap<>(Map.of("replication", 0));
    for (Outline.Case one : outline.cases()) {
      for (Outline.Members group : one.groups()) {
        for (String metric : RELEASED.getOrDefault(group.role(), "").split(" ", -1)) {
          if (group.metrics().contains(metric)) {
            places.putIfAbsent(group.name() + "." + metric, places.size());
          }
        }
      }
    }
    for (Outline.Case one : outline.cases()) {
      one.columns().forEach(column -> places.putIfAbsent(column.heading(), places.size()));
    }
    return places;
  }
}
