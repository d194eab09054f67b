package org.hetsim.network.internal.drop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.input.BadInputException;
import org.hetsim.mobility.Mobility;
import org.hetsim.mobility.Point;
import org.hetsim.mobility.internal.Area;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.mobility.internal.Ring;
import org.hetsim.mobility.internal.Stationary;
import org.hetsim.mobility.internal.buildings.Flat;
import org.hetsim.mobility.internal.buildings.Spot;
import org.hetsim.mobility.internal.buildings.Town;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.clock.Purpose;
import org.hetsim.network.internal.link.Node;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.spec.Target;
import org.hetsim.random.RandomStream;

/** Makes one replication's nodes, and sets each off from its place and its home site. */
public final class Drop {
  /** How far a small cell's user roams when the scenario gives it no ring. */
  private static final double SMALL_CELL_METRES = 50;

  private final List<Node> nodes = new ArrayList<>();
  private final int[] firsts;
  private final Placing placing;
  private final Homes homes;

  private record Begin(
      Point position,
      Point centre,
      double innerMetres,
      double outerMetres,
      Area ground,
      RandomStream random)
      implements Mobility.Start {
    @Override
    public Point drawPoint() {
      return ground.draw(random);
    }
  }

  /**
   * Does the work, which may call plugins.
   *
   * @throws BadInputException if the members of a group find no room
   */
  public Drop(NetworkSpec spec, Clock clock) {
    this(spec, clock, true);
  }

  private Drop(NetworkSpec spec, Clock clock, boolean moving) {
    List<Group> groups = spec.groups();
    firsts = new int[groups.size()];
    for (int g = 0; g < groups.size(); g++) {
      firsts[g] = nodes.size();
      for (int member = 0; member < groups.get(g).count(); member++) {
        nodes.add(
            new Node(
                groups.get(g).member(member),
                g,
                member,
                clock,
                spec.channel().general().pathLoss()));
      }
    }
    placing = new Placing(spec, clock, this::members);
    homes = new Homes(spec, nodes, this::members);
    for (Node node : nodes) {
      if (node.exists()) {
        node.enter(placing.town());
        homes.settle(node, placing.anchorOf(node));
      }
      if (node.exists() && moving) {
        setOff(node);
      }
    }
    shareMasts();
  }

  /** Returns the same drop without trajectories, for a look at where the nodes start. */
  public static Drop still(NetworkSpec spec, Clock clock) {
    return new Drop(spec, clock, false);
  }

  /** Returns all nodes in the order of the groups, also those that were left out. */
  public List<Node> nodes() {
    return nodes;
  }

  /** Returns the buildings. */
  public Town town() {
    return placing.town();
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

  /**
   * Returns the site that a user or a small cell belongs to. A macro site belongs to itself, as
   * does a small cell where there are no macro cells.
   */
  public Node homeOf(Node node) {
    return homes.of(node);
  }

  /** Returns which set of channels a macro site has. */
  public int bandOf(Node site) {
    return placing.bandOf(site);
  }

  /**
   * Sites that stand at one place share a mast. It takes its draws from the first of them that
   * starts in the network, so that a site which is away changes nothing.
   */
  private void shareMasts() {
    List<Node> sites = new ArrayList<>(nodes);
    sites.removeIf(
        node ->
            !node.exists()
                || !node.group().role().isCell()
                || !(node.group().mobility() instanceof Stationary)
                || node.group().placement() instanceof Placement.Traced);
    if (sites.size() < 2) {
      return;
    }
    sites.sort(Comparator.comparing(site -> !site.group().active()));
    Map<List<Long>, Node> masts = new HashMap<>();
    for (Node site : sites) {
      Spot spot = site.spot();
      // To the centimetre, since a place may have been rounded on its way from a list.
      List<Long> place =
          List.of(
              Math.round(100 * site.position().xMetres()),
              Math.round(100 * site.position().yMetres()),
              spot == null ? -1L : spot.flat().floor());
      site.mount(masts.computeIfAbsent(place, unused -> site));
    }
  }

  private void setOff(Node node) {
    if (node.group().placement() instanceof Placement.Traced traced) {
      node.follow(traced.tracks().get(node.member()));
    } else if (!(node.group().mobility() instanceof Stationary)) {
      Scatter scatter = placing.scatterOf(node);
      Ring ring = scatter == null ? null : scatter.ringOf(node);
      Area ground = scatter == null ? null : scatter.ground();
      Flat flat = placing.flatOf(node);
      if (flat != null) {
        ground = flat.ground();
        ring = flat.ground().ring();
      } else if (ring == null) {
        Node home = homeOf(node);
        ring = new Ring(home.position(), 0, radiusMetres(home.group()));
      }
      Begin begin =
          new Begin(
              node.position(),
              ring.centre(),
              ring.innerMetres(),
              ring.outerMetres(),
              ground == null ? ring : ground,
              RandomStream.of(Purpose.MOBILITY.of(node.key())));
      node.follow(node.group().mobility().trajectory(begin));
    }
  }

  private static double radiusMetres(Group cell) {
    return cell.settings() instanceof Settings.MacroCell macro
        ? macro.radiusMetres()
        : SMALL_CELL_METRES;
  }
}
