package org.hetsim.traffic.internal;

import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.random.RandomStream;
import org.hetsim.traffic.Traffic;
import org.hetsim.traffic.TrafficModel;

/** Packets at even gaps. The first comes at a random time, so that users are not in step. */
public final class ConstantBitrate implements Traffic {
  private final double bits;
  private final double gapSeconds;
  private boolean started;

  private ConstantBitrate(double bits, double gapSeconds) {
    this.bits = bits;
    this.gapSeconds = gapSeconds;
  }

  @Override
  public Arrival next(RandomStream random) {
    double share = started ? 1 : 1 - random.uniform();
    started = true;
    return new Arrival(share * gapSeconds, bits);
  }

  @Override
  public boolean files() {
    return false;
  }

  /** The declaration. */
  public static final class Declared implements TrafficModel {
    private static final Parameter<Double> BITRATE =
        Parameter.number("bitrate", Dimension.BIT_RATE, "For each user.").within(0, 1e11);
    private static final Parameter<Double> PACKET =
        Parameter.number("packet", Dimension.SIZE, "The size of the pieces in which it arrives.")
            .orElse("1500 B")
            .within(1, 1e9);

    @Override
    public Declaration declaration() {
      return Declaration.of("constant", "A steady stream of packets.", BITRATE, PACKET);
    }

    @Override
    public Traffic create(Arguments arguments) {
      double bits = Byte.SIZE * arguments.get(PACKET);
      return new ConstantBitrate(bits, bits / arguments.get(BITRATE));
    }
  }
}
