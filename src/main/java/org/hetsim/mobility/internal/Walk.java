package org.hetsim.mobility.internal;

import java.util.Iterator;
import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.mobility.Point;
import org.hetsim.mobility.Trajectory;

/** Legs at one speed, with a pause after each, to wherever a supplier says next. */
final class Walk implements Trajectory {
  static final Parameter<Double> SPEED =
      Parameter.number("speed", Dimension.SPEED, "How fast.").orElse("1.4 m/s").within(1e-3, 1e4);
  static final Parameter<Double> PAUSE =
      Parameter.number("pause", Dimension.TIME, "The rest at each waypoint.")
          .orElse("0 s")
          .within(0, 1e6);

  /** Legs take at least this long, so that waypoints in one place cannot stop the clock. */
  private static final double SHORTEST_SECONDS = 1e-3;

  private final Iterator<Point> waypoints;
  private final double metresPerSecond;
  private final double pauseSeconds;
  private Leg leg;
  private double nextDepartureSeconds;

  Walk(Point start, Iterator<Point> waypoints, Arguments arguments) {
    this.waypoints = waypoints;
    metresPerSecond = arguments.get(SPEED);
    pauseSeconds = arguments.get(PAUSE);
    leg = new Leg(start, start, 0, 0);
  }

  @Override
  public Point at(double seconds) {
    while (seconds >= nextDepartureSeconds && waypoints.hasNext()) {
      leg = Leg.atSpeed(leg.to(), waypoints.next(), nextDepartureSeconds, metresPerSecond);
      nextDepartureSeconds =
          Math.max(leg.arrivalSeconds() + pauseSeconds, nextDepartureSeconds + SHORTEST_SECONDS);
    }
    return leg.at(seconds);
  }
}
