package org.hetsim.scenario.internal;

import java.util.List;
import java.util.Map;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.attribute.internal.Units;
import org.hetsim.handover.Handover;
import org.hetsim.mobility.internal.files.GeoOrigin;
import org.hetsim.network.internal.spec.Action;
import org.hetsim.network.internal.spec.Channel;
import org.hetsim.network.internal.spec.Frame;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.spec.Uplink;
import org.hetsim.scenario.internal.tree.Value;

/** Reads the keys that describe one network: all but those of the study. */
final class NetworkReader {
  private static final int MOST_BLOCKS = 1_000_000_000;

  static final Parameter<Double> SUBBLOCK =
      Parameter.number(
              "subblock",
              Dimension.TIME,
              "The time for which the fading, the schedule and the powers hold.")
          .orElse("1 ms")
          .within(1e-6, 3600);
  static final Parameter<Integer> SUBBLOCKS =
      Parameter.integer(
              "subblocks_per_block",
              "How many subblocks make a block, for which positions and shadowing hold. It is the"
                  + " paper's J.")
          .orElse("20")
          .within(1, 100_000);
  static final Parameter<Double> DURATION =
      Parameter.number(
              "duration",
              Dimension.TIME,
              "How long each replication lasts, rounded up to whole blocks. The word sensing ends"
                  + " it with the first sensing phase.")
          .orElse("400 blocks")
          .within(1e-6, 1e9);
  static final Parameter<Double> WARM_UP =
      Parameter.number(
              "warm_up",
              Dimension.TIME,
              "The first part of the duration, which counts in no metric.")
          .optional()
          .within(0, 1e9);
  static final Parameter<Double> MARGIN =
      Parameter.number(
              "margin",
              Dimension.RATIO,
              "How far below its target a user's SINR may fall before that is an outage.")
          .orElse("3 dB")
          .within(0, 100);
  static final Parameter<Double> LATITUDE =
      Parameter.number("latitude", Dimension.ANGLE, "North of the equator, such as 45.27 deg.")
          .within(-90, 90);
  static final Parameter<Double> LONGITUDE =
      Parameter.number("longitude", Dimension.ANGLE, "East of Greenwich, such as 13.71 deg.")
          .within(-180, 180);

  private NetworkReader() {}

  static NetworkSpec read(Section root, long seed) {
    Binding binding = root.binding;
    // Reserves the duration's place in the resolved scenario. It is read when the nodes are known.
    root.resolve("duration", new Value.Nothing(root.origin()));
    Frame frame = frame(root.section("frame"));
    binding.units = frame.units();
    binding.origin = null;
    if (root.has("origin")) {
      Section origin = root.section("origin");
      binding.origin =
          new GeoOrigin(origin.find(LATITUDE).orElse(0.0), origin.find(LONGITUDE).orElse(0.0));
    }
    Channel channel = ChannelReader.read(root.section("channel"));
    double marginDb = root.section("outage").get(MARGIN);
    Settings.Chosen<Handover> handover = HandoverReader.read(root, frame);
    Uplink uplink = root.has("uplink") ? ChannelReader.uplink(root, channel) : null;
    boolean hasMacroCells = !root.given().entries(Role.MACRO_CELL.section()).isEmpty();
    SettingsReader settings =
        new SettingsReader(
            frame, marginDb, uplink != null, !Double.isNaN(channel.bandwidthHz()), hasMacroCells);
    Nodes nodes = GroupReader.read(root, settings);
    int blocks = blocks(root, frame, nodes.groups);
    List<Action> script = ScriptReader.read(root, nodes, settings, blocks);
    NetworkSpec spec =
        new NetworkSpec(
            seed,
            withWarmUp(root, frame, blocks),
            blocks,
            channel,
            uplink,
            marginDb,
            handover,
            List.copyOf(nodes.buildings),
            List.copyOf(nodes.groups),
            script,
            ControlReader.read(root, frame, nodes.groups),
            Map.of());
    Consistency.check(spec, nodes, root);

    return PluginMetrics.added(spec, root);
  }

  private static Frame frame(Section section) {
    section.binding.units = Units.plain();
    double micros = section.get(SUBBLOCK) * 1e6;
    if (Math.abs(micros - Math.rint(micros)) > 1e-6) {
      section.fault("subblock", "it is not a whole number of microseconds", "Round it.");
    }
    return new Frame(Math.round(micros), section.get(SUBBLOCKS));
  }

  private static Frame withWarmUp(Section root, Frame frame, int blocks) {
    double given = root.find(WARM_UP).orElse(0.0) / frame.seconds(1);
    double whole = Math.max(0, Math.ceil(given - 1e-6));
    if (blocks > 0 && whole >= blocks) {
      root.fault(
          "warm_up",
          "it takes up the whole duration of " + blocks + " blocks",
          "Shorten it, or lengthen the duration.");
    } else if (whole - given > 1e-6) {
      root.binding.warnings.add("The warm-up is not a whole number of blocks, and was rounded up.");
    }
    return new Frame(frame.subblockMicros(), frame.subblocks(), (int) whole);
  }

  private static int blocks(Section root, Frame frame, List<Group> groups) {
    double blocks = 0;
    if (root.says("duration", "sensing")) {
      for (Group group : groups) {
        for (int member = 0; group.role() == Role.SMALL_CELL && member < group.count(); member++) {
          if (group.member(member).settings() instanceof Settings.SmallCell cell
              && cell.cycle().sensingBlocks() > 0) {
            blocks =
                Math.max(
                    blocks,
                    (double) (cell.cycle().delayBlocks(member) + cell.cycle().sensingBlocks()));
          }
        }
      }
      if (blocks == 0) {
        root.fault("duration", "no small cell senses", "Give the duration as a time.");
      }
    } else {
      blocks = root.get(DURATION) / frame.seconds(1);
    }
    double whole = Math.max(1, Math.ceil(blocks - 1e-6));
    if (whole > MOST_BLOCKS || whole * frame.seconds(1) > 2e9) {
      root.fault(
          "duration",
          "it is longer than the limit of " + MOST_BLOCKS + " blocks or 1e9 s",
          "Shorten it.");
    } else if (blocks > 0 && whole - blocks > 1e-6) {
      root.binding.warnings.add(
          "The duration is not a whole number of blocks, and was rounded up.");
    }
    return (int) Math.min(whole, MOST_BLOCKS);
  }
}
