package org.hetsim.scenario.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hetsim.attribute.Metric;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Settings;

/** Finds which groups have the metrics that plugins declare. */
final class PluginMetrics {
  private PluginMetrics() {}

  /** Returns a network that knows them. */
  static NetworkSpec added(NetworkSpec spec, Section root) {
    if (!root.binding.catalog.hasMetrics()) {
      return spec;
    }
    Map<String, List<Metric>> declared = new LinkedHashMap<>();
    List<Metric> ofUsers = new ArrayList<>();
    for (Group group : spec.groups()) {
      List<Metric> all =
          models(spec, group).flatMap(model -> model.metrics().stream()).distinct().toList();
      declared.put(group.name(), all.stream().filter(metric -> !metric.ofUsers()).toList());
      all.stream().filter(Metric::ofUsers).forEach(ofUsers::add);
    }
    Map<String, List<Metric>> byGroup = new HashMap<>();
    for (Group group : spec.groups()) {
      List<Metric> all = new ArrayList<>(declared.getOrDefault(group.name(), List.of()));
      all.addAll(group.role().isCell() ? List.of() : ofUsers);
      Map<String, Metric> byName = new LinkedHashMap<>();
      for (Metric metric : all) {
        Metric earlier = byName.putIfAbsent(metric.name(), metric);
        if (earlier != null && !earlier.equals(metric)) {
          root.fault(
              group.role().section()
                  + "."
                  + group.name()
                  + " has two different metrics called '"
                  + metric.name()
                  + "'",
              "Rename one of them in its plugin.");
        }
      }
      byGroup.put(group.name(), List.copyOf(byName.values()));
    }
    return spec.with(byGroup);
  }

  private static Stream<Settings.Chosen<?>> models(NetworkSpec spec, Group group) {
    List<Settings.Chosen<?>> models = new ArrayList<>();
    for (Settings settings : spec.settings(group).toList()) {
      if (settings instanceof Settings.MacroCell cell) {
        models.addAll(List.of(cell.service().scheduler(), cell.powerControl()));
      } else if (settings instanceof Settings.SmallCell cell) {
        models.addAll(List.of(cell.service().scheduler(), cell.estimator(), cell.policy()));
      } else if (settings instanceof Settings.User user) {
        models.addAll(List.of(user.traffic(), spec.handover()));
        if (spec.uplink() != null) {
          models.add(spec.uplink().control());
        }
      }
    }
    if (spec.control() != null && spec.controls(group)) {
      models.add(spec.control().controller());
    }
    return models.stream();
  }
}
