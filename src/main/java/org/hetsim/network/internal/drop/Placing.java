package org.hetsim.network.internal.drop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hetsim.mobility.internal.HexagonalLayout;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.mobility.internal.Plane;
import org.hetsim.mobility.internal.buildings.Flat;
import org.hetsim.mobility.internal.buildings.Town;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.clock.Purpose;
import org.hetsim.network.internal.link.Node;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Target;
import org.jspecify.annotations.Nullable;

/**
 * Gives each node of a replication its first place. A group goes after any that its position names.
 */
final class Placing {
  private final Clock clock;
  private final Plane plane;
  private final List<Group> groups;
  private final Function<Target, List<Node>> named;
  private final Estate estate;
  private final boolean[] placed;
  private final @Nullable Scatter[] scatters;
  private final Map<Node, Integer> bands = new HashMap<>();

  /** The flats of the nodes that were placed in one, which is also where they roam. */
  private final Map<Node, Flat> flats = new HashMap<>();

  /** The nodes in whose flats others were placed. */
  private final Map<Node, Node> hosts = new HashMap<>();

  /** Puts up the buildings, and places all nodes or leaves them out. */
  Placing(NetworkSpec spec, Clock clock, Function<Target, List<Node>> named) {
    this.clock = clock;
    this.named = named;
    groups = spec.groups();
    plane = spec.plane();
    placed = new boolean[groups.size()];
    scatters = new Scatter[groups.size()];
    estate = new Estate(spec, plane, clock, this::centres);
    for (int g = 0; g < groups.size(); g++) {
      place(g);
    }
  }

  Town town() {
    return estate.town();
  }

  int bandOf(Node site) {
    return bands.getOrDefault(site, 0);
  }

  @Nullable Flat flatOf(Node node) {
    return flats.get(node);
  }

  @Nullable Scatter scatterOf(Node node) {
    return scatters[node.groupIndex()];
  }

  /** Returns the node that another was placed around or with, if any. */
  @Nullable Node anchorOf(Node node) {
    Scatter scatter = scatterOf(node);
    return scatter == null ? hosts.get(node) : scatter.anchorOf(node);
  }

  private void place(int g) {
    if (placed[g]) {
      return;
    }
    placed[g] = true;
    Placement placement = groups.get(g).placement();
    List<Node> members = named.apply(new Target(g, 0, groups.get(g).count()));
    if (placement instanceof Placement.Grid grid) {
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
    } else if (placement instanceof Placement.Inside inside) {
      giveFlats(members, estate.flats(groups.get(g), inside, members));
    } else if (placement instanceof Placement.FlatOf flatOf) {
      giveFlats(members, hostsFlats(flatOf, members));
    } else {
      var request = Scatter.Request.of(groups.get(g), members, clock);
      Scatter scatter = new Scatter(request, centres(placement), plane, clock);
      scatters[g] = scatter;
      for (Node node : members) {
        if (node.member() < scatter.places().size()) {
          node.place(scatter.places().get(node.member()));
        } else {
          node.leaveOut();
        }
      }
    }
  }

  private List<Flat> hostsFlats(Placement.FlatOf placement, List<Node> members) {
    List<Node> centres = centres(placement);
    List<Flat> found = new ArrayList<>();
    for (Node node : members) {
      if (node.member() < centres.size() || !(placement.oneEach() || centres.isEmpty())) {
        Node host = centres.get(node.member() % centres.size());
        hosts.put(node, host);
        found.add(estate.flatOf(host, node.group()));
      }
    }
    return found;
  }

  /** Leaves out the members for which there is none. */
  private void giveFlats(List<Node> members, List<Flat> given) {
    for (Node node : members) {
      if (node.member() < given.size()) {
        Flat flat = given.get(node.member());
        flats.put(node, flat);
        node.place(flat.ground().draw(clock.lastingDraws(Purpose.POSITION.of(node.key()))), flat);
      } else {
        node.leaveOut();
      }
    }
  }

  private List<Node> centres(Placement placement) {
    String anchor = placement.anchor();
    if (anchor == null) {
      return List.of();
    }
    Target target = Target.find(groups, anchor).orElseThrow();
    place(target.group());
    List<Node> centres = new ArrayList<>(named.apply(target));
    centres.removeIf(node -> !node.exists());
    return centres;
  }
}
