package org.hetsim.network.internal.drop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.hetsim.mobility.internal.Plane;
import org.hetsim.network.internal.link.Node;
import org.hetsim.network.internal.spec.Action;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Target;
import org.jspecify.annotations.Nullable;

/** The site that each user or small cell of a replication belongs to. */
final class Homes {
  private final List<Group> groups;
  private final Plane plane;
  private final boolean hasMacroCells;
  private final List<Node> nodes;
  private final Function<Target, List<Node>> members;
  private final Map<Node, Node> homes = new HashMap<>();

  /** The sites among which nodes have their home, by their kind and the cell that they name. */
  private final Map<String, Sites> choices = new HashMap<>();

  /** The nodes that the script lets join. */
  private final Set<Node> joining = new HashSet<>();

  Homes(NetworkSpec spec, List<Node> nodes, Function<Target, List<Node>> members) {
    this.nodes = nodes;
    this.members = members;
    groups = spec.groups();
    plane = spec.plane();
    hasMacroCells = spec.count(Role.MACRO_CELL) > 0;
    for (Action action : spec.script()) {
      if (action.change() instanceof Action.Activate activate && activate.active()) {
        joining.addAll(members.apply(action.target()));
      }
    }
  }

  Node of(Node node) {
    return homes.getOrDefault(node, node);
  }

  /** Gives a node its home, or leaves it out if there is none. */
  void settle(Node node, @Nullable Node anchor) {
    Role role = node.group().role();
    Node home =
        role == Role.MACRO_CELL || (role == Role.SMALL_CELL && !hasMacroCells)
            ? node
            : findHome(node, anchor);
    if (home == null) {
      node.leaveOut();
      return;
    }
    homes.put(node, home);
    if (role == Role.SMALL_USER) {
      node.house(home);
    }
  }

  /**
   * The site that it is placed around or with, else the nearest of those that it names, or of all.
   */
  private @Nullable Node findHome(Node node, @Nullable Node anchor) {
    Role role = node.group().role();

    if (anchor != null && role.belongsTo(anchor.group().role())) {
      return anchor.exists() ? anchor : null;
    }
    String named = node.group().cell();
    return choices
        .computeIfAbsent(
            named == null ? role.name() : role + " " + named, key -> sites(role, named))
        .nearestTo(node.position());
  }

  private Sites sites(Role role, @Nullable String named) {
    List<Node> sites =
        new ArrayList<>(
            named == null ? nodes : members.apply(Target.find(groups, named).orElseThrow()));
    sites.removeIf(site -> !site.exists() || !role.belongsTo(site.group().role()));
    // A site that never joins is nobody's home, unless there is no other.
    List<Node> joined = new ArrayList<>(sites);
    joined.removeIf(site -> !site.group().active() && !joining.contains(site));
    return new Sites(joined.isEmpty() ? sites : joined, plane);
  }
}
