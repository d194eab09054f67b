package org.hetsim.mobility.internal;

import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.mobility.Mobility;
import org.hetsim.mobility.MobilityModel;
import org.hetsim.mobility.Point;
import org.hetsim.mobility.Trajectory;

/** Stays where it was placed. */
public final class Stationary implements MobilityModel, Mobility {
  @Override
  public Declaration declaration() {
    return Declaration.of("static", "Stands still.");
  }

  @Override
  public Mobility create(Arguments arguments) {
    return this;
  }

  @Override
  public Trajectory trajectory(Start start) {
    Point position = start.position();
    return seconds -> position;
  }
}
