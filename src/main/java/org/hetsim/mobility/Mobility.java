package org.hetsim.mobility;

import org.hetsim.mobility.internal.Ring;
import org.hetsim.random.RandomStream;

/** A way of moving. Threads share one instance; the trajectories that it makes may keep state. */
@FunctionalInterface
public interface Mobility {
  /** Returns one node's movement for one replication. */
  Trajectory trajectory(Start start);

  /**
   * Where a node starts, and the ring that is its own: the one it was dropped in, else its cell.
   */
  interface Start {
    /** Returns the node's position at time 0. */
    Point position();

    /** Returns the centre of its ring. */
    Point centre();

    /** Returns the inner radius of its ring, which is 0 for a disc. */
    double innerMetres();

    /** Returns the outer radius of its ring. */
    double outerMetres();

    /** Returns the node's own stream, which the trajectory may keep. */
    RandomStream random();

    /**
     * Draws a point from its stream that is uniform in its own ground: the hexagons or the
     * rectangle that it was dropped over, else its ring.
     */
    default Point drawPoint() {
      return new Ring(centre(), innerMetres(), outerMetres()).draw(random());
    }
  }
}
