package org.hetsim.scenario.internal;

import java.util.OptionalDouble;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.channel.Antenna;
import org.hetsim.channel.internal.IsotropicAntenna;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.network.internal.spec.Frame;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.power.PowerControl;
import org.hetsim.power.internal.Clpc;

/** Reads the keys that cells of both tiers have, and those of a macro cell. */
final class CellReader {
  static final Parameter<Double> MAX_POWER =
      Parameter.number("max_power", Dimension.POWER, "The most that it sends on one channel.");

  private static final int MOST_DELAY_SUBBLOCKS = 10_000;

  /** The reference power of a macro cell whose power follows its users. */
  private static final double CLPC_REFERENCE_DBM = 20;

  private static final String BLANK_EXAMPLE = "Write, say, {subblocks: 1, of: 4}.";

  static final Parameter<Double> RADIUS =
      Parameter.number(
              "radius",
              Dimension.LENGTH,
              "How far from it policies expect its users: 500 m, or in a hexagonal layout the"
                  + " spacing over the square root of 3.")
          .optional()
          .within(1, 1e6);
  static final Parameter<Integer> CHANNELS =
      Parameter.integer(
              "channels",
              "How many channels it has. A small cell has those of the macro cell that it listens"
                  + " to.")
          .orElse("1")
          .within(1, 10_000);
  static final Parameter<String> CHANNEL_USE =
      Parameter.choice(
              "channel_use",
              "With one, each user is given one channel. With any, each channel's scheduler chooses"
                  + " among all of the cell's users.",
              "one",
              "any")
          .orElse("one");
  static final Parameter<Integer> SECTORS =
      Parameter.integer(
              "sectors",
              "How many equal sectors the site has. Each is a cell of its own, called NAME/1,"
                  + " NAME/2 and so on.")
          .orElse("1")
          .within(1, 36);
  static final Parameter<Double> BEARING =
      Parameter.number(
              "bearing",
              Dimension.ANGLE,
              "Where the first sector faces, anticlockwise from the x axis.")
          .orElse("0 deg")
          .within(-360, 360);
  static final Parameter<Double> REFERENCE_POWER =
      Parameter.number(
              "reference_power",
              Dimension.POWER,
              "The power of the reference signal, by which users choose a cell. Without it, the"
                  + " cell's fixed power; or else 20 dBm for a macro cell and max_power for a small"
                  + " cell.")
          .optional();
  static final Parameter<Double> BIAS =
      Parameter.number(
              "bias",
              Dimension.RATIO,
              "Added to its level when users choose a cell, which expands its range.")
          .orElse("0 dB")
          .within(-200, 200);
  static final Parameter<String> LOAD =
      Parameter.choice(
          "load",
          "With users it is silent while it has no data to send. With full it is always on, for"
              + " which a macro cell needs a fixed power.",
          "users",
          "full");
  static final Parameter<Integer> BLANK_SUBBLOCKS =
      Parameter.integer("subblocks", "How many subblocks at the start of each run are blank.")
          .within(0, 1e9);
  static final Parameter<Integer> BLANK_OF =
      Parameter.integer("of", "The length of a run, in subblocks.").within(1, 1e9);

  private CellReader() {}

  static Settings macroCell(Section node, Placement placement, Frame frame) {
    double usualMetres =
        placement instanceof Placement.Grid grid
            ? grid.layout().spacingMetres() / Math.sqrt(3)
            : 500;
    double radiusMetres = node.find(RADIUS).orElse(usualMetres);
    int channels = node.get(CHANNELS);
    boolean anyChannel = node.get(CHANNEL_USE).equals("any");
    double maxDbm =
        node.says("max_power", "none")
            ? Double.POSITIVE_INFINITY
            : node.find(MAX_POWER.optional()).orElse(Double.POSITIVE_INFINITY);
    Settings.Chosen<PowerControl> control = Choice.read(node, Kind.POWER_CONTROL).forEachNode();
    double delay =
        control.sample() instanceof Clpc clpc ? clpc.delaySeconds() / frame.subblockSeconds() : 0;
    if (Math.abs(delay - Math.rint(delay)) > 1e-6 || delay > MOST_DELAY_SUBBLOCKS) {
      node.fault(
          "power_control",
          "the delay is " + Numbers.text(delay) + " subblocks",
          "Make it a whole number of subblocks, up to the limit of " + MOST_DELAY_SUBBLOCKS + ".");
    }
    OptionalDouble fixed = control.sample().fixedDbm();
    double referenceDbm =
        fixed.isPresent() ? Math.min(maxDbm, fixed.getAsDouble()) : CLPC_REFERENCE_DBM;
    Settings.Service service = service(node, maxDbm, referenceDbm, "users");
    if (service.fullLoad() && fixed.isEmpty()) {
      node.fault(
          "load",
          "a closed loop has no power to hold while it serves nobody",
          "Use 'load: users', or 'power_control: {model: fixed, power: 46 dBm}'.");
    }
    return new Settings.MacroCell(
        service,
        radiusMetres,
        channels,
        anyChannel,
        control,
        fixed.isPresent() ? fixed.getAsDouble() : null);
  }

  /**
   * Reads the keys of both tiers.
   *
   * @param referenceDbm where none is given. It follows from other keys, which a variant or the
   *     script may change, so the resolved scenario leaves it out
   */
  static Settings.Service service(Section node, double maxDbm, double referenceDbm, String load) {
    int sectors = node.get(SECTORS);
    double bearingDegrees = node.get(BEARING);
    Antenna antenna = Choice.read(node, Kind.ANTENNA).part();
    if (sectors > 1 && antenna instanceof IsotropicAntenna) {
      node.binding.warnings.add(
          "The sectors of "
              + node.path
              + " have isotropic antennas, so each covers the same ground and jams the others. Set"
              + " its antenna to 3gpp-36814 or 3gpp-38901.");
    }
    return new Settings.Service(
        sectors,
        bearingDegrees,
        antenna,
        maxDbm,
        node.find(REFERENCE_POWER).orElse(referenceDbm),
        node.get(BIAS),
        node.get(LOAD.orElse(load)).equals("full"),
        Choice.read(node, Kind.SCHEDULER).forEachNode(),
        blank(node),
        EnergyReader.energy(node));
  }

  private static Settings.Blank blank(Section node) {
    Section blank = node.sectionIfOn("blank", BLANK_EXAMPLE).orElse(null);
    if (blank == null) {
      return Settings.Blank.NEVER;
    }
    int subblocks = blank.find(BLANK_SUBBLOCKS).orElse(0);
    int of = blank.find(BLANK_OF).orElse(Integer.MAX_VALUE);
    if (subblocks > of) {
      blank.fault("subblocks", "it is more than 'of'", BLANK_EXAMPLE);
    }
    return new Settings.Blank(subblocks, of);
  }
}
