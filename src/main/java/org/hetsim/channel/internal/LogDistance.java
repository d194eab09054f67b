package org.hetsim.channel.internal;

import java.util.OptionalDouble;
import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.channel.PathLoss;
import org.hetsim.channel.PathLossModel;

/** L = L0 + slope · log10(d / d0), and the models of that form. */
public record LogDistance(
    double referenceLossDb,
    double referenceMetres,
    double slopeDb,
    double leastMetres,
    double sigmaDb,
    OptionalDouble frequencyHz)
    implements PathLoss {

  static final double LIGHT_METRES_PER_SECOND = 299_792_458;

  /** The carrier of TR 36.814, from which the paper has its line too. */
  private static final OptionalDouble TWO_GIGAHERTZ = OptionalDouble.of(2e9);

  @Override
  public double lossDb(Geometry geometry) {
    return referenceLossDb + slopeDb * Math.log10(geometry.distanceMetres() / referenceMetres);
  }

  @Override
  public Range range() {
    return new Range(leastMetres, Double.POSITIVE_INFINITY, false);
  }

  @Override
  public Clutter clutter(boolean lineOfSight) {
    return new Clutter(sigmaDb, 50);
  }

  /** Equation 1 of the paper. */
  public static final class Paper implements PathLossModel {
    @Override
    public Declaration declaration() {
      return Declaration.of("paper", "128 + 37.6 log10(d / km) from 35 m, with sigma 8 dB.");
    }

    @Override
    public PathLoss create(Arguments arguments) {
      return new LogDistance(128, 1000, 37.6, 35, 8, TWO_GIGAHERTZ);
    }
  }

  /** The macro model of 3GPP TR 36.814. */
  public static final class Macro implements PathLossModel {
    @Override
    public Declaration declaration() {
      return Declaration.of(
          "3gpp-macro", "TR 36.814 at 2 GHz: 128.1 + 37.6 log10(d / km) from 35 m, sigma 8 dB.");
    }

    @Override
    public PathLoss create(Arguments arguments) {
      return new LogDistance(128.1, 1000, 37.6, 35, 8, TWO_GIGAHERTZ);
    }
  }

  /** The pico model of 3GPP TR 36.814. */
  public static final class Pico implements PathLossModel {
    @Override
    public Declaration declaration() {
      return Declaration.of(
          "3gpp-pico", "TR 36.814 at 2 GHz: 140.7 + 36.7 log10(d / km) from 10 m, sigma 10 dB.");
    }

    @Override
    public PathLoss create(Arguments arguments) {
      return new LogDistance(140.7, 1000, 36.7, 10, 10, TWO_GIGAHERTZ);
    }
  }

  /** Friis's equation with isotropic antennas. */
  public static final class FreeSpace implements PathLossModel {
    private static final Parameter<Double> FREQUENCY =
        Parameter.number("frequency", Dimension.FREQUENCY, "The carrier.")
            .orElse("2 GHz")
            .within(1e6, 1e12);

    @Override
    public Declaration declaration() {
      return Declaration.of("free-space", "Friis: 20 log10(4 pi d f / c) from 1 m.", FREQUENCY);
    }

    @Override
    public PathLoss create(Arguments arguments) {
      double wavelengthMetres = LIGHT_METRES_PER_SECOND / arguments.get(FREQUENCY);
      return new LogDistance(
          20 * Math.log10(4 * Math.PI / wavelengthMetres),
          1,
          20,
          1,
          8,
          OptionalDouble.of(arguments.get(FREQUENCY)));
    }
  }

  /** The general form. */
  public static final class General implements PathLossModel {
    private static final Parameter<Double> EXPONENT =
        Parameter.number("exponent", Dimension.NUMBER, "The path-loss exponent n.")
            .orElse("3.76")
            .within(1, 8);
    private static final Parameter<Double> LOSS =
        Parameter.number("reference_loss", Dimension.RATIO, "The loss L0 at d0.")
            .orElse("15.2 dB")
            .within(0, 200);
    private static final Parameter<Double> DISTANCE =
        Parameter.number("reference_distance", Dimension.LENGTH, "d0, also the least distance.")
            .orElse("1 m")
            .within(0.01, 1e5);

    @Override
    public Declaration declaration() {
      return Declaration.of(
          "log-distance",
          "L0 + 10 n log10(d / d0). The defaults give the paper's line.",
          EXPONENT,
          LOSS,
          DISTANCE);
    }

    @Override
    public PathLoss create(Arguments arguments) {
      double metres = arguments.get(DISTANCE);
      return new LogDistance(
          arguments.get(LOSS),
          metres,
          10 * arguments.get(EXPONENT),
          metres,
          8,
          OptionalDouble.empty());
    }
  }
}
