package org.hetsim.network.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.mobility.Mobility;
import org.hetsim.mobility.Point;
import org.hetsim.mobility.internal.HexagonalLayout;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.mobility.internal.Ring;
import org.hetsim.mobility.internal.Stationary;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Target;
import org.hetsim.random.RandomStream;
import org.jspecify.annotations.Nullable;

/** Makes one replication's nodes, places them, and gives each its cell and its trajectory. */
final class Drop {
  private static final Point ORIGIN = new Point(0, 0);

  /** How far a small cell's user roams when the scenario gives it no ring. */
  private static final double SMALL_CELL_METRES = 50;

  final List<Node> nodes = new ArrayList<>();
  final List<MacroCell> macroCells = new ArrayList<>();
  final List<MacroUser> macroUsers = new ArrayList<>();
  final List<SmallCell> smallCells = new ArrayList<>();

  private final Context context;
  private final List<Group> groups;
  private final int[] firsts;
  private final boolean[] placed;
  private final Map<Node, Node> anchors = new HashMap<>();

  private record Begin(
      Point position, Point centre, double innerMetres, double outerMetres, RandomStream random)
      implements Mobility.Start {}

  Drop(Context context) {
    this.context = context;
    groups = context.spec.groups();
    firsts = new int[groups.size()];
    placed = new boolean[groups.size()];
  }

  /** Does the work, which may call plugins. */
  void populate() {
    for (int g = 0; g < groups.size(); g++) {
      firsts[g] = nodes.size();
      for (int member = 0; member < groups.get(g).count(); member++) {
        nodes.add(make(g, member));
      }
    }
    for (int g = 0; g < groups.size(); g++) {
      place(g);
    }
    for (Node node : nodes) {
      if (node.exists) {
        settle(node);
      }
    }
  }

  List<Node> members(Target target) {
    return nodes.subList(
        firsts[target.group()] + target.from(), firsts[target.group()] + target.to());
  }

  private Node make(int group, int member) {
    int cells = macroCells.size() + smallCells.size();
    return switch (groups.get(group).role()) {
      case MACRO_CELL -> listed(macroCells, new MacroCell(context, group, member, cells));
      case MACRO_USER -> listed(macroUsers, new MacroUser(context, group, member));
      case SMALL_CELL -> listed(smallCells, new SmallCell(context, group, member, cells));
      case SMALL_USER -> new SmallUser(context, group, member);
    };
  }

  private static <N extends Node> N listed(List<N> list, N node) {
    list.add(node);
    return node;
  }

  private void place(int g) {
    if (placed[g]) {
      return;
    }
    placed[g] = true;
    Placement placement = groups.get(g).placement();
    List<Node> members = members(new Target(g, 0, groups.get(g).count()));
    if (placement instanceof Placement.Around around) {
      scatter(groups.get(g), members, around);
    } else if (placement instanceof Placement.Grid grid) {
      List<HexagonalLayout.Site> sites = grid.layout().sites();
      for (Node node : members) {
        node.position = sites.get(node.member).point();
        if (node instanceof MacroCell cell) {
          cell.band = sites.get(node.member).band();
        }
      }
    } else if (placement instanceof Placement.Fixed fixed) {
      members.forEach(
          node -> node.position = fixed.points().get(node.member % fixed.points().size()));
    } else if (placement instanceof Placement.Traced traced) {
      members.forEach(node -> node.position = traced.tracks().get(node.member).at(0));
    }
  }

  private void scatter(Group group, List<Node> members, Placement.Around around) {
    List<Node> centres = List.of();
    if (around.anchor() != null) {
      Target target = Target.find(groups, around.anchor()).orElseThrow();
      place(target.group());
      centres = members(target).stream().filter(node -> node.exists).toList();
    }
    Double mean = around.meanCount();
    int count = mean == null ? members.size() : poisson(group, mean * Math.max(1, centres.size()));
    for (Node node : members) {
      node.exists = node.member < count && (around.anchor() == null || !centres.isEmpty());
      if (!node.exists) {
        continue;
      }
      RandomStream random =
          context.random.at(Purpose.POSITION.of(node.key), RandomStream.WHOLE_RUN);
      Point centre = ORIGIN;
      if (!centres.isEmpty()) {
        // Dealing a Poisson total at random leaves each centre with a Poisson number of its own.
        int turn =
            mean == null ? node.member % centres.size() : (int) (random.uniform() * centres.size());
        anchors.put(node, centres.get(turn));
        centre = centres.get(turn).position;
      }
      Double degrees = around.bearingDegrees();
      node.position =
          degrees == null
              ? new Ring(centre, around.innerMetres(), around.outerMetres()).draw(random)
              : centre.offset(around.outerMetres(), Math.toRadians(degrees));
    }
  }

  /** Counts the arrivals of a unit-rate process, so that a higher density only adds nodes. */
  private int poisson(Group group, double mean) {
    RandomStream random =
        context.random.at(Purpose.COUNT.of(context.key(group.name())), RandomStream.WHOLE_RUN);
    int count = 0;
    for (double time = random.exponential(); time < mean; time += random.exponential()) {
      count++;
    }
    return count;
  }

  private void settle(Node node) {
    Node cell = node instanceof MacroCell ? node : cellOf(node);
    if (cell == null) {
      node.exists = false;
      return;
    }
    if (node instanceof MacroUser user && cell instanceof MacroCell macro) {
      user.home = macro.downlinks[macro.deal(user)];
    } else if (node instanceof SmallCell small && cell instanceof MacroCell macro) {
      small.underlay(macro);
    } else if (node instanceof SmallUser user && cell instanceof SmallCell small) {
      user.cell = small;
    }
    if (node.group.placement() instanceof Placement.Traced traced) {
      node.follow(traced.tracks().get(node.member));
    } else if (!(node.group.mobility() instanceof Stationary)) {
      Ring ring = ringOf(node, cell);
      RandomStream random = RandomStream.of(Purpose.MOBILITY.of(node.key));
      node.follow(
          node.group
              .mobility()
              .trajectory(
                  new Begin(
                      node.position,
                      ring.centre(),
                      ring.innerMetres(),
                      ring.outerMetres(),
                      random)));
    }
  }

  /** The cell that it is placed around, else the nearest of those that it names, or of all. */
  private @Nullable Node cellOf(Node node) {
    Role role = node.group.role().parent();
    Node anchor = anchors.get(node);
    if (anchor != null && anchor.group.role() == role) {
      return anchor.exists ? anchor : null;
    }
    String named = node.group.cell();
    List<? extends Node> candidates = role == Role.MACRO_CELL ? macroCells : smallCells;
    Node nearest = null;
    for (Node cell :
        named == null ? candidates : members(Target.find(groups, named).orElseThrow())) {
      if (cell.exists
          && (nearest == null || node.distanceMetres(cell) < node.distanceMetres(nearest))) {
        nearest = cell;
      }
    }
    return nearest;
  }

  private Ring ringOf(Node node, Node cell) {
    if (node.group.placement() instanceof Placement.Around around
        && around.innerMetres() < around.outerMetres()) {
      Node anchor = anchors.get(node);
      return new Ring(
          anchor == null ? ORIGIN : anchor.position, around.innerMetres(), around.outerMetres());
    }
    return new Ring(
        cell.position,
        0,
        cell instanceof MacroCell macro ? macro.settings.radiusMetres() : SMALL_CELL_METRES);
  }
}
