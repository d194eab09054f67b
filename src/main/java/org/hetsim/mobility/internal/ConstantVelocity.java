package org.hetsim.mobility.internal;

import java.util.Optional;
import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.mobility.Mobility;
import org.hetsim.mobility.MobilityModel;

/** Moves in a straight line. */
public final class ConstantVelocity implements MobilityModel {
  private static final Parameter<Double> SPEED =
      Parameter.number("speed", Dimension.SPEED, "How fast.").within(0, 1e4);
  private static final Parameter<Double> BEARING =
      Parameter.number(
              "bearing",
              Dimension.ANGLE,
              "Anticlockwise from the x axis. Without it, a random one.")
          .optional()
          .within(-360, 360);

  @Override
  public Declaration declaration() {
    return Declaration.of("constant-velocity", "Moves in a straight line.", SPEED, BEARING);
  }

  @Override
  public Mobility create(Arguments arguments) {
    double speed = arguments.get(SPEED);
    Optional<Double> degrees = arguments.find(BEARING);
    return start -> {
      double bearing = Math.toRadians(degrees.orElse(360 * start.random().uniform()));
      return seconds -> start.position().offset(speed * seconds, bearing);
    };
  }
}
