package org.hetsim.scenario.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hetsim.network.internal.spec.BuildingGroup;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Target;
import org.hetsim.scenario.internal.tree.Spelling;
import org.hetsim.scenario.internal.tree.Value;

/** A network's groups while it is read, each beside the map that it came from. */
final class Nodes {
  final List<Group> groups = new ArrayList<>();

  /** The map that each group was read from. */
  final List<Section> sections = new ArrayList<>();

  /** For each group, the keys of the members that differ from it, by number from 0 and by row. */
  final List<Map<Integer, List<Value.Mapping>>> memberKeys = new ArrayList<>();

  final List<BuildingGroup> buildings = new ArrayList<>();

  /** The map that each group of buildings was read from. */
  final List<Section> buildingSections = new ArrayList<>();

  /** Returns each node of a scenario as it is written, with its path. */
  static List<Assignment> writtenIn(Value.Mapping tree) {
    List<Assignment> written = new ArrayList<>();
    for (Role role : Role.values()) {
      tree.entries(role.section())
          .forEach((name, node) -> written.add(new Assignment(role.section() + "." + name, node)));
    }
    return written;
  }

  /** Finds the node or group that a key names, and records a fault if there is none. */
  Optional<Target> target(Section section, String key, String name) {
    Optional<Target> target = Target.find(groups, name);
    if (target.isEmpty()) {
      section.fault(
          key,
          "there is no node '" + name + "'",
          Spelling.suggest(name, groups.stream().map(Group::name).toList()));
    }
    return target;
  }

  /** Returns the group that has a name, or whose member has it. */
  Optional<Group> groupOf(String name) {
    return Target.find(groups, name).map(target -> groups.get(target.group()));
  }
}
