package org.hetsim.scenario.internal.warnings;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.network.internal.link.Link;
import org.hetsim.network.internal.link.Node;
import org.hetsim.network.internal.link.Propagation;
import org.hetsim.network.internal.link.Radio;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.spec.Target;

/**
 * Warns where the defaults of {@code load} and {@code attach} likely give another network than
 * meant.
 */
record ServiceWarnings(Layout layout, Set<String> warnings) {
  /** Well past any hysteresis: a real user would not stay with such a cell. */
  private static final double MUCH_WEAKER_DB = 10;

  /** So many links are looked at in one network, which takes some hundredths of a second. */
  private static final int MOST_LINKS = 100_000;

  void add() {
    warnOfIdleCells();
    warnOfWeakCells();
  }

  /**
   * Counts the macro cells that would interfere if they had a user. Each user that moves is taken
   * to keep one more of them busy.
   */
  private void warnOfIdleCells() {
    List<Node> sites = layout.nodes(Role.MACRO_CELL);
    if (sites.size() < 2) {
      return;
    }
    Map<Node, Integer> users = new HashMap<>();
    Set<Integer> bands = new HashSet<>();
    int roaming = 0;
    for (Node node : layout.drop().nodes()) {
      Role role = node.group().role();
      if (node.exists() && !role.isCell() && role.belongsTo(Role.MACRO_CELL)) {
        Node home = layout.drop().homeOf(node);
        Node site =
            home.group().role() == Role.MACRO_CELL
                ? home
                : layout.sites(Role.MACRO_CELL).nearestTo(node.position());
        if (site != null) {
          bands.add(layout.bandOf(site));
          users.merge(site, layout.stands(node) ? 1 : 0, Integer::sum);
          roaming += layout.stands(node) ? 0 : 1;
        }
      }
    }
    int cells = 0;
    int idle = -roaming;
    Group idler = null;
    for (Node site : sites) {
      if (site.group().active()
          && bands.contains(layout.bandOf(site))
          && site.group().settings() instanceof Settings.Cell cell) {
        int sectors = site.group().sectors();
        int unused =
            cell.service().fullLoad() ? 0 : Math.max(0, sectors - users.getOrDefault(site, 0));
        cells += sectors;
        idle += unused;
        idler = idler == null && unused > 0 ? site.group() : idler;
      }
    }
    if (idler != null && 2 * idle > cells) {
      warnings.add(
          "Most macro cells are idle: in the first replication %s of %s have no user, so they do not interfere. Give %s 'load: full' with a fixed power, or add users."
              .formatted(idle, cells, idler.path()));
    }
  }

  private void warnOfWeakCells() {
    NetworkSpec spec = layout.spec();
    int linksLeft = MOST_LINKS;
    List<Radio> cells = List.of();
    Propagation world = null;
    for (int g = 0; g < spec.groups().size() && linksLeft > 0; g++) {
      Group group = spec.groups().get(g);
      if (!keepsTheNearestCell(group) || spec.count(group.role().parent()) < 2) {
        continue;
      }
      if (world == null) {
        world = layout.newWorld();
        cells = layout.cells(world).stream().filter(cell -> cell.node().group().active()).toList();
      }
      for (Node user : layout.members(g)) {
        if (linksLeft > 0 && layout.stands(user)) {
          linksLeft -= cells.size();
          if (warnOfWeakCell(world.user(user), cells)) {
            break;
          }
        }
      }
    }
  }

  /** A user that names its cell, or is placed around it, is meant to be there. */
  private boolean keepsTheNearestCell(Group group) {
    Settings.Attach usual =
        group.role() == Role.SMALL_USER ? Settings.Attach.FIXED : Settings.Attach.HOME;
    if (!(group.settings() instanceof Settings.User user)
        || user.attach() != usual
        || group.cell() != null) {
      return false;
    }
    List<Group> groups = layout.spec().groups();
    String anchor = group.placement() instanceof Placement.Over ? null : group.placement().anchor();
    return anchor == null
        || !group
            .role()
            .belongsTo(groups.get(Target.find(groups, anchor).orElseThrow().group()).role());
  }

  /** Returns whether it warned. */
  private boolean warnOfWeakCell(Radio user, List<Radio> cells) {
    Node home = layout.drop().homeOf(user.node());
    double homeDbm = Double.NEGATIVE_INFINITY;
    double bestDbm = Double.NEGATIVE_INFINITY;
    Node best = home;
    for (Radio cell : cells) {
      if (cell.node().group().role() == home.group().role()
          && cell.settings() instanceof Settings.Cell settings
          && (!settings.closed() || cell.node().equals(home))) {
        double dbm =
            settings.referencePowerDbm()
                + new Link(cell, user).lastingGainDb()
                + settings.service().biasDb();
        homeDbm = cell.node().equals(home) ? Math.max(homeDbm, dbm) : homeDbm;
        best = dbm > bestDbm ? cell.node() : best;
        bestDbm = Math.max(bestDbm, dbm);
      }
    }
    boolean weak = home.group().active() && bestDbm - homeDbm > MUCH_WEAKER_DB;
    if (weak) {
      warnings.add(
          "%s stands still, so it keeps the nearest cell, %s, though that is %s dB weaker than %s. Give %s 'attach: strongest', or 'attach: nearest' if that is meant."
              .formatted(
                  Layout.path(user.node()),
                  Layout.path(home),
                  Math.round(bestDbm - homeDbm),
                  Layout.path(best),
                  user.node().group().numbered() ? "its group" : "it"));
    }
    return weak;
  }
}
