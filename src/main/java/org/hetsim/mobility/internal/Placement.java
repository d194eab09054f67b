package org.hetsim.mobility.internal;

import java.util.List;
import org.hetsim.mobility.Point;
import org.hetsim.mobility.Trajectory;
import org.jspecify.annotations.Nullable;

/** Where the members of a group start. */
public sealed interface Placement {
  /** At given points, one for each member, or one for all. */
  record Fixed(List<Point> points) implements Placement {}

  /** On a hexagonal grid. */
  record Grid(HexagonalLayout layout, boolean wrapAround) implements Placement {}

  /**
   * Uniform in a ring around a node, or around the origin when there is no anchor. Equal radii give
   * a fixed distance.
   *
   * @param bearingDegrees null for a random one
   * @param meanCount the mean of a Poisson number of members; null when all members are there
   */
  record Around(
      @Nullable String anchor,
      double innerMetres,
      double outerMetres,
      @Nullable Double bearingDegrees,
      @Nullable Double meanCount)
      implements Placement {}

  /** Where the members' tracks say. */
  record Traced(List<Trajectory> tracks) implements Placement {}
}
