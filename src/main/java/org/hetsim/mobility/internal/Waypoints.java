package org.hetsim.mobility.internal;

import java.util.stream.IntStream;
import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Parameter;
import org.hetsim.mobility.Mobility;
import org.hetsim.mobility.MobilityModel;
import org.hetsim.mobility.Point;

/** Walks through given points. */
public final class Waypoints implements MobilityModel {
  private static final Parameter<Point[]> POINTS =
      Parameter.of("points", Point[].class, "Where to go from the node's position, in order.");
  private static final Parameter<Boolean> LOOP =
      Parameter.of("loop", Boolean.class, "Go on from the last point to the first.")
          .orElse("false");

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "waypoints", "Walks through a list of points.", POINTS, Walk.SPEED, Walk.PAUSE, LOOP);
  }

  @Override
  public Mobility create(Arguments arguments) {
    Point[] points = arguments.get(POINTS);
    int legs = arguments.get(LOOP) ? Integer.MAX_VALUE : points.length;
    return start ->
        new Walk(
            start.position(),
            IntStream.range(0, legs).mapToObj(i -> points[i % points.length]).iterator(),
            arguments);
  }
}
