package org.hetsim.scenario.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.attribute.internal.Units;
import org.hetsim.mobility.Mobility;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.mobility.internal.TraceMobility;
import org.hetsim.mobility.internal.buildings.FloorPlan;
import org.hetsim.mobility.internal.files.Site;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.Role;

/** Reads the maps of nodes: the keys that all kinds have, and through other readers the rest. */
final class GroupReader {
  /** The keys that all kinds of node have. */
  static final List<String> COMMON_KEYS =
      List.of("count", "mobility", "position", "height", "active", "cell", MemberReader.KEY);

  static final Parameter<Integer> COUNT =
      Parameter.integer(
              "count", "Makes a group of so many members, called NAME-1, NAME-2 and so on.")
          .optional()
          .within(0, GroupChecks.MOST_NODES);
  static final Parameter<Double> HEIGHT =
      Parameter.number(
              "height",
              Dimension.LENGTH,
              "Of the antenna: 25 m for a macro cell, 10 m for a small cell and 1.5 m for a user."
                  + " In a flat it counts from the floor, and is 1.5 m.")
          .within(0, 1e5);
  static final Parameter<Boolean> ACTIVE =
      Parameter.of(
              "active",
              Boolean.class,
              "Whether it is there from the start. If not, it waits for a join in the script.")
          .orElse("true");
  static final Parameter<String> CELL =
      Parameter.of(
              "cell",
              String.class,
              "The home cell of a user, or the macro cell that a small cell listens to. Without it,"
                  + " the cell that it is placed around, or else the nearest.")
          .optional();

  private final Nodes nodes;
  private final SettingsReader settings;

  /** The sites of each group whose position names a file. */
  private final List<List<Site>> sites = new ArrayList<>();

  private GroupReader(Nodes nodes, SettingsReader settings) {
    this.nodes = nodes;
    this.settings = settings;
  }

  /** Reads a network's buildings, then its groups, then their members, and checks them. */
  static Nodes read(Section root, SettingsReader settings) {
    Nodes nodes = new Nodes();
    BuildingReader.read(root, nodes);
    GroupReader reader = new GroupReader(nodes, settings);
    for (Role role : Role.values()) {
      for (Map.Entry<String, Section> node : root.named(role.section()).entrySet()) {
        nodes.groups.add(reader.read(node.getValue(), node.getKey(), role));
        nodes.sections.add(node.getValue());
      }
    }
    Anchors.follow(nodes);
    GroupChecks checks = new GroupChecks(nodes);
    checks.checkNames();
    for (int g = 0; g < nodes.groups.size(); g++) {
      checks.checkCell(nodes.groups.get(g), nodes.sections.get(g));
      reader.readMembers(g);
    }
    checks.checkCounts(root);
    return nodes;
  }

  private Group read(Section node, String name, Role role) {
    Optional<Integer> count = node.find(COUNT);
    int faultsBefore = node.binding.faultCount;
    Mobility mobility = Choice.read(node, Kind.MOBILITY).part();
    PlacementReader.Placed placed;
    if (mobility instanceof TraceMobility.Tracks traced) {
      if (node.has("position")) {
        node.binding.warnings.add(
            node.path + " follows a trace, so its position is not used. 'offset' shifts a trace.");
        PlacementReader.read(node, role);
      }
      placed =
          new PlacementReader.Placed(new Placement.Traced(traced.tracks()), traced.tracks().size());
    } else if (node.binding.faultCount > faultsBefore && !node.has("position")) {
      // The faulty mobility may be a trace, which needs no position.
      placed = new PlacementReader.Placed(new Placement.Traced(List.of()), 0);
    } else {
      placed =
          FlatsReader.read(node, nodes.buildings)
              .map(flats -> new PlacementReader.Placed(flats, 0))
              .orElseGet(() -> PlacementReader.read(node, role));
    }
    Placement placement = placed.placement();
    sites.add(placed.sites());
    if (placed.places() > 0 && count.orElse(0) > placed.places()) {
      node.fault(
          "count",
          "there are places for only " + placed.places() + " members",
          "Lower the count, or leave it out.");
    }
    boolean poisson = placement instanceof Placement.Around around && around.meanCount() != null;
    if (count.isPresent()
        && (poisson || placement instanceof Placement.Grid)
        && count.get() != placed.places()) {
      node.fault("count", "the layout decides how many members there are", "Leave the count out.");
    }
    if (placement instanceof Placement.Inside inside && inside.flatsTaken() != null) {
      count = Optional.of(inside.flatsTaken());
    }
    boolean numbered =
        count.isPresent()
            || placed.places() > 0
            || poisson
            || placement instanceof Placement.FlatOf;
    return withOwnKeys(
        node,
        name,
        role,
        count.orElse(Math.max(1, placed.places())),
        numbered,
        placement,
        mobility);
  }

  private void readMembers(int g) {
    Group group = nodes.groups.get(g);
    Section node = nodes.sections.get(g);
    MemberReader.Read read =
        MemberReader.read(
            node,
            group,
            new ListedSectors(node, group, sites.get(g)),
            (keys, changes) -> readMember(keys, group, changes));
    nodes.memberKeys.add(read.keys());
    nodes.groups.set(g, read.views().isEmpty() ? group : group.withMembers(read.views()));
  }

  private Group readMember(Section node, Group group, List<Assignment> changes) {
    Mobility mobility = group.mobility();
    if (changes.stream().anyMatch(change -> change.touches("mobility"))) {
      mobility = Choice.read(node, Kind.MOBILITY).part();
      if (mobility instanceof TraceMobility.Tracks
          || group.placement() instanceof Placement.Traced) {
        node.fault("mobility", "a trace moves a whole group", "Make the member a node of its own.");
      }
    }
    Group view =
        withOwnKeys(
            node,
            group.name(),
            group.role(),
            group.count(),
            group.numbered(),
            group.placement(),
            mobility);
    List.of("count", "position", "mobility").forEach(node::has);
    node.close();
    new GroupChecks(nodes).checkCell(view, node);
    return view;
  }

  /** Reads the keys in which a member may differ from its group, apart from the mobility. */
  private Group withOwnKeys(
      Section node,
      String name,
      Role role,
      int count,
      boolean numbered,
      Placement placement,
      Mobility mobility) {
    return new Group(
        name,
        role,
        count,
        numbered,
        placement,
        mobility,
        heightMetres(node, role, placement),
        node.get(ACTIVE),
        role == Role.MACRO_CELL ? null : node.find(CELL).orElse(null),
        settings.read(node, role, placement));
  }

  /** In a flat it counts from the floor, and a cell stands as high as a user. */
  private static double heightMetres(Section node, Role role, Placement placement) {
    double usual = (placement.isInAFlat() ? Role.USER : role).usualHeightMetres();
    double metres = node.get(HEIGHT.orElse(Units.format(usual, Dimension.LENGTH)));
    if (placement.isInAFlat() && metres >= FloorPlan.FLOOR_METRES) {
      node.fault(
          "height",
          "in a flat it counts from the flat's floor, and the ceiling is at 3 m",
          "Lower it, or leave it out.");
    }
    return metres;
  }
}
