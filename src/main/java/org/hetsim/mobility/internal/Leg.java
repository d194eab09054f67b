package org.hetsim.mobility.internal;

import org.hetsim.mobility.Point;
import org.hetsim.mobility.Trajectory;

/** A straight walk. Before it the node is at its start, and after it at its end. */
public record Leg(Point from, Point to, double departureSeconds, double arrivalSeconds)
    implements Trajectory {

  /** Returns the leg that sets out at a time and speed. */
  public static Leg atSpeed(Point from, Point to, double departureSeconds, double metresPerSecond) {
    return new Leg(
        from, to, departureSeconds, departureSeconds + from.distanceMetres(to) / metresPerSecond);
  }

  @Override
  public Point at(double seconds) {
    if (seconds >= arrivalSeconds) {
      return to;
    }
    return seconds <= departureSeconds
        ? from
        : from.toward(to, (seconds - departureSeconds) / (arrivalSeconds - departureSeconds));
  }
}
