package org.hetsim.traffic.internal;

import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.random.RandomStream;
import org.hetsim.traffic.Traffic;
import org.hetsim.traffic.TrafficModel;

/** A queue that never empties. */
public final class FullBuffer implements TrafficModel, Traffic {
  private static final Arrival ENDLESS = new Arrival(0, Double.POSITIVE_INFINITY);

  @Override
  public Declaration declaration() {
    return Declaration.of("full-buffer", "There is always data to send.");
  }

  @Override
  public Traffic create(Arguments arguments) {
    return this;
  }

  @Override
  public Arrival next(RandomStream random) {
    return ENDLESS;
  }

  @Override
  public boolean files() {
    return false;
  }
}
