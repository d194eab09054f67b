package org.hetsim.mobility;

/** One node's movement through one replication. It is asked for times that never go back. */
@FunctionalInterface
public interface Trajectory {
  /** Returns where the node is. */
  Point at(double seconds);

  /** Returns whether the node takes part in the network at that time. */
  default boolean presentAt(double seconds) {
    return true;
  }
}
