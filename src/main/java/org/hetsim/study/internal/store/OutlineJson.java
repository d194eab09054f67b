package org.hetsim.study.internal.store;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.network.internal.tally.MetricType;
import org.hetsim.study.internal.text.Json;
import org.hetsim.study.internal.text.JsonText;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of an {@link Outline}. Format 3 adds the pools, each case's circumstances, and
 * the declarations of plugins' metrics. An older file reads as one that has none of them.
 */
public final class OutlineJson {
  private OutlineJson() {}

  /** Writes {@code store/study.json}. */
  public static void write(Outline outline, Writer out) throws IOException {
    JsonText.indented(
        Json.object(
            "format",
            Json.FORMAT,
            "name",
            outline.name(),
            "hash",
            outline.hash(),
            "build",
            outline.build(),
            "seed",
            outline.seed(),
            "shard",
            outline.shard(),
            "variants",
            outline.variants(),
            "sweep",
            axes(outline),
            "replications",
            outline.replications(),
            "inputs",
            outline.inputs(),
            "warnings",
            outline.warnings(),
            "goal",
            outline.goal() == null ? null : GoalJson.of(outline.goal()),
            "pools",
            outline.pools(),
            "cases",
            outline.cases().stream().map(OutlineJson::of).toList()),
        out);
  }

  /** Returns the swept paths as a JSON value. */
  public static Object axes(Outline outline) {
    return outline.axes().stream().map(OutlineJson::of).toList();
  }

  private static Object of(SweptAxis axis) {
    Map<String, @Nullable Object> json =
        Json.object("path", axis.path(), "unit", axis.unit(), "values", axis.cells());
    if (axis.written() != null) {
      json.put("written", of(axis.written()));
    }
    return json;
  }

  private static Object of(Case one) {
    return Json.object(
        "outage_target",
        one.targets() == null ? null : one.targets().strictest(),
        "loosest_outage_target",
        one.targets() == null ? null : one.targets().loosest(),
        "brief",
        one.circumstances().brief(),
        "under_fixed_power",
        one.circumstances().underFixedPower(),
        "closed_cells",
        one.circumstances().closedCells(),
        "groups",
        one.groups().stream().map(OutlineJson::of).toList());
  }

  private static Object of(Members group) {
    return Json.object(
        "name",
        group.name(),
        "role",
        group.role(),
        "count",
        group.count(),
        "sectors",
        group.sectors().each(),
        "sectors_by_member",
        group.sectors().byMember(),
        "numbered",
        group.numbered(),
        "metrics",
        group.metrics().stream().map(MetricType::key).collect(Collectors.joining(" ")),
        "declared",
        group.declared().stream()
            .map(
                type ->
                    Json.object(
                        "key",
                        type.key(),
                        "kind",
                        type.kind(),
                        "unit",
                        type.unit(),
                        "help",
                        type.help()))
            .toList());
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
                Json.list(root, "cases", one -> oneCase(one).withPools(pools(root))),
                pools(root),
                Json.list(root, "inputs", OutlineJson::input),
                Json.list(root, "warnings", JsonElement::getAsString),
                Json.optional(root, "goal").map(GoalJson::goal).orElse(null)));
  }

  private static Map<String, List<String>> pools(JsonElement root) {
    Map<String, List<String>> pools = new LinkedHashMap<>();
    Json.optional(root, "pools")
        .ifPresent(
            all ->
                all.getAsJsonObject()
                    .keySet()
                    .forEach(
                        name -> pools.put(name, Json.list(all, name, JsonElement::getAsString))));
    return pools;
  }

  /** These files get copied and removed, so they must lie inside the folder. */
  private static String input(JsonElement item) {
    String path = item.getAsString();
    String name = "[A-Za-z0-9._-]*[A-Za-z0-9_-][A-Za-z0-9._-]*";
    if (!path.matches("inputs/(plugins/(" + name + "\\.imports/(\\w+/)*)?)?" + name)) {
      throw new IllegalArgumentException("'" + path + "' is not a file under inputs/");
    }
    return path;
  }

  private static SweptAxis axis(JsonElement axis) {
    return new SweptAxis(
        Json.text(axis, "path"),
        Json.field(axis, "unit").isJsonNull() ? null : Json.text(axis, "unit"),
        Json.list(axis, "values", JsonElement::getAsString),
        Json.optional(axis, "written").map(OutlineJson::axis).orElse(null));
  }

  private static Case oneCase(JsonElement one) {
    JsonElement target = Json.field(one, "outage_target");
    return new Case(
        Json.list(one, "groups", OutlineJson::members),
        List.of(),
        target.isJsonNull()
            ? null
            : new OutageTargets(
                target.getAsDouble(),
                Json.optional(one, "loosest_outage_target").orElse(target).getAsDouble()),
        Json.optional(one, "brief")
            .map(
                brief ->
                    new Circumstances(
                        brief.getAsBoolean(),
                        Json.list(one, "under_fixed_power", JsonElement::getAsString),
                        Json.field(one, "closed_cells").getAsBoolean()))
            .orElse(Circumstances.UNKNOWN));
  }

  private static Members members(JsonElement group) {
    Role role = Role.valueOf(Json.text(group, "role"));
    List<MetricType> declared = Json.optionalList(group, "declared", OutlineJson::declared);
    List<MetricType> metrics =
        Stream.of(Json.text(group, "metrics").split(" ", -1))
            .filter(key -> !key.isEmpty())
            .map(key -> metric(key, role, declared))
            .toList();
    return new Members(
        Json.text(group, "name"),
        role,
        Json.whole(group, "count"),
        SectorRows.of(
            Json.optional(group, "sectors").map(JsonElement::getAsInt).orElse(1),
            Json.optionalList(group, "sectors_by_member", JsonElement::getAsInt)),
        Json.field(group, "numbered").getAsBoolean(),
        metrics,
        List.of());
  }

  private static MetricType declared(JsonElement type) {
    return new MetricType(
        Json.text(type, "key"),
        Metric.Kind.valueOf(Json.text(type, "kind")),
        Json.text(type, "unit"),
        Json.text(type, "help"));
  }

  /** A stored declaration comes first, since a later hetsim may have a metric of the same name. */
  private static MetricType metric(String key, Role role, List<MetricType> declared) {
    return declared.stream()
        .filter(type -> type.key().equals(key))
        .findFirst()
        .or(() -> Metric.find(role, key).map(MetricType::of))
        .orElseThrow(() -> new IllegalArgumentException("this hetsim has no metric '" + key + "'"));
  }
}
