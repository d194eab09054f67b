package org.hetsim.scenario.internal;

import java.util.OptionalDouble;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.channel.internal.Indoor;
import org.hetsim.channel.internal.IsotropicAntenna;
import org.hetsim.estimation.Estimator;
import org.hetsim.estimation.internal.Detector;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.network.internal.spec.Frame;
import org.hetsim.network.internal.spec.Rate;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.policy.Policy;
import org.hetsim.power.PowerControl;
import org.hetsim.power.internal.Clpc;
import org.hetsim.scheduling.UserScheduler;
import org.hetsim.traffic.Traffic;
import org.hetsim.traffic.internal.FullBuffer;

/** Reads the keys that belong to one kind of node. */
final class SettingsReader {
  private static final int MOST_DELAY_SUBBLOCKS = 10_000;
  private static final long MOST_WINDOW_SUBBLOCKS = 100_000_000;

  private static final Parameter<Double> RADIUS =
      Parameter.number("radius", Dimension.LENGTH, "").optional().within(1, 1e6);
  private static final Parameter<Integer> CHANNELS =
      Parameter.integer("channels", "").orElse("1").within(1, 10_000);
  private static final Parameter<Double> MAX_POWER =
      Parameter.number("max_power", Dimension.POWER, "");
  private static final Parameter<Double> REFERENCE_POWER =
      Parameter.number("reference_power", Dimension.POWER, "").orElse("20 dBm");
  private static final Parameter<Double> TARGET_SNR =
      Parameter.number("target_snr", Dimension.RATIO, "").within(-100, 100);
  private static final Parameter<Integer> CHANNEL =
      Parameter.integer("channel", "").optional().within(1, 10_000);
  private static final Parameter<Double> WALL_LOSS =
      Parameter.number("wall_loss", Dimension.RATIO, "").orElse("0 dB").within(0, 100);
  private static final Parameter<String> IDENTIFY =
      Parameter.choice("identify", "", "control-channel", "none").orElse("control-channel");
  private static final Parameter<Integer> BLOCKS =
      Parameter.integer("blocks", "").orElse("200").within(0, 1e9);
  private static final Parameter<Integer> TRANSMIT_BLOCKS =
      Parameter.integer("transmit_blocks", "").optional().within(0, 1e9);
  private static final Parameter<Integer> START_BLOCKS =
      Parameter.integer("start_blocks", "").optional().within(0, 1e9);
  private static final Parameter<Integer> STAGGER_BLOCKS =
      Parameter.integer("stagger_blocks", "").optional().within(0, 1e9);
  private static final Parameter<Double> SIGMA =
      Parameter.number("sigma", Dimension.RATIO, "").optional().within(0, 30);
  private static final Parameter<Double> MACRO_DISTANCE =
      Parameter.number("macro_distance", Dimension.LENGTH, "").optional().within(0, 1e6);

  private SettingsReader() {}

  static Settings read(Section node, Role role, Placement placement, Frame frame) {
    return switch (role) {
      case MACRO_CELL -> macroCell(node, placement, frame);
      case MACRO_USER ->
          user(
              node.get(TARGET_SNR.orElse("10 dB")),
              node.find(CHANNEL).orElse(0),
              new Rate.Logarithmic(1, 0, Double.POSITIVE_INFINITY),
              Settings.Attach.HOME);
      case SMALL_CELL -> smallCell(node, frame);
      case SMALL_USER -> user(10, 0, Choice.read(node, Kind.RATE).part(), Settings.Attach.FIXED);
    };
  }

  private static Settings user(double targetDb, int channel, Rate rate, Settings.Attach attach) {
    Traffic traffic = new FullBuffer();
    return new Settings.User(
        targetDb,
        channel,
        rate,
        attach,
        Indoor.NONE,
        new Settings.Chosen<>("full-buffer", "", traffic, () -> traffic));
  }

  private static Settings.Service service(
      double maxDbm,
      double referenceDbm,
      boolean fullLoad,
      Settings.Chosen<UserScheduler> scheduler) {
    return new Settings.Service(
        1,
        0,
        IsotropicAntenna.PLAIN,
        maxDbm,
        referenceDbm,
        0,
        fullLoad,
        scheduler,
        Settings.Blank.NEVER);
  }

