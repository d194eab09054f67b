package org.hetsim.traffic.internal;

import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.traffic.Traffic;
import org.hetsim.traffic.TrafficModel;

/** FTP model 3 of 3GPP TR 36.814. */
public final class Ftp implements TrafficModel {
  private static final Parameter<Double> SIZE =
      Parameter.number("size", Dimension.SIZE, "Of each file.").orElse("0.5 MB").within(1, 1e13);
  private static final Parameter<Double> RATE =
      Parameter.number("rate", Dimension.EVENT_RATE, "Files for each user.").within(0, 1e6);

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "ftp", "Files of one size, arriving for each user as a Poisson process.", SIZE, RATE);
  }

  @Override
  public Traffic create(Arguments arguments) {
    double bits = Byte.SIZE * arguments.get(SIZE);
    double perSecond = arguments.get(RATE);
    return random -> new Traffic.Arrival(random.exponential() / perSecond, bits);
  }
}
