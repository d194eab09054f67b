package org.hetsim.scenario.internal.warnings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.channel.internal.IsotropicAntenna;
import org.hetsim.channel.internal.LinkLaw;
import org.hetsim.mobility.Point;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.mobility.internal.Plane;
import org.hetsim.network.internal.link.Node;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.jspecify.annotations.Nullable;

/** Warns of nodes that are far from all cells, and of cells that stand on top of each other. */
record DistanceWarnings(NetworkSpec spec, Layout layout, Set<String> warnings) {
  /** At four radii, the paper's path loss is 23 dB above that at the cell's edge. */
  private static final double FAR_RADII = 4;

  /** A small cell has no radius of its own, so it is given a generous one. */
  private static final double SMALL_RADIUS_METRES = 250;

  private static final int LOOKS_AT_A_TRACK = 64;

  private record Approach(Node node, Node site, double metres) {}

  void add() {
    boolean cellsStand = true;
    for (Role tier : List.of(Role.MACRO_CELL, Role.SMALL_CELL)) {
      List<Node> sites = layout.nodes(tier);
      warnOfOnePlace(sites);
      cellsStand &= sites.stream().allMatch(layout::stands);
    }
    for (int g = 0; g < spec.groups().size() && cellsStand; g++) {
      warnOfFar(spec.groups().get(g), layout.members(g));
    }
  }

  /** Antennas that face different ways may share a mast, and a site list warns of its own rows. */
  private void warnOfOnePlace(List<Node> sites) {
    if (sites.size() < 2) {
      return;
    }
    Map<Point, Node> masts = new HashMap<>();
    for (Node site : sites) {
      if (site.group().active()
          && layout.stands(site)
          && site.group().settings() instanceof Settings.Cell cell
          && cell.service().antenna() instanceof IsotropicAntenna) {
        Node other = masts.putIfAbsent(site.position(), site);
        if (other != null
            && layout.bandOf(other) == layout.bandOf(site)
            && (other.groupIndex() != site.groupIndex()
                || !layout.gives(site.group(), "position.file"))) {
          warnings.add(
              "%s and %s stand at one place and share their channels, so each can jam the other. Give each its own position, or make them one site with sectors."
                  .formatted(Layout.path(other), Layout.path(site)));
          return;
        }
      }
    }
  }

  private void warnOfFar(Group group, List<Node> members) {
    if (group.role() == Role.MACRO_CELL
        || (group.settings() instanceof Settings.SmallCell cell
            && cell.cycle().sensingBlocks() == 0)) {
      return;
    }
    Approach farthest = null;
    int far = 0;
    for (Node node : members) {
      Approach approach = ifAlwaysFar(node);
      if (approach != null) {
        far++;
        farthest = farthest == null || approach.metres() > farthest.metres() ? approach : farthest;
      }
    }
    if (farthest == null) {
      return;
    }
    boolean traced = group.placement() instanceof Placement.Traced;
    warnings.add(
        "%s %s %s km from the nearest cell, %s%s. %s%s."
            .formatted(
                Layout.path(farthest.node()),
                traced ? "stays at least" : "is",
                Numbers.fixed(farthest.metres() / 1000, farthest.metres() < 10_000 ? 1 : 0),
                Layout.path(farthest.site()),
                far > 1 ? ", and " + far + " of its group are far outside any" : "",
                traced ? "Shift its trace with 'offset' or move the cells" : "Check the positions",
                farthest.site().group().role() == Role.MACRO_CELL
                    ? "; if that is meant, give the cell a larger 'radius'"
                    : ""));
  }

  /** Returns a node's nearest approach to a cell, if that is far and its whole path is known. */
  private @Nullable Approach ifAlwaysFar(Node node) {
    Placement placement = node.group().placement();
    if (!(placement instanceof Placement.Traced) && !layout.stands(node)) {
      return null;
    }
    Plane plane = layout.plane();
    Node home = layout.drop().homeOf(node);
    if (!isFar(new Approach(node, home, plane.distanceMetres(node.position(), home.position())))) {
      return null;
    }
    Approach nearest = null;
    for (int look = 0;
        look <= (placement instanceof Placement.Traced ? LOOKS_AT_A_TRACK : 0);
        look++) {
      double seconds = spec.frame().seconds(spec.blocks()) * look / LOOKS_AT_A_TRACK;
      Point place =
          placement instanceof Placement.Traced traced
              ? traced.tracks().get(node.member()).at(seconds)
              : node.position();
      for (Role tier : List.of(Role.MACRO_CELL, Role.SMALL_CELL)) {
        Node site =
            node.group().role().belongsTo(tier) ? layout.sites(tier).nearestTo(place) : null;
        if (site != null) {
          Approach approach =
              new Approach(node, site, plane.distanceMetres(place, site.position()));
          if (!isFar(approach)) {
            return null;
          }
          nearest = nearest == null || approach.metres() < nearest.metres() ? approach : nearest;
        }
      }
    }
    return Objects.requireNonNull(nearest);
  }

  /** Power control reaches any distance, at any price. A fixed power must also fall short. */
  private boolean isFar(Approach approach) {
    Node site = approach.site();
    if (!(site.group().settings() instanceof Settings.MacroCell macro)) {
      return approach.metres() > FAR_RADII * SMALL_RADIUS_METRES;
    }
    if (approach.metres() <= FAR_RADII * macro.radiusMetres()) {
      return false;
    }
    Double fixedDbm = macro.fixedDbm();
    if (fixedDbm == null || !(approach.node().group().settings() instanceof Settings.User user)) {
      return true;
    }
    LinkLaw law =
        new LinkLaw(
            spec.channel().general(), site.heightMetres(), approach.node().heightMetres(), 0);
    return fixedDbm - law.meanLossDb(approach.metres()) - spec.channel().noiseDbm()
        < user.targetSnrDb();
  }
}