  private static Settings macroCell(Section node, Placement placement, Frame frame) {
    double usualMetres =
        placement instanceof Placement.Grid grid
            ? grid.layout().spacingMetres() / Math.sqrt(3)
            : 500;
    double radiusMetres = node.find(RADIUS).orElse(usualMetres);
    int channels = node.get(CHANNELS);
    double maxDbm =
        node.says("max_power", "none")
            ? Double.POSITIVE_INFINITY
            : node.find(MAX_POWER.optional()).orElse(Double.POSITIVE_INFINITY);
    double referenceDbm = node.get(REFERENCE_POWER);
    Settings.Chosen<PowerControl> control = Choice.read(node, Kind.POWER_CONTROL).forEachNode();
    OptionalDouble fixed = control.sample().fixedDbm();
    double delay =
        control.sample() instanceof Clpc clpc ? clpc.delaySeconds() / frame.subblockSeconds() : 0;
    if (Math.abs(delay - Math.rint(delay)) > 1e-6 || delay > MOST_DELAY_SUBBLOCKS) {
      node.fault(
          "power_control",
          "the delay is " + Numbers.text(delay) + " subblocks",
          "Make it a whole number of subblocks, up to the limit of " + MOST_DELAY_SUBBLOCKS + ".");
    }
    return new Settings.MacroCell(
        service(maxDbm, referenceDbm, false, Choice.read(node, Kind.SCHEDULER).forEachNode()),
        radiusMetres,
        channels,
        control,
        fixed.isPresent() ? fixed.getAsDouble() : null);
  }

  private static Settings smallCell(Section node, Frame frame) {
    double maxDbm = node.get(MAX_POWER.orElse("20 dBm"));
    double wallDb = node.get(WALL_LOSS);
    Settings.Cycle cycle = cycle(node.section("sensing"), frame);
    boolean identifies = !node.get(IDENTIFY).equals("none");
    Detector receiver = Choice.read(node, Kind.RECEIVER).part();
    Choice<Estimator> estimator = Choice.read(node, Kind.ESTIMATOR);
    Choice<Policy> policy = Choice.read(node, Kind.POLICY);
    UserScheduler turns = now -> (int) (now.turn() % now.size());
    return new Settings.SmallCell(
        service(maxDbm, maxDbm, true, new Settings.Chosen<>("round-robin", "", turns, () -> turns)),
        wallDb,
        cycle,
        identifies,
        receiver,
        estimator.forEachNode(),
        policy.forEachNode(),
        policy.outageTarget(),
        node.has("assume")
            ? assumptions(node.section("assume"))
            : new Settings.Assumptions(null, null, null, null, false));
  }

  private static Settings.Cycle cycle(Section sensing, Frame frame) {
    int blocks = sensing.get(BLOCKS);
    if ((long) blocks * frame.subblocks() > MOST_WINDOW_SUBBLOCKS) {
      sensing.fault(
          "blocks",
          "the sensing window is longer than the limit of " + MOST_WINDOW_SUBBLOCKS + " subblocks",
          "Sense for fewer blocks.");
    }
    int transmit = sensing.find(TRANSMIT_BLOCKS).orElse(Integer.MAX_VALUE);
    return new Settings.Cycle(
        blocks,
        blocks == 0 ? Integer.MAX_VALUE : transmit,
        sensing.find(START_BLOCKS).orElse(0),
        sensing.find(STAGGER_BLOCKS).orElse(0));
  }

  private static Settings.Assumptions assumptions(Section assume) {
    boolean fromMcs = assume.says("target_snr", "from-mcs");
    return new Settings.Assumptions(
        assume.has("path_loss") ? Choice.read(assume, Kind.PATH_LOSS).part() : null,
        assume.find(SIGMA).orElse(null),
        assume.find(MACRO_DISTANCE).orElse(null),
        fromMcs ? null : assume.find(TARGET_SNR.optional()).orElse(null),
        fromMcs);
  }
}
