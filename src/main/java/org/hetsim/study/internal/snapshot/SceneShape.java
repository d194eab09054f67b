package org.hetsim.study.internal.snapshot;

import static org.hetsim.study.internal.snapshot.Fields.flag;
import static org.hetsim.study.internal.snapshot.Fields.index;
import static org.hetsim.study.internal.snapshot.Fields.isNumberOrNull;
import static org.hetsim.study.internal.snapshot.Fields.items;
import static org.hetsim.study.internal.snapshot.Fields.number;
import static org.hetsim.study.internal.snapshot.Fields.numbers;
import static org.hetsim.study.internal.snapshot.Fields.require;
import static org.hetsim.study.internal.snapshot.Fields.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.List;
import java.util.stream.Stream;
import org.hetsim.handover.internal.Outcome;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.study.internal.text.Json;

/**
 * Checks a stored scene, which goes into the page as it is. This is its form.
 *
 * <p>Time is cut into frames of {@code blocks_per_frame} blocks of {@code block_s}; {@code frames}
 * has the block whose state each holds. A <i>series</i> has a value for each frame, or one if it
 * never changes, with null for what does not exist. Channels count from 1 and indexes from 0. Cells
 * are indexed through {@code macro_cells} and then {@code small_cells}, a sector being a cell;
 * macro users through {@code macro_users} and then {@code users}.
 *
 * <ul>
 *   <li>{@code timed}: false if only the start was played, so that what a time line needs is
 *       absent.
 *   <li>{@code wrap_m}: the shift after which the plane repeats, also when turned by 60°.
 *   <li>Each node: {@code name}, and the series {@code x_m} and {@code y_m}.
 *   <li>Cells: {@code band}, {@code sector}, {@code bearing_deg}; the series {@code reference_dbm}
 *       and {@code bias_db}. Macro cells add {@code radius_m}.
 *   <li>Small cells: {@code cell}, which they listen to; a series in {@code power_dbm} for each
 *       channel; {@code sensing} and {@code transmitting}, as shares of the whole frame.
 *   <li>Users: the series {@code cell}, which serves them. Macro users add {@code channel}, {@code
 *       scheduled} and {@code distance_m}, and the whole frame's {@code outage} and {@code
 *       outage_caused}.
 *   <li>{@code estimates}: each with the first and last frame that hold it.
 *   <li>{@code handovers}: each with {@code macro_user}, {@code at_s}, {@code outcome}, and the
 *       cells {@code source} and {@code target}, which may be null. {@code q_out_db} is null if
 *       links cannot fail. Where users can change cells, macro users add the whole frame's {@code
 *       geometry_sinr}. A small cell may add {@code closed}, and the share {@code asleep}; it has
 *       no {@code reference_dbm} until it is awake. Scenes before 0.3.0 have none of these.
 *   <li>{@code cross_gains}: series for a pair of small cell and macro user. A {@code low_db} of
 *       null beside a {@code high_db} is a bound.
 *   <li>{@code budgets}, {@code coverage}, {@code interference} and {@code town}: see {@link
 *       TableShape}.
 * </ul>
 *
 * <p>Scenes of 0.1.0 are all timed. They lack {@code timed}, {@code users}, {@code cross_gains},
 * {@code budgets}, {@code coverage}, {@code outage_caused}, a small user's {@code cell}, and all
 * that cells share but {@code band}.
 */
final class SceneShape {
  private SceneShape() {}

  /** Returns whether a scene is of 0.1.0. */
  static boolean isOld(JsonObject scene) {
    return !scene.has("timed");
  }

