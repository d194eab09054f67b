package org.hetsim.network.internal.spec;

import org.hetsim.mobility.Point;

/**
 * A line of the script.
 *
 * @param text what it does, for people to read
 */
public record Action(long micros, Target target, Change change, String text) {
  /** What happens to each node of the target. */
  public sealed interface Change {}

  /** Walks to a point, or jumps there when the speed is infinite. */
  public record Move(Point to, double metresPerSecond) implements Change {}

  /** Joins or leaves the network. */
  public record Activate(boolean active) implements Change {}

  /** Takes new settings. */
  public record Reconfigure(Settings settings) implements Change {}
}
