package org.hetsim.scenario.internal;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.Target;

/**
 * Follows the nodes by which others are placed, and sizes the groups whose count depends on them.
 */
final class Anchors {
  private static final int DEEPEST = 100;

  private final Nodes nodes;
  private final Set<Integer> visiting = new HashSet<>();
  private final Set<Integer> visited = new HashSet<>();

  private Anchors(Nodes nodes) {
    this.nodes = nodes;
  }

  static void follow(Nodes nodes) {
    Anchors anchors = new Anchors(nodes);
    IntStream.range(0, nodes.groups.size()).forEach(anchors::follow);
    IntStream.range(0, nodes.buildings.size()).forEach(anchors::checkBuildings);
  }

  /** Sizes a group after its anchor, which must exist and must not lead back to it. */
  private void follow(int g) {
    Group group = nodes.groups.get(g);
    Placement placement = group.placement();
    if (visited.contains(g)
        || !(placement instanceof Placement.Around || placement instanceof Placement.FlatOf)) {
      return;
    }
    if (!visiting.add(g) || visiting.size() > DEEPEST) {
      nodes
          .sections
          .get(g)
          .fault(
              "position",
              "the nodes are placed around each other in a circle, or over 100 deep",
              "Give one of them coordinates.");
      return;
    }
    int centres = 1;
    String anchor = placement.anchor();
    if (anchor != null) {
      // A Poisson group's members exist only once it is sized, so look for the group first.
      Target.find(nodes.groups, anchor)
          .or(() -> Target.find(nodes.groups, anchor.replaceFirst("-\\d+$", "")))
          .ifPresent(t -> follow(t.group()));
      centres =
          nodes
              .target(nodes.sections.get(g), "position", anchor)
              .map(t -> t.to() - t.from())
              .orElse(1);
    }
    if (placement instanceof Placement.FlatOf flats && flats.oneEach()) {
      nodes.groups.set(g, group.withCount(centres));
    }
    Double each = placement instanceof Placement.Around around ? around.meanCount() : null;
    if (each != null) {
      // A Poisson count passes this with a probability below 1e-20.
      double room = each * centres + 10 * Math.sqrt(each * centres) + 20;
      nodes.groups.set(g, group.withCount((int) Math.min(room, 1e9)));
    }
    visiting.remove(g);
    visited.add(g);
  }

  /** The nodes by which buildings are placed must exist, and must not wait for a flat. */
  private void checkBuildings(int b) {
    Section section = nodes.buildingSections.get(b);
    Optional<Group> anchor =
        Optional.ofNullable(nodes.buildings.get(b).placement().anchor())
            .flatMap(name -> nodes.target(section, "position", name))
            .map(target -> nodes.groups.get(target.group()));
    for (int depth = 0; anchor.isPresent() && depth < DEEPEST; depth++) {
      Group group = anchor.get();
      if (group.placement().isInAFlat()) {
        section.fault(
            "position",
            "it depends on '" + group.name() + "', which is itself placed in a building",
            "Place the buildings by a macro cell, or by coordinates.");
        return;
      }
      anchor = Optional.ofNullable(group.placement().anchor()).flatMap(nodes::groupOf);
    }
  }
}
