package org.hetsim.network.internal;

import org.hetsim.mobility.Point;
import org.hetsim.mobility.Trajectory;
import org.hetsim.mobility.internal.Leg;
import org.hetsim.network.internal.spec.Action;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.tally.Metric;
import org.jspecify.annotations.Nullable;

/** What all four kinds of node have: a name, a place, and a time in the network. */
abstract class Node {
  private static final Link[] NO_LINKS = {};

  final Context context;
  final Group group;
  final int groupIndex;
  final int member;
  final String name;
  final long key;

  /** False for a member that this replication's Poisson drop left out. */
  boolean exists = true;

  /** What the script last said. It takes effect with the next block. */
  boolean active;

  boolean present;
  Point position = new Point(0, 0);
  double travelledMetres;

  /** Counts the blocks in which the node moved, so that a link can tell when it is out of date. */
  int moves;

  private @Nullable Trajectory path;
  private @Nullable Trajectory presence;
  private @Nullable Settings pending;
  private @Nullable Link[] links = NO_LINKS;

  Node(Context context, int groupIndex, int member) {
    this.context = context;
    this.groupIndex = groupIndex;
    this.member = member;
    group = context.spec.groups().get(groupIndex);
    name = group.memberName(member);
    key = context.key(name);
    active = group.active();
  }

  /** Takes settings that the script has changed. */
  abstract void configure(Settings settings);

  /** Takes the two sums whose ratio is a metric. */
  interface Sums {
    void add(Metric metric, double numerator, long denominator);
  }

  /** Gives each of its metrics, in the order of {@link Metric}. */
  void report(Sums sums) {}

  /** Called when the node has joined or left. */
  void presenceChanged() {}

  /** Called once, when the run is over. */
  void finish() {}

  /** Returns the small cell whose walls the node is inside, if any. */
  @Nullable SmallCell building() {
    return null;
  }

  final boolean isMobile() {
    return path != null;
  }

  final void follow(Trajectory trajectory) {
    path = trajectory;
    presence = trajectory;
  }

  final void apply(Action.Change change, double seconds) {
    if (change instanceof Action.Move move) {
      path =
          Leg.atSpeed(
              path == null ? position : path.at(seconds),
              move.to(),
              seconds,
              move.metresPerSecond());
    } else if (change instanceof Action.Activate activate) {
      active = activate.active();
    } else if (change instanceof Action.Reconfigure reconfigure) {
      pending = reconfigure.settings();
    }
  }

  /** Catches up with the script and the trajectory. Returns whether it joined or left. */
  final boolean advance() {
    double seconds = context.blockSeconds;
    if (pending != null) {
      configure(pending);
      pending = null;
    }
    if (path != null) {
      Point next = path.at(seconds);
      double metres = next.distanceMetres(position);
      if (metres > 0) {
        travelledMetres += metres;
        position = next;
        moves++;
      }
    }
    if (present == (exists && active && (presence == null || presence.presentAt(seconds)))) {
      return false;
    }
    present = !present;
    presenceChanged();
    return true;
  }

  final double distanceMetres(Node other) {
    return context.plane.distanceMetres(position, other.position);
  }

  /** Returns the link from a cell, which is made when it is first used. */
  final Link linkFrom(Cell cell) {
    if (links.length == 0) {
      links = new Link[context.cells];
    }
    Link link = links[cell.index];
    if (link == null) {
      link = new Link(cell, this);
      links[cell.index] = link;
    }
    return link;
  }
}