  /**
   * Checks a scene.
   *
   * @param patterns how many the file has
   * @throws JsonParseException if it is not as hetsim writes it
   */
  static void check(JsonObject scene, int patterns) {
    int frames = numbers(scene, "frames");
    require(number(scene, "block_s") > 0, "block_s");
    require(
        frames == Math.ceil(number(scene, "blocks") / number(scene, "blocks_per_frame")), "frames");
    require(Json.field(scene, "wrap_m").isJsonNull() || numbers(scene, "wrap_m") == 2, "wrap_m");
    for (JsonElement line : items(scene, "script")) {
      number(line, "at_s");
      text(line, "text");
    }
    if (isOld(scene)) {
      scene.add(Role.USER.section(), new JsonArray());
      scene.add("cross_gains", new JsonArray());
    }
    int smallCells = items(scene, "small_cells").size();
    int cells = items(scene, "macro_cells").size() + smallCells;
    for (Role role : Role.values()) {
      for (JsonElement node : items(scene, role.section())) {
        checkNode(scene, node, role, frames, cells);
      }
    }
    for (JsonElement held : items(scene, "estimates")) {
      checkPair(scene, held);
      index(Json.field(held, "first_frame"), frames, "first_frame");
      index(Json.field(held, "last_frame"), frames, "last_frame");
      List.of("made_s", "distance_m", "low_m").forEach(name -> number(held, name));
      require(isNumberOrNull(Json.field(held, "high_m")), "high_m");
      flag(held, "too_weak");
    }
    for (JsonElement pair : items(scene, "cross_gains")) {
      checkPair(scene, pair);
      series(pair, frames, "true_db", "gain_db", "low_db", "high_db");
    }
    if (!isOld(scene) && (flag(scene, "coverage") || !Json.field(scene, "budgets").isJsonNull())) {
      TableShape.checkBudgets(Json.field(scene, "budgets"), cells, patterns);
    }
    checkHandovers(scene, cells);
    if (scene.has("town")) {
      TableShape.checkTown(scene.get("town"));
    }
    JsonElement interference = Json.field(scene, "interference");
    if (!interference.isJsonNull()) {
      TableShape.checkInterference(interference, smallCells);
    }
  }

  private static void checkNode(
      JsonObject scene, JsonElement node, Role role, int frames, int cells) {
    boolean old = isOld(scene);
    boolean timed = old || flag(scene, "timed");
    text(node, "name");
    series(node, frames, "x_m", "y_m");
    for (String optional : List.of("geometry_sinr", "asleep")) {
      if (node.getAsJsonObject().has(optional)) {
        series(node, frames, optional);
      }
    }
    if (role.isCell()) {
      number(node, "band");
    }
    if (role.isCell() && !old) {
      number(node, "sector");
      number(node, "bearing_deg");
      series(node, frames, "reference_dbm", "bias_db");
    }
    if (role == Role.MACRO_CELL) {
      number(node, "radius_m");
    } else if (role == Role.SMALL_CELL) {
      if (timed) {
        series(node, frames, "sensing", "transmitting");
      }
      checkCell(Json.field(node, "cell"), items(scene, "macro_cells").size());
      for (JsonElement channel : items(node, "power_dbm")) {
        checkSeries(channel, frames, "power_dbm");
      }
    } else if (role != Role.SMALL_USER || !old) {
      series(node, frames, "cell");
      for (JsonElement cell : items(node, "cell")) {
        checkCell(cell, cells);
      }
      if (timed && role != Role.SMALL_USER) {
        series(node, frames, "channel", "scheduled", "distance_m", "outage");
        series(node, frames, old ? "outage" : "outage_caused");
      }
    }
  }

  private static void checkHandovers(JsonObject scene, int cells) {
    if (!scene.has("handovers")) {
      scene.add("handovers", new JsonArray());
    }
    require(!scene.has("q_out_db") || isNumberOrNull(scene.get("q_out_db")), "q_out_db");
    for (JsonElement event : items(scene, "handovers")) {
      checkUser(scene, event);
      number(event, "at_s");
      checkCell(Json.field(event, "source"), cells);
      checkCell(Json.field(event, "target"), cells);
      String key = Json.text(event, "outcome");
      require(Stream.of(Outcome.values()).anyMatch(known -> known.key().equals(key)), "outcome");
    }
  }

  private static void checkPair(JsonObject scene, JsonElement pair) {
    index(Json.field(pair, "small_cell"), items(scene, "small_cells").size(), "small_cell");
    checkUser(scene, pair);
  }

  private static void checkUser(JsonObject scene, JsonElement pair) {
    int users = items(scene, "macro_users").size() + items(scene, "users").size();
    index(Json.field(pair, "macro_user"), users, "macro_user");
  }

  private static void checkCell(JsonElement cell, int cells) {
    if (!cell.isJsonNull()) {
      index(cell, cells, "cell");
    }
  }

  private static void series(JsonElement node, int frames, String... names) {
    for (String name : names) {
      checkSeries(Json.field(node, name), frames, name);
    }
  }

  private static void checkSeries(JsonElement series, int frames, String name) {
    JsonArray values = series.getAsJsonArray();
    require(values.size() == 1 || values.size() == frames, name);
    for (JsonElement value : values) {
      require(isNumberOrNull(value), name);
    }
  }
}
