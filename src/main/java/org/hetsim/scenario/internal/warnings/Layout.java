package org.hetsim.scenario.internal.warnings;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hetsim.mobility.internal.Plane;
import org.hetsim.mobility.internal.Stationary;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.drop.Drop;
import org.hetsim.network.internal.drop.Sites;
import org.hetsim.network.internal.link.Node;
import org.hetsim.network.internal.link.Propagation;
import org.hetsim.network.internal.link.Radio;
import org.hetsim.network.internal.spec.Action;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Target;
import org.hetsim.network.internal.tally.Counts;
import org.hetsim.scenario.internal.tree.Value;

/** A network as it was written and as its first replication starts, for the warnings to look at. */
final class Layout {
  private final NetworkSpec spec;
  private final Value.Mapping written;
  private final Drop drop;
  private final Clock clock;
  private final Plane plane;
  private final boolean[] scripted;
  private final Map<Role, Sites> tiers = new EnumMap<>(Role.class);

  Layout(NetworkSpec spec, Value.Mapping written, Drop drop, Clock clock) {
    this.spec = spec;
    this.written = written;
    this.drop = drop;
    this.clock = clock;
    plane = spec.plane();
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

  Plane plane() {
    return plane;
  }

  /** Returns whether the scenario gives a group a value at a path, and leaves it to no default. */
  boolean gives(Group group, String path) {
    Value node = written.entries(group.role().section()).get(group.name());
    Value value = node == null ? null : node.find(path);
    return value != null && !(value instanceof Value.Nothing);
  }

  /** Returns a world of its own, in which links can be worked out. */
  Propagation newWorld() {
    return new Propagation(spec.channel(), plane, clock, new Counts());
  }

  /** Returns a radio for each sector of each cell that exists. */
  List<Radio> cells(Propagation world) {
    return drop.nodes().stream()
        .filter(node -> node.exists() && node.group().role().isCell())
        .flatMap(
            site ->
                IntStream.range(0, site.group().sectors())
                    .mapToObj(sector -> world.cell(site, sector)))
        .toList();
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
    return tiers.computeIfAbsent(tier, role -> new Sites(nodes(role), plane));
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
