package org.hetsim.network.internal.drop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.mobility.Mobility;
import org.hetsim.mobility.Point;
import org.hetsim.mobility.internal.HexagonalLayout;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.mobility.internal.Plane;
import org.hetsim.mobility.internal.Ring;
import org.hetsim.mobility.internal.Stationary;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.clock.Purpose;
import org.hetsim.network.internal.link.Node;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.spec.Target;
import org.hetsim.random.RandomStream;
import org.jspecify.annotations.Nullable;

/** Makes one replication's nodes, places them, and gives each its home site and its trajectory. */
public final class Drop {
  private static final Point ORIGIN = new Point(0, 0);

  /** How far a small cell's user roams when the scenario gives it no ring. */
  private static final double SMALL_CELL_METRES = 50;

  private final Clock clock;
  private final Plane plane;
  private final List<Group> groups;
  private final List<Node> nodes = new ArrayList<>();
  private final int[] firsts;
  private final boolean[] placed;
  private final Map<Node, Node> anchors = new HashMap<>();
  private final Map<Node, Node> homes = new HashMap<>();
  private final Map<Node, Integer> bands = new HashMap<>();

  private record Begin(
      Point position, Point centre, double innerMetres, double outerMetres, RandomStream random)
      implements Mobility.Start {}

  /** Does the work, which may call plugins. */
  public Drop(NetworkSpec spec, Clock clock) {
    this.clock = clock;
    groups = spec.groups();
    plane = spec.plane();
    firsts = new int[groups.size()];
    placed = new boolean[groups.size()];
    for (int g = 0; g < groups.size(); g++) {
      firsts[g] = nodes.size();
      for (int member = 0; member < groups.get(g).count(); member++) {
        nodes.add(new Node(groups.get(g), g, member, clock));
      }
    }
    for (int g = 0; g < groups.size(); g++) {
      place(g);
    }
    for (Node node : nodes) {
      if (node.exists()) {
        settle(node);
      }
    }
  }

  /** Returns all nodes in the order of the groups, also those that were left out. */
  public List<Node> nodes() {
    return nodes;
  }

  /** Returns a node's place in {@link #nodes}. */
  public int indexOf(Node node) {
    return firsts[node.groupIndex()] + node.member();
  }

  /** Returns the nodes that a name stands for. */
  public List<Node> members(Target target) {
    return nodes.subList(
        firsts[target.group()] + target.from(), firsts[target.group()] + target.to());
  }

  /** Returns the site that a user or a small cell belongs to. A macro site belongs to itself. */
  public Node homeOf(Node node) {
    return homes.getOrDefault(node, node);
  }

  /** Returns which set of channels a macro site has. */
  public int bandOf(Node site) {
    return bands.getOrDefault(site, 0);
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
        node.place(sites.get(node.member()).point());
        bands.put(node, sites.get(node.member()).band());
      }
    } else if (placement instanceof Placement.Fixed fixed) {
      members.forEach(
          node -> node.place(fixed.points().get(node.member() % fixed.points().size())));
    } else if (placement instanceof Placement.Traced traced) {
      members.forEach(node -> node.place(traced.tracks().get(node.member()).at(0)));
    }
  }

  private void scatter(Group group, List<Node> members, Placement.Around around) {
    List<Node> centres = List.of();
    if (around.anchor() != null) {
      Target target = Target.find(groups, around.anchor()).orElseThrow();
      place(target.group());
      centres = new ArrayList<>(members(target));
      centres.removeIf(node -> !node.exists());
    }
    Double mean = around.meanCount();
    int count = mean == null ? members.size() : poisson(group, mean * Math.max(1, centres.size()));
    for (Node node : members) {
      if (node.member() >= count || (around.anchor() != null && centres.isEmpty())) {
        node.leaveOut();
        continue;
      }
      RandomStream random = clock.lastingDraws(Purpose.POSITION.of(node.key()));
      Point centre = ORIGIN;
      if (!centres.isEmpty()) {
        // Dealing a Poisson total at random leaves each centre with a Poisson number of its own.
        int turn =
            mean == null
                ? node.member() % centres.size()
                : (int) (random.uniform() * centres.size());
        anchors.put(node, centres.get(turn));
        centre = centres.get(turn).position();
      }
      Double degrees = around.bearingDegrees();
      node.place(
          degrees == null
              ? new Ring(centre, around.innerMetres(), around.outerMetres()).draw(random)
              : centre.offset(around.outerMetres(), Math.toRadians(degrees)));
    }
  }

  /** Counts the arrivals of a unit-rate process, so that a higher density only adds nodes. */
  private int poisson(Group group, double mean) {
    RandomStream random = clock.lastingDraws(Purpose.COUNT.of(clock.key(group.name())));
    int count = 0;
    for (double time = random.exponential(); time < mean; time += random.exponential()) {
      count++;
    }
    return count;
  }

  private void settle(Node node) {
    Role role = node.group().role();
    Node home = role == Role.MACRO_CELL ? node : findHome(node);
    if (home == null) {
      node.leaveOut();
      return;
    }
    homes.put(node, home);
    if (role == Role.SMALL_USER) {
      node.house(home);
    }
    if (node.group().placement() instanceof Placement.Traced traced) {
      node.follow(traced.tracks().get(node.member()));
    } else if (!(node.group().mobility() instanceof Stationary)) {
      Ring ring = ringOf(node, home);
      RandomStream random = RandomStream.of(Purpose.MOBILITY.of(node.key()));
      Begin begin =
          new Begin(node.position(), ring.centre(), ring.innerMetres(), ring.outerMetres(), random);
      node.follow(node.group().mobility().trajectory(begin));
    }
  }

  /** The site that it is placed around, else the nearest of those that it names, or of all. */
  private @Nullable Node findHome(Node node) {
    Role role = node.group().role();
    Node anchor = anchors.get(node);
    if (anchor != null && role.belongsTo(anchor.group().role())) {
      return anchor.exists() ? anchor : null;
    }
    String named = node.group().cell();
    Node nearest = null;
    double leastMetres = Double.POSITIVE_INFINITY;
    for (int g = 0; g < groups.size(); g++) {
      Target target =
          named == null
              ? new Target(g, 0, groups.get(g).count())
              : Target.find(groups, named).orElseThrow();
      if (target.group() != g || !role.belongsTo(groups.get(g).role())) {
        continue;
      }
      for (Node site : members(target)) {
        double metres = plane.distanceMetres(node.position(), site.position());
        if (site.exists() && metres < leastMetres) {
          leastMetres = metres;
          nearest = site;
        }
      }
    }
    return nearest;
  }

  private Ring ringOf(Node node, Node home) {
    if (node.group().placement() instanceof Placement.Around around
        && around.innerMetres() < around.outerMetres()) {
      Node anchor = anchors.get(node);
      return new Ring(
          anchor == null ? ORIGIN : anchor.position(), around.innerMetres(), around.outerMetres());
    }
    return new Ring(
        home.position(),
        0,
        home.group().settings() instanceof Settings.MacroCell macro
            ? macro.radiusMetres()
            : SMALL_CELL_METRES);
  }
}
