package org.hetsim.scenario.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Target;
import org.hetsim.scenario.internal.tree.Spelling;
import org.hetsim.scenario.internal.tree.Value;

/**
 * Reads {@code pools}: groups whose results are also given together, as those of one node. A pool
 * changes no replication, so it belongs to the study and not to a network.
 */
final class Pools {
  private static final String MEND = "Write, for example, 'pools: {everyone: [phone, visitor]}'.";

  private Pools() {}

  /** Returns the names of each pool's groups, of which a case may have only some. */
  static Map<String, List<String>> read(Section root, List<NetworkSpec> cases) {
    Map<String, List<String>> pools = new LinkedHashMap<>();
    if (!root.has("pools")) {
      return pools;
    }
    Section section = root.section("pools");
    for (Assignment pool : section.assignments()) {
      String name = pool.path();
      if (!(pool.value() instanceof Value.Sequence list)
          || list.items().isEmpty()
          || !list.items().stream().allMatch(Value.Scalar.class::isInstance)) {
        section.fault(name, "a pool is a list of names", MEND);
      } else if (name.isBlank()
          || cases.stream().anyMatch(spec -> Target.find(spec.groups(), name).isPresent())) {
        section.fault(name, "a pool needs a name that no node has", "Give it another.");
      } else {
        List<String> parts =
            list.items().stream().map(item -> ((Value.Scalar) item).text()).toList();
        check(section, name, parts, cases);
        warnOfEnergy(section, name, parts, cases);
        pools.put(name, parts);
      }
    }
    return pools;
  }

  private static void warnOfEnergy(
      Section section, String name, List<String> parts, List<NetworkSpec> cases) {
    for (NetworkSpec spec : cases) {
      List<Group> groups =
          spec.groups().stream().filter(group -> parts.contains(group.name())).toList();
      for (Group group : groups) {
        if (group.anyMember(one -> !one.hasEnergy())
            && groups.stream().anyMatch(other -> other.anyMember(Group::hasEnergy))) {
          section.binding.warnings.add(
              "The power_drawn and energy_efficiency of the pool %s leave out the cells of %s that have no 'energy'. Give them one."
                  .formatted(name, group.name()));
        }
      }
    }
  }

  private static void check(
      Section section, String name, List<String> parts, List<NetworkSpec> cases) {
    Set<String> known = new LinkedHashSet<>();
    Set<String> wanted = new HashSet<>(parts);
    Set<Boolean> areCells = new HashSet<>();
    for (NetworkSpec spec : cases) {
      for (Group group : spec.groups()) {
        known.add(group.name());
        if (wanted.contains(group.name())) {
          areCells.add(group.role().isCell());
        }
      }
    }
    for (String part : parts) {
      if (Target.findMember(cases.get(0).groups(), part).isPresent()) {
        section.fault(name, "'" + part + "' is one member of a group", "Name whole groups.");
      } else if (!known.contains(part)) {
        section.fault(name, "there is no group '" + part + "'", Spelling.suggest(part, known));
      }
    }
    if (wanted.size() < parts.size()) {
      section.fault(name, "a group is named twice, and would count double", "Name each once.");
    }
    if (areCells.size() > 1) {
      section.fault(name, "it holds both users and cells", "Make a pool of each.");
    }
  }
}
