package org.hetsim.study.internal.snapshot;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.StoredStudy;
import org.hetsim.study.internal.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * One case of what {@link Snapshot} wrote, with its shape checked.
 *
 * @param thresholdsDb the SINRs below which each group of macro users is in outage
 * @param paperCdf null where the paper's assumptions do not hold
 * @param scene the first replication, if it was played
 * @param notes what was thinned or left out, in words
 */
public record StoredSnapshot(
    String variant,
    int point,
    Map<String, List<Double>> thresholdsDb,
    StoredSnapshot.@Nullable PaperCdf paperCdf,
    @Nullable JsonElement scene,
    List<String> notes) {

  /**
   * The SNR at the small cell in dB is a median, plus a normal term, plus the ratio of two
   * exponential gains.
   */
  public record PaperCdf(double medianDb, double sigmaDb) {}

  /**
   * Returns a study's cases; none if its folder has no snapshot.
   *
   * @throws org.hetsim.input.BadInputException if the file is damaged
   */
  public static List<StoredSnapshot> of(StoredStudy study) {
    Path file = study.path().resolve(ResultFolder.SNAPSHOT);
    return Files.exists(file)
        ? Json.read(file, root -> Json.list(root, "cases", one -> read(one, study.outline())))
        : List.of();
  }

  private static StoredSnapshot read(JsonElement one, Outline outline) {
    String variant = Json.field(one, "variant").getAsString();
    require(outline.variants().contains(variant), "variant");
    JsonElement groups = Json.field(one, "thresholds_db");
    Map<String, List<Double>> thresholds = new LinkedHashMap<>();
    for (String group : groups.getAsJsonObject().keySet()) {
      thresholds.put(group, Json.list(groups, group, JsonElement::getAsDouble));
    }
    JsonElement cdf = Json.field(one, "paper_cdf");
    JsonElement scene = Json.field(one, "scene");
    return new StoredSnapshot(
        variant,
        index(Json.field(one, "point"), outline.points(), "point"),
        thresholds,
        cdf.isJsonNull() ? null : new PaperCdf(number(cdf, "median_db"), number(cdf, "sigma_db")),
        scene.isJsonNull() ? null : checkScene(scene),
        Json.list(one, "notes", JsonElement::getAsString));
  }

  private static JsonElement checkScene(JsonElement scene) {
    int frames = numbers(scene, "frames");
    require(number(scene, "block_s") > 0, "block_s");
    require(
        frames == Math.ceil(number(scene, "blocks") / number(scene, "blocks_per_frame")), "frames");
    require(Json.field(scene, "wrap_m").isJsonNull() || numbers(scene, "wrap_m") == 2, "wrap_m");
    for (JsonElement line : items(scene, "script")) {
      number(line, "at_s");
      text(line, "text");
    }
    for (Role role : Role.values()) {
      if (role == Role.USER && !scene.getAsJsonObject().has(role.section())) {
        continue;
      }
      for (JsonElement node : items(scene, role.section())) {
        checkNode(node, role, frames, items(scene, "macro_cells").size());
      }
    }
    int smallCells = items(scene, "small_cells").size();
    for (JsonElement held : items(scene, "estimates")) {
      index(Json.field(held, "small_cell"), smallCells, "small_cell");
      index(Json.field(held, "macro_user"), items(scene, "macro_users").size(), "macro_user");
      index(Json.field(held, "first_frame"), frames, "first_frame");
      index(Json.field(held, "last_frame"), frames, "last_frame");
      List.of("made_s", "distance_m", "low_m").forEach(name -> number(held, name));
      require(isNumberOrNull(Json.field(held, "high_m")), "high_m");
      require(Json.field(held, "too_weak").getAsJsonPrimitive().isBoolean(), "too_weak");
    }
    JsonElement interference = Json.field(scene, "interference");
    if (!interference.isJsonNull()) {
      checkInterference(interference, smallCells);
    }
    return scene;
  }

  private static void checkNode(JsonElement node, Role role, int frames, int macroCells) {
    text(node, "name");
    series(node, frames, "x_m", "y_m");
    if (role == Role.MACRO_CELL) {
      number(node, "radius_m");
      number(node, "band");
    } else if (role == Role.MACRO_USER) {
      series(node, frames, "cell", "channel", "scheduled", "distance_m", "outage");
      items(node, "cell").forEach(cell -> checkCell(cell, macroCells));
    } else if (role == Role.SMALL_CELL) {
      series(node, frames, "sensing", "transmitting");
      number(node, "band");
      checkCell(Json.field(node, "cell"), macroCells);
      items(node, "power_dbm").forEach(channel -> checkSeries(channel, frames, "power_dbm"));
    }
  }

  private static void checkCell(JsonElement cell, int macroCells) {
    if (!cell.isJsonNull()) {
      index(cell, macroCells, "cell");
    }
  }

  private static void checkInterference(JsonElement tables, int smallCells) {
    number(tables, "user_height_m");
    require(number(tables, "tolerated_mw") >= 0, "tolerated_mw");
    JsonArray laws = items(tables, "laws");
    require(numbers(tables, "law_of_small_cell") == smallCells, "law_of_small_cell");
    items(tables, "law_of_small_cell").forEach(law -> index(law, laws.size(), "law_of_small_cell"));
    for (JsonElement law : laws) {
      require(number(law, "from_m") > 0 && number(law, "per_decade") > 0, "laws");
      require(!items(law, "states").isEmpty(), "states");
      for (JsonElement state : items(law, "states")) {
        int distances = numbers(state, "loss_db");
        require(distances > 1 && numbers(state, "share") == distances, "loss_db");
        number(state, "gain_from_db");
        require(
            number(state, "gain_step_db") > 0 && numbers(state, "gain_above") > 1, "gain_above");
      }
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

  /** Returns the length of a list of numbers. */
  private static int numbers(JsonElement object, String name) {
    JsonArray values = items(object, name);
    for (JsonElement value : values) {
      require(isNumber(value), name);
    }
    return values.size();
  }

  private static JsonArray items(JsonElement object, String name) {
    return Json.field(object, name).getAsJsonArray();
  }

  private static double number(JsonElement object, String name) {
    JsonElement value = Json.field(object, name);
    require(isNumber(value), name);
    return value.getAsDouble();
  }

  private static void text(JsonElement object, String name) {
    require(Json.field(object, name).getAsJsonPrimitive().isString(), name);
  }

  private static int index(JsonElement value, int size, String name) {
    require(isNumber(value), name);
    int index = value.getAsInt();
    require(index == value.getAsDouble() && index >= 0 && index < size, name);
    return index;
  }

  private static boolean isNumber(JsonElement value) {
    return value.isJsonPrimitive() && value.getAsJsonPrimitive().isNumber();
  }

  private static boolean isNumberOrNull(JsonElement value) {
    return value.isJsonNull() || isNumber(value);
  }

  private static void require(boolean holds, String name) {
    if (!holds) {
      throw new JsonParseException("'" + name + "' is not as hetsim wrote it");
    }
  }
}
