package org.hetsim.channel.internal;

import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.channel.PathLoss;
import org.hetsim.channel.PathLossModel;

/** The UMa, UMi street canyon and InH office models of 3GPP TR 38.901, section 7.4. */
public record Tr38901(Site site, double frequencyHz, String condition) implements PathLoss {
  private static final Parameter<Double> FREQUENCY =
      Parameter.number("frequency", Dimension.FREQUENCY, "The carrier.")
          .orElse("2 GHz")
          .within(0.5e9, 100e9);
  private static final Parameter<String> CONDITION =
      Parameter.choice(
              "condition",
              "Line of sight; random draws it for each link with the report's probability.",
              "los",
              "nlos",
              "random")
          .orElse("random");

  /** The report's scenarios. */
  public enum Site {
    UMA,
    UMI,
    INH
  }

  @Override
  public double lossDb(Geometry geometry) {
    double ground = geometry.distanceMetres();
    double receiver = geometry.receiverHeightMetres();
    double rise = geometry.transmitterHeightMetres() - receiver;
    double logD = 0.5 * Math.log10(ground * ground + rise * rise);
    double logF = Math.log10(frequencyHz / 1e9);
    // The effective environment height is 1 m, which the report gives for receivers below 13 m.
    double breakpoint =
        4
            * Math.max(0.01, geometry.transmitterHeightMetres() - 1)
            * Math.max(0.01, receiver - 1)
            * frequencyHz
            / LogDistance.LIGHT_METRES_PER_SECOND;
    boolean near = ground <= breakpoint;
    double knee = near ? 0 : Math.log10(breakpoint * breakpoint + rise * rise);
    double clear =
        20 * logF
            + switch (site) {
              case UMA -> 28 + (near ? 22 * logD : 40 * logD - 9 * knee);
              case UMI -> 32.4 + (near ? 21 * logD : 40 * logD - 9.5 * knee);
              case INH -> 32.4 + 17.3 * logD;
            };
    if (geometry.lineOfSight()) {
      return clear;
    }
    double blocked =
        switch (site) {
          case UMA -> 13.54 + 39.08 * logD + 20 * logF - 0.6 * (receiver - 1.5);
          case UMI -> 22.4 + 35.3 * logD + 21.3 * logF - 0.3 * (receiver - 1.5);
          case INH -> 17.3 + 38.3 * logD + 24.9 * logF;
        };
    return Math.max(clear, blocked);
  }

  @Override
  public double lineOfSightProbability(double metres) {
    if (!condition.equals("random")) {
      return condition.equals("los") ? 1 : 0;
    }
    if (site == Site.INH) {
      return metres < 6.5
          ? Math.min(1, Math.exp(-(metres - 1.2) / 4.7))
          : 0.32 * Math.exp(-(metres - 6.5) / 32.6);
    }
    double decayMetres = site == Site.UMA ? 63 : 36;
    return metres <= 18 ? 1 : 18 / metres + Math.exp(-metres / decayMetres) * (1 - 18 / metres);
  }

  @Override
  public Range range() {
    return site == Site.INH ? new Range(1, 150, true) : new Range(10, 5000, false);
  }

  @Override
  public Clutter clutter(boolean lineOfSight) {
    return switch (site) {
      case UMA -> lineOfSight ? new Clutter(4, 37) : new Clutter(6, 50);
      case UMI -> lineOfSight ? new Clutter(4, 10) : new Clutter(7.82, 13);
      case INH -> lineOfSight ? new Clutter(3, 10) : new Clutter(8.03, 6);
    };
  }

  private abstract static class Declared implements PathLossModel {
    private final Site site;
    private final Declaration declaration;

    Declared(Site site, String name, String help) {
      this.site = site;
      this.declaration = Declaration.of(name, help, FREQUENCY, CONDITION);
    }

    @Override
    public Declaration declaration() {
      return declaration;
    }

    @Override
    public PathLoss create(Arguments arguments) {
      return new Tr38901(site, arguments.get(FREQUENCY), arguments.get(CONDITION));
    }
  }

  /** Urban macro. */
  public static final class Uma extends Declared {
    public Uma() {
      super(Site.UMA, "3gpp-uma", "TR 38.901 urban macro, 10 m to 5 km, for cells 25 m high.");
    }
  }

  /** Urban micro, street canyon. */
  public static final class Umi extends Declared {
    public Umi() {
      super(Site.UMI, "3gpp-umi", "TR 38.901 street canyon, 10 m to 5 km, for cells 10 m high.");
    }
  }

  /** Indoor hotspot, mixed office. */
  public static final class Inh extends Declared {
    public Inh() {
      super(Site.INH, "3gpp-inh", "TR 38.901 mixed office, 1 m to 150 m, for cells 3 m high.");
    }
  }
}
