package org.hetsim.scenario.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hetsim.mobility.internal.Stationary;
import org.hetsim.network.internal.drop.Drop;
import org.hetsim.network.internal.drop.Sites;
import org.hetsim.network.internal.link.Node;
import org.hetsim.network.internal.spec.Action;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Target;

/** Where the first replication's nodes start, for the warnings that need to know. */
final class Layout {
  private final NetworkSpec spec;
  private final Drop drop;
  private final boolean[] scripted;
  private final Map<Role, Sites> tiers = new EnumMap<>(Role.class);

  Layout(NetworkSpec spec, Drop drop) {
    this.spec = spec;
    this.drop = drop;
    scripted = new boolean[drop.nodes().size()];
    for (Action action : spec.script()) {
      if (action.change() instanceof Action.Move) {
        drop.members(action.target()).forEach(node -> scripted[drop.indexOf(node)] = true);
      }
    }
  }

  NetworkSpec spec() {
    return spec;
  }

  Drop drop() {
    return drop;
  }

  /** Returns those of a group's members that exist. */
  List<Node> members(int group) {
    Target all = new Target(group, 0, spec.groups().get(group).count());
    return drop.members(all).stream().filter(Node::exists).toList();
  }

  /** Returns the nodes of a kind that exist. */
  List<Node> nodes(Role role) {
    return drop.nodes().stream()
        .filter(node -> node.exists() && node.group().role() == role)
        .toList();
  }

  /** Returns a tier's sites, for finding the nearest. */
  Sites sites(Role tier) {
    return tiers.computeIfAbsent(tier, role -> new Sites(nodes(role), spec.plane()));
  }

  /** Returns whether a node stays where it starts. */
  boolean stands(Node node) {
    return node.group().mobility() instanceof Stationary && !scripted[drop.indexOf(node)];
  }

  /** Returns the set of channels on which a cell sends. */
  int bandOf(Node cell) {
    return drop.bandOf(drop.homeOf(cell));
  }

  /** Returns a node's name, under the key of its kind. */
  static String path(Node node) {
    return node.group().role().section() + "." + node.name();
  }
}
