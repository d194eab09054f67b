package org.hetsim.study.internal.snapshot;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.input.BadInputException;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.scenario.Scenario;
import org.hetsim.scenario.internal.Design;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.StoredStudy;
import org.hetsim.study.internal.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * One case of {@link ResultFolder#SNAPSHOT}, with its shape checked. The file is {@code {"format":
 * 3, "cases": [...], "patterns": [...]}}, and a case has this record's components as its keys. Of
 * several shards the first writes it, and a merge copies it.
 *
 * @param thresholdsDb the SINRs below which each group of users is in outage, at any time
 * @param paperCdf null where the paper's assumptions do not hold
 * @param scene the first replication, if it was played, as {@link SceneShape} describes it
 * @param notes what was thinned or left out, in words
 * @param patterns the antennas' tables, which all cases share
 */
public record StoredSnapshot(
    String variant,
    int point,
    Map<String, List<Double>> thresholdsDb,
    StoredSnapshot.@Nullable PaperCdf paperCdf,
    @Nullable JsonObject scene,
    List<String> notes,
    JsonArray patterns) {

  private static final String HEAT = "interference";

  /**
   * The SNR at the small cell in dB is a median, plus a normal term, plus the ratio of two
   * exponential gains.
   */
  public record PaperCdf(double medianDb, double sigmaDb) {}

  /**
   * Returns a study's cases; none if its folder has no snapshot.
   *
   * @throws BadInputException if the file is damaged
   */
  public static List<StoredSnapshot> of(StoredStudy study) {
    Path file = study.path().resolve(ResultFolder.SNAPSHOT);
    List<StoredSnapshot> cases =
        Files.exists(file) ? Json.read(file, root -> read(root, study.outline())) : List.of();
    for (StoredSnapshot one : cases) {
      if (one.scene != null && SceneShape.isOld(one.scene) && one.hasHeatMap()) {
        return withTrueHeatMaps(cases, study);
      }
    }
    return cases;
  }

  /** Returns whether its scene has the tables of a heat map. */
  boolean hasHeatMap() {
    return scene != null && !scene.get(HEAT).isJsonNull();
  }

  /** Returns this without a heat map, and with the reason among its notes. */
  public StoredSnapshot withoutHeatMap(String reason) {
    if (scene == null || !hasHeatMap()) {
      return this;
    }
    JsonObject bare = new JsonObject();
    scene.asMap().forEach(bare::add);
    bare.add(HEAT, JsonNull.INSTANCE);
    List<String> all = new ArrayList<>(notes);
    all.add("There is no heat map: " + reason + ".");
    return new StoredSnapshot(variant, point, thresholdsDb, paperCdf, bare, all, patterns);
  }

  /** 0.1.0 stored a heat map under any power control. The scenario tells where it is true. */
  private static List<StoredSnapshot> withTrueHeatMaps(
      List<StoredSnapshot> cases, StoredStudy study) {
    List<NetworkSpec> specs;
    try {
      specs = Design.of(Scenario.read(study.path().resolve(ResultFolder.SCENARIO))).cases();
    } catch (BadInputException needsPlugins) {
      specs = List.of();
    }
    List<StoredSnapshot> checked = new ArrayList<>();
    for (StoredSnapshot one : cases) {
      int caseIndex = study.outline().caseIndex(one.variant, one.point);
      boolean holds =
          one.paperCdf != null
              || (caseIndex < specs.size() && InterferenceTables.hold(specs.get(caseIndex)));
      checked.add(
          holds ? one : one.withoutHeatMap("it needs ideal CLPC, which this run does not show"));
    }
    return checked;
  }

  private static List<StoredSnapshot> read(JsonObject root, Outline outline) {
    JsonArray patterns =
        root.has("patterns") ? root.get("patterns").getAsJsonArray() : new JsonArray();
    TableShape.checkPatterns(patterns);
    return Json.list(root, "cases", one -> read(one, outline, patterns));
  }

  private static StoredSnapshot read(JsonElement one, Outline outline, JsonArray patterns) {
    String variant = Json.text(one, "variant");
    Fields.require(outline.variants().contains(variant), "variant");
    JsonElement groups = Json.field(one, "thresholds_db");
    Map<String, List<Double>> thresholds = new LinkedHashMap<>();
    for (String group : groups.getAsJsonObject().keySet()) {
      thresholds.put(group, Json.list(groups, group, JsonElement::getAsDouble));
    }
    JsonElement cdf = Json.field(one, "paper_cdf");
    JsonElement stored = Json.field(one, "scene");
    JsonObject scene = stored.isJsonNull() ? null : stored.getAsJsonObject();
    if (scene != null) {
      SceneShape.check(scene, patterns.size());
    }
    return new StoredSnapshot(
        variant,
        Fields.index(Json.field(one, "point"), outline.points(), "point"),
        thresholds,
        cdf.isJsonNull()
            ? null
            : new PaperCdf(Fields.number(cdf, "median_db"), Fields.number(cdf, "sigma_db")),
        scene,
        Json.list(one, "notes", JsonElement::getAsString),
        patterns);
  }
}
