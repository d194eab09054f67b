package org.hetsim.power.internal;

import java.util.OptionalDouble;
import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.power.PowerControl;
import org.hetsim.power.PowerControlModel;

/** No power control. */
public record FixedPower(double powerDbm) implements PowerControl {
  @Override
  public double milliwatts(Need now) {
    return Decibels.toRatio(powerDbm);
  }

  @Override
  public OptionalDouble fixedDbm() {
    return OptionalDouble.of(powerDbm);
  }

  /** The declaration. */
  public static final class Declared implements PowerControlModel {
    private static final Parameter<Double> POWER =
        Parameter.number("power", Dimension.POWER, "The power on each channel.");

    @Override
    public Declaration declaration() {
      return Declaration.of(
          "fixed", "One power. It tells a small cell nothing of the user's distance.", POWER);
    }

    @Override
    public PowerControl create(Arguments arguments) {
      return new FixedPower(arguments.get(POWER));
    }
  }
}
