package org.hetsim.study.internal.statistics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.study.internal.store.Case;
import org.hetsim.study.internal.store.Members;
import org.hetsim.study.internal.store.Outline;

/** The order of {@code replications.csv}'s columns. Those of each release keep their places. */
final class Headings {
  private static final Map<Role, String> OF_RELEASE_ONE =
      Map.of(
          Role.MACRO_USER,
          "outage outage_shared outage_alone outage_added sinr macro_power macro_power_limited",
          Role.SMALL_CELL,
          "estimation_error estimation_bias interval_coverage interval_low interval_high"
              + " weak_estimates measured_snr power access",
          Role.SMALL_USER,
          "sinr throughput");

  private static final String OF_USERS_IN_TWO =
      "throughput bitrate coupling_loss geometry_sir geometry_sinr on_small_cell file_time"
          + " file_bitrate files_cut_off uplink_power uplink_sinr uplink_throughput";
  private static final Map<Role, String> OF_RELEASE_TWO =
      Map.of(
          Role.MACRO_CELL, "utilisation",
          Role.MACRO_USER, "outage_caused " + OF_USERS_IN_TWO,
          Role.SMALL_CELL, "utilisation cross_gain_error",
          Role.SMALL_USER, "outage " + OF_USERS_IN_TWO,
          Role.USER, OF_RELEASE_ONE.get(Role.MACRO_USER) + " outage_caused " + OF_USERS_IN_TWO);

  private Headings() {}

  /** Returns the place of each heading after the swept paths, in order. */
  static Map<String, Integer> places(Outline outline) {
    Map<String, Integer> places = new LinkedHashMap<>(Map.of("replication", 0));
    for (Map<Role, String> released : List.of(OF_RELEASE_ONE, OF_RELEASE_TWO)) {
      for (Case one : outline.cases()) {
        for (Members group : one.groups()) {
          for (String metric : released.getOrDefault(group.role(), "").split(" ", -1)) {
            if (group.has(metric)) {
              places.putIfAbsent(group.name() + "." + metric, places.size());
            }
          }
        }
      }
    }
    for (Case one : outline.cases()) {
      one.columns().forEach(column -> places.putIfAbsent(column.heading(), places.size()));
    }
    return places;
  }
}
