package org.hetsim.mobility.internal;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.mobility.Mobility;
import org.hetsim.mobility.MobilityModel;
import org.hetsim.mobility.Point;

/** Walks from one random point to the next. */
public final class RandomWaypoint implements MobilityModel {
  private static final Parameter<Double> WITHIN =
      Parameter.number(
              "within", Dimension.LENGTH, "The ring's outer radius, in place of the node's own.")
          .optional()
          .within(0.1, 1e6);

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "random-waypoint",
        "Walks between points that are uniform in the ring, hexagons or rectangle where the node"
            + " was dropped, else in its cell.",
        Walk.SPEED,
        Walk.PAUSE,
        WITHIN);
  }

  @Override
  public Mobility create(Arguments arguments) {
    return start -> {
      double outer = arguments.find(WITHIN).orElse(start.outerMetres());
      Ring ring =
          new Ring(start.centre(), outer > start.innerMetres() ? start.innerMetres() : 0, outer);
      Supplier<Point> next =
          arguments.find(WITHIN).isPresent() ? () -> ring.draw(start.random()) : start::drawPoint;
      return new Walk(start.position(), Stream.generate(next).iterator(), arguments);
    };
  }
}
