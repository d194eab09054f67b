package org.hetsim.channel.internal;

import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.channel.Antenna;
import org.hetsim.channel.AntennaModel;

/** The same gain in all directions, so that a link need not work out its angles. */
public record IsotropicAntenna(double gainDb) implements Antenna {
  /** The antenna of a node that names none. */
  public static final IsotropicAntenna PLAIN = new IsotropicAntenna(0);

  @Override
  public double gainDb(double azimuthDegrees, double belowHorizonDegrees) {
    return gainDb;
  }

  /** The declaration. */
  public static final class Declared implements AntennaModel {
    private static final Parameter<Double> GAIN =
        Parameter.number("gain", Dimension.RATIO, "The gain.").orElse("0 dB").within(-50, 50);

    @Override
    public Declaration declaration() {
      return Declaration.of("isotropic", "The same gain in all directions.", GAIN);
    }

    @Override
    public Antenna create(Arguments arguments) {
      return new IsotropicAntenna(arguments.get(GAIN));
    }
  }
}
