package org.hetsim.study.internal.snapshot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hetsim.mobility.Point;
import org.hetsim.network.internal.NodeView;
import org.hetsim.network.internal.spec.Role;

/** The nodes that a {@link Scene} has room for. */
final class ShownNodes {
  private static final int MOST_CELLS_OF_A_KIND = 1000;
  private static final int MOST_FOLLOWED_OF_A_KIND = 400;
  private static final int MOST_STILL_USERS_OF_A_KIND = 2000;

  /** In the order of the roles. */
  final List<NodeView> nodes = new ArrayList<>();

  boolean hasAllCells = true;

  /**
   * Chooses among all of a network's nodes.
   *
   * @param room about how many numbers the scene may keep
   * @param notes gets what is left out, in words
   */
  ShownNodes(List<NodeView> all, boolean timed, int room, List<String> notes) {
    for (Role role : Role.values()) {
      List<NodeView> own = new ArrayList<>(all);
      own.removeIf(node -> node.group().role() != role);
      int most =
          role.isCell() || own.isEmpty()
              ? MOST_CELLS_OF_A_KIND
              : mostUsers(own.get(0), timed, room);
      if (own.size() > most) {
        hasAllCells &= !role.isCell();
        notes.add(
            "Of "
                + own.size()
                + " "
                + role.section().replace('_', ' ')
                + ", only the "
                + most
                + " that start nearest to the first macro cell are shown.");
        Point centre = all.get(0).position();
        own.sort(Comparator.comparingDouble(node -> node.position().distanceMetres(centre)));
      }
      nodes.addAll(own.subList(0, Math.min(most, own.size())));
    }
  }

  private static int mostUsers(NodeView one, boolean timed, int room) {
    int each =
        NodeTrack.FIXED_VALUES + (timed ? Frames.FEWEST * NodeTrack.valuesPerFrame(one) / 2 : 0);
    return Math.min(room / each, timed ? MOST_FOLLOWED_OF_A_KIND : MOST_STILL_USERS_OF_A_KIND);
  }

  /** Returns about how many numbers a frame takes. */
  int valuesPerFrame() {
    return 1 + nodes.stream().mapToInt(NodeTrack::valuesPerFrame).sum();
  }
}
