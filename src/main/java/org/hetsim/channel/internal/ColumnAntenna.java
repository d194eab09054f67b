package org.hetsim.channel.internal;

import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.channel.Antenna;
import org.hetsim.channel.AntennaModel;

/**
 * A vertical column of the elements of 3GPP TR 38.901, section 7.3. Its phases steer it, so the
 * elements themselves keep facing the horizon.
 *
 * @param tiltSine the sine of the angle below the horizon to which it is steered
 */
public record ColumnAntenna(int elements, double spacingWavelengths, double tiltSine)
    implements Antenna {
  private static final double ELEMENT_PEAK_DB = 8;
  private static final double ELEMENT_WIDTH_DEGREES = 65;
  private static final double FRONT_TO_BACK_DB = 30;

  /** A null is this deep, 100 dB, and not infinitely so. */
  private static final double LEAST_FACTOR = 1e-10;

  @Override
  public double gainDb(double azimuthDegrees, double belowHorizonDegrees) {
    double dropDb =
        SectorAntenna.dropDb(azimuthDegrees, ELEMENT_WIDTH_DEGREES)
            + SectorAntenna.dropDb(belowHorizonDegrees, ELEMENT_WIDTH_DEGREES);
    return ELEMENT_PEAK_DB - Math.min(dropDb, FRONT_TO_BACK_DB) + columnDb(belowHorizonDegrees);
  }

  /** The array factor sin²(M x) / (M sin² x), whose limit in a main or grating lobe is M. */
  private double columnDb(double belowHorizonDegrees) {
    double x =
        Math.PI * spacingWavelengths * (tiltSine - Math.sin(Math.toRadians(belowHorizonDegrees)));
    double sine = Math.sin(x);
    double field = Math.abs(sine) < 1e-7 ? elements : Math.sin(elements * x) / sine;
    return 10 * Math.log10(Math.max(LEAST_FACTOR, field * field / elements));
  }

  /** The declaration. */
  public static final class Declared implements AntennaModel {
    private static final Parameter<Integer> ELEMENTS =
        Parameter.integer("elements", "How many stand above each other.")
            .orElse("1")
            .within(1, 1024);
    private static final Parameter<Double> SPACING =
        Parameter.number("spacing", Dimension.NUMBER, "Between elements, in wavelengths.")
            .orElse("0.5")
            .within(0.1, 10);
    private static final Parameter<Double> TILT =
        Parameter.number(
                "tilt",
                Dimension.ANGLE,
                "How far below the horizon the column is steered. One element cannot be.")
            .orElse("0 deg")
            .within(-90, 90);

    @Override
    public Declaration declaration() {
      return Declaration.of(
          "3gpp-38901",
          "TR 38.901: a column of 8 dBi elements, each with a beam 65 deg wide and high.",
          ELEMENTS,
          SPACING,
          TILT);
    }

    @Override
    public Antenna create(Arguments arguments) {
      return new ColumnAntenna(
          arguments.get(ELEMENTS),
          arguments.get(SPACING),
          Math.sin(Math.toRadians(arguments.get(TILT))));
    }
  }
}
