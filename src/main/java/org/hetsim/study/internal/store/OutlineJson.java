package org.hetsim.study.internal.store;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.study.internal.text.Json;
import org.hetsim.study.internal.text.JsonText;

/** The stored form of an {@link Outline}. */
public final class OutlineJson {
  private OutlineJson() {}

  /** Writes {@code store/study.json}. */
  public static void write(Outline outline, Writer out) throws IOException {
    JsonText.indented(
        Json.object(
            "format", Json.FORMAT,
            "name", outline.name(),
            "hash", outline.hash(),
            "build", outline.build(),
            "seed", outline.seed(),
            "shard", outline.shard(),
            "variants", outline.variants(),
            "sweep", axes(outline),
            "replications", outline.replications(),
            "inputs", outline.inputs(),
            "warnings", outline.warnings(),
            "goal", outline.goal() == null ? null : GoalJson.of(outline.goal()),
            "cases", outline.cases().stream().map(OutlineJson::of).toList()),
        out);
  }

  /** Returns the swept paths as a JSON value. */
  public static Object axes(Outline outline) {
    return outline.axes().stream()
        .map(axis -> Json.object("path", axis.path(), "unit", axis.unit(), "values", axis.cells()))
        .toList();
  }

  private static Object of(Outline.Case one) {
    return Json.object(
        "outage_target",
        one.outageTarget(),
        "loosest_outage_target",
        one.targets() == null ? null : one.targets().loosest(),
        "groups",
        one.groups().stream().map(OutlineJson::of).toList());
  }

  private static Object of(Outline.Members group) {
    return Json.object(
        "name",
        group.name(),
        "role",
        group.role(),
        "count",
        group.count(),
        "sectors",
        group.sectors(),
        "numbered",
        group.numbered(),
        "metrics",
        String.join(" ", group.metrics()));
  }

  static Outline read(Path file) {
    return Json.read(
        file,
        root ->
            new Outline(
                Json.text(root, "name"),
                Json.text(root, "hash"),
                Json.text(root, "build"),
                Json.field(root, "seed").getAsLong(),
                Shard.parse(Json.text(root, "shard")),
                Json.list(root, "variants", JsonElement::getAsString),
                Json.list(root, "sweep", OutlineJson::axis),
                Json.list(root, "replications", JsonElement::getAsInt),
                Json.list(root, "cases", OutlineJson::oneCase),
                Json.list(root, "inputs", OutlineJson::input),
                Json.list(root, "warnings", JsonElement::getAsString),
                Json.optional(root, "goal").map(GoalJson::goal).orElse(null)));
  }

  /** These files get copied and removed, so they must lie inside the folder. */
  private static String input(JsonElement item) {
    String path = item.getAsString();
    if (!path.matches("inputs/(plugins/)?[A-Za-z0-9._-]*[A-Za-z0-9_-][A-Za-z0-9._-]*")) {
      throw new IllegalArgumentException("'" + path + "' is not a file under inputs/");
    }
    return path;
  }

  private static Outline.Axis axis(JsonElement axis) {
    return new Outline.Axis(
        Json.text(axis, "path"),
        Json.field(axis, "unit").isJsonNull() ? null : Json.text(axis, "unit"),
        Json.list(axis, "values", JsonElement::getAsString));
  }

  private static Outline.Case oneCase(JsonElement one) {
    JsonElement target = Json.field(one, "outage_target");
    return new Outline.Case(
        Json.list(one, "groups", OutlineJson::members),
        target.isJsonNull()
            ? null
            : new OutageTargets(
                target.getAsDouble(),
                Json.optional(one, "loosest_outage_target").orElse(target).getAsDouble()));
  }

  private static Outline.Members members(JsonElement group) {
    String metrics = Json.text(group, "metrics");
    return new Outline.Members(
        Json.text(group, "name"),
        Role.valueOf(Json.text(group, "role")),
        Json.field(group, "count").getAsInt(),
        Json.optional(group, "sectors").map(JsonElement::getAsInt).orElse(1),
        Json.field(group, "numbered").getAsBoolean(),
        metrics.isEmpty() ? List.of() : List.of(metrics.split(" ", -1)));
  }
}
