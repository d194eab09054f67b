package org.hetsim.mobility.internal;

import org.hetsim.mobility.Point;
import org.hetsim.random.RandomStream;

/** A part of the ground in which nodes are dropped, or roam. */
@FunctionalInterface
public interface Area {
  /** Draws a point that is uniform in it. */
  Point draw(RandomStream random);
}
