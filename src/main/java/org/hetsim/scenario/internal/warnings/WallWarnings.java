package org.hetsim.scenario.internal.warnings;

import java.util.List;
import java.util.Set;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.channel.internal.FemtoPathLoss;
import org.hetsim.channel.internal.Indoor;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.mobility.internal.buildings.FloorPlan;
import org.hetsim.network.internal.link.Node;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.spec.Target;

/** Warns where the walls that links cross are likely not the ones that were meant. */
record WallWarnings(NetworkSpec spec, Layout layout, Set<String> warnings) {
  void add() {
    warnOfLawWithoutBuildings();
    warnOfPoliciesThatGoByDistance();
    for (int g = 0; g < spec.groups().size(); g++) {
      boolean heightGiven = layout.gives(spec.groups().get(g), "height");
      for (Node node : layout.members(g)) {
        if (warnOfTwoKinds(node)
            || warnOfOneFlat(node)
            || (!heightGiven && warnOfUsualHeight(node))) {
          break;
        }
      }
    }
  }

  private void warnOfLawWithoutBuildings() {
    if (spec.buildings().isEmpty()
        && spec.count(Role.SMALL_CELL) > 0
        && spec.channel().smallToUser().pathLoss() instanceof FemtoPathLoss) {
      warnings.add(
          "3gpp-femto is made for cells in flats, but there are no 'buildings', so all links are"
              + " taken to be outdoors. Add buildings, and place the cells with 'inside'.");
    }
  }

  private void warnOfPoliciesThatGoByDistance() {
    for (Group group : spec.buildings().isEmpty() ? List.<Group>of() : spec.groups()) {
      if (group.count() > 0
          && group.settings() instanceof Settings.SmallCell cell
          && cell.outageTarget() != null
          && !cell.policy().sample().usesUplink()) {
        warnings.add(
            "The policy '%s' of %s goes by distances, and takes all users to be outdoors. Among buildings it can miss its target by far. Choose a policy that listens to the uplink."
                .formatted(cell.policy().name(), group.path()));
      }
    }
  }

  /** A node's own wall comes on top of its building's. Returns whether it warned. */
  private boolean warnOfTwoKinds(Node node) {
    if (node.spot() == null || !hasOwnWall(node)) {
      return false;
    }
    String key = node.group().role().isCell() ? "wall_loss" : "indoor";
    warnings.add(
        "%s is in a building and also has '%s', so its links lose both. Remove '%s': the building's walls are counted for each link."
            .formatted(Layout.path(node), key, key));
    return true;
  }

  private static boolean hasOwnWall(Node node) {
    return node.group().settings() instanceof Settings.SmallCell cell
        ? cell.wallLossDb() > 0
        : !node.indoor().equals(Indoor.Place.OUTDOORS);
  }

  /**
   * A node's own wall is crossed by each of its links, also by one within what was meant as one
   * flat. Users that are near a cell only by chance are left alone. Returns whether it warned.
   */
  private boolean warnOfOneFlat(Node user) {
    Node cell =
        user.group().role().isCell()
            ? null
            : layout.sites(Role.SMALL_CELL).nearestTo(user.position());
    if (cell == null || !(isPutBy(user.group(), cell) || isPutBy(cell.group(), user))) {
      return false;
    }
    double metres = layout.plane().distanceMetres(cell.position(), user.position());
    double wallsDb = cell.ownWallsDb(user);
    boolean oneWallIsMeant =
        !(hasOwnWall(cell) && hasOwnWall(user)) && !layout.drop().homeOf(user).equals(cell);
    if (metres >= FloorPlan.FLAT_METRES || wallsDb <= 0 || oneWallIsMeant) {
      return false;
    }
    warnings.add(
        "%s is %s m from %s, but their link crosses %s dB of walls, since 'indoor' and 'wall_loss' count wherever the other end is. If they share a flat or a house, use 'buildings' instead, which counts the walls between the two ends."
            .formatted(
                Layout.path(user),
                Numbers.text(Math.round(10 * metres) / 10.0),
                Layout.path(cell),
                Math.round(wallsDb)));
    return true;
  }

  /** Returns whether a group is placed around a node, or both have given places. */
  private boolean isPutBy(Group group, Node other) {
    String anchor = group.placement().anchor();
    return anchor == null
        ? group.placement() instanceof Placement.Fixed
            && other.group().placement() instanceof Placement.Fixed
        : Target.find(spec.groups(), anchor).orElseThrow().group() == other.groupIndex();
  }

  /** A small cell's usual height is that of a lamp post. Returns whether it warned. */
  private boolean warnOfUsualHeight(Node node) {
    if (node.group().role() != Role.SMALL_CELL
        || node.group().placement().isInAFlat()
        || layout.drop().town().spotAt(node.position(), 0) == null) {
      return false;
    }
    warnings.add(
        "%s stands where a building is, and its default height of %s m puts it %s. Give it a height, such as 1.5 m for the ground floor."
            .formatted(
                Layout.path(node),
                Numbers.text(node.heightMetres()),
                node.spot() == null ? "outdoors, over the roof" : "on the fourth floor"));
    return true;
  }
}
