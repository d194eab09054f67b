package org.hetsim.scenario.internal;

import static org.hetsim.scenario.internal.Key.key;
import static org.hetsim.scenario.internal.Key.map;
import static org.hetsim.scenario.internal.Key.model;
import static org.hetsim.scenario.internal.Key.text;

import java.util.List;
import org.hetsim.scenario.internal.Form.Fields;
import org.hetsim.scenario.internal.Form.Free;
import org.hetsim.scenario.internal.Form.Items;
import org.hetsim.scenario.internal.Form.Named;

/**
 * Where each key outside a node stands. {@code KeysTest} holds this to what the readers ask for.
 */
final class ScenarioKeys {
  /** A map from dotted paths to the values that they are to have. */
  private static final Form PATHS = new Named(new Free());

  private static final Fields LINKS =
      Fields.titled(
          "Links",
          model(Kind.PATH_LOSS, "The mean loss over a distance."),
          model(Kind.SHADOWING, "The slow random change about that mean."),
          model(Kind.FADING, "The fast random change, from subblock to subblock."));

  private static final Fields CHANNEL =
      Fields.titled(
              "Channel",
              key(ChannelReader.NOISE)
                  .or(Fields.of(key(ChannelReader.BANDWIDTH), key(ChannelReader.NOISE_FIGURE))),
              key(
                  "macro_to_small",
                  "Other models for the links from macro cells to small cells.",
                  LINKS),
              key(
                  "small_to_user",
                  "Other models for the links from small cells to users of any kind.",
                  LINKS),
              key("small_to_small", "Other models for the links between small cells.", LINKS))
          .with(LINKS);

  private static final Fields UPLINK =
      Fields.titled(
          "Uplink",
          model(Kind.UPLINK_POWER, "How a user sets its power."),
          key(ChannelReader.USER_POWER),
          key(
              "noise",
              "The noise at a cell, on one channel. It and its bandwidth default to the"
                  + " downlink's.",
              new Form.Plain(ChannelReader.NOISE.optional()),
              Fields.of(key(ChannelReader.BANDWIDTH), key(ChannelReader.NOISE_FIGURE))));

  private static final Fields BUILDING =
      Fields.titled(
          "Building",
          key(BuildingReader.MODEL),
          key(BuildingReader.COUNT),
          PositionKeys.POSITION,
          key(BuildingReader.COLUMNS),
          key(BuildingReader.ROWS),
          key(BuildingReader.FLOORS),
          key(BuildingReader.INNER_WALL),
          key(BuildingReader.OUTER_WALL));

  private static final Fields SCRIPT_LINE =
      Fields.titled(
          "Script line",
          key(ScriptReader.AT),
          text("move", "The node, group or member that moves."),
          key(ScriptReader.TO),
          key(ScriptReader.SPEED),
          text("join", "The node, group or member that joins the network."),
          text("leave", "The node, group or member that leaves it."),
          key("set", "New values for keys of nodes, by their paths.", PATHS));

  private static final Fields RANGE =
      Fields.of(
          text("from", "The first value."),
          text("to", "The last value."),
          text("step", "From one value to the next."));

  private static final Fields GOAL =
      Fields.titled(
          "Goal",
          text(
              "maximise",
              "The result that is to be greatest, such as su.throughput or ue.bitrate.p5."),
          text("minimise", "The result that is to be least."),
          key("at_most", "Upper limits on results, such as {mu.outage_shared: 5 %}.", PATHS),
          key("at_least", "Lower limits on results.", PATHS));

  static final Fields ALL =
      Fields.titled(
          "Top level",
          key(DesignReader.VERSION),
          text("name", "Names the result folder. Without it, the file's name."),
          key(DesignReader.SEED),
          key(DesignReader.REPLICATIONS),
          key(NetworkReader.DURATION).orWord("sensing"),
          key(NetworkReader.WARM_UP),
          map(
              "frame",
              "The two steps of time.",
              key(NetworkReader.SUBBLOCK),
              key(NetworkReader.SUBBLOCKS)),
          map(
              "origin",
              "The place on Earth that is [0 m, 0 m]. Without it, the centre of the first file in"
                  + " degrees.",
              key(NetworkReader.LATITUDE),
              key(NetworkReader.LONGITUDE)),
          key("channel", "The noise, and the laws of the links.", CHANNEL),
          map("outage", "What counts as an outage.", key(NetworkReader.MARGIN)),
          model(Kind.HANDOVER, "When a user changes its cell."),
          key("uplink", "Turns the uplink on. An empty map gives it its defaults.", UPLINK),
          key("buildings", "Blocks of flats, by name.", new Named(BUILDING)),
          key(
              "macro_cells",
              "Macro cells, and groups of them, by name.",
              new Named(NodeKeys.MACRO_CELL)),
          key(
              "small_cells",
              "Small cells, and groups of them, by name.",
              new Named(NodeKeys.SMALL_CELL)),
          key("users", "Users whom any cell may serve, by name.", new Named(NodeKeys.USER)),
          key(
              "macro_users",
              "Users whom only a macro cell may serve, by name.",
              new Named(NodeKeys.USER)),
          key(
              "small_users",
              "Users whom only a small cell may serve, by name.",
              new Named(NodeKeys.USER)),
          model(
                  Kind.CONTROLLER,
                  "Sets the powers of several cells together. Without the key, each follows its own"
                      + " rule.",
                  key(
                      ControlReader.CELLS,
                      "The groups whose powers it sets. Without it, all.",
                      new Items(Form.TEXT),
                      Form.TEXT),
                  key(ControlReader.DELAY),
                  key(ControlReader.EVERY))
              .orWord("none"),
          key("script", "Changes at given times.", new Items(SCRIPT_LINE)),
          key(
              "sweep",
              "For each path, the values that it takes in turn. Paths joined by commas take the"
                  + " same ones.",
              new Named(List.of(new Items(new Free()), RANGE))),
          key(
              "variants",
              "Cases to compare with the first, by name. Each sets some paths.",
              new Named(PATHS)),
          key(
              "pools",
              "Groups whose results are also given together, by the pool's name.",
              new Named(new Items(Form.TEXT))),
          map(
              "precision",
              "Adds replications until a result's interval is narrow enough.",
              key(Precision.METRIC),
              text("half_width", "Half the width of that interval, in the result's unit."),
              key(Precision.MOST)),
          key("goal", "Names the best case.", GOAL),
          key(
              "inputs",
              "Written by hetsim in a result folder: where its copy of each file is.",
              PATHS));

  private ScenarioKeys() {}
}
