package org.hetsim.report;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hetsim.input.BadInputException;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.report.Table.Cell;
import org.hetsim.scenario.internal.Draft;
import org.hetsim.scenario.internal.tree.Value;
import org.hetsim.scenario.internal.tree.YamlReader;
import org.hetsim.scenario.internal.tree.YamlWriter;
import org.hetsim.study.internal.store.Members;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.ResultFolder;
import org.jspecify.annotations.Nullable;

/**
 * What was simulated, in words and in a table. It reads the stored scenario as plain YAML, so it
 * needs no plugin, and shows the keys of any model.
 */
final class Setup {
  /** Settings that only say that a feature is not used. */
  private static final Set<String> UNUSED =
      Set.of(
          "mobility: static",
          "active: true",
          "channels: 1",
          "sectors: 1",
          "bearing: 0 deg",
          "antenna: isotropic (gain 0 dB)",
          "bias: 0 dB",
          "wall_loss: 0 dB",
          "indoor: none",
          "channel_use: one",
          "antennas: 1",
          "link: ideal",
          "closed: false");

  private static final Set<String> OF_SENSING = Set.of("identify", "receiver", "estimator");

  /** Top-level keys that the page shows elsewhere, or that say nothing of the network. */
  private static final Set<String> ELSEWHERE =
      Set.of("format", "name", "seed", "replications", "duration", "variants", "goal", "inputs");

  private static final int MOST_CHARACTERS = 400;

  private final Outline outline;
  private final String comment;
  private final Map<String, Value> root;

  Setup(Outline outline, String yaml) {
    this.outline = outline;
    comment = Draft.openingComment(yaml);
    root = read(yaml);
  }

  private static Map<String, Value> read(String yaml) {
    try {
      return entries(YamlReader.read(yaml, ResultFolder.SCENARIO, true, fault -> {}));
    } catch (BadInputException unreadable) {
      // The results stand without this account, and the page lists the file as it is.
      return Map.of();
    }
  }

  private static Map<String, Value> entries(@Nullable Value value) {
    return value instanceof Value.Mapping map ? map.entries() : Map.of();
  }

  /** Returns the paragraphs of the scenario's opening comment. */
  List<String> comment() {
    return Stream.of(comment.split("\n\n+")).filter(part -> !part.isBlank()).toList();
  }

  /** Returns a sentence that counts the nodes, and one on the time and the cases. */
  String account() {
    List<String> parts = new ArrayList<>();
    for (Role role : Role.values()) {
      String members = count(role, Members::count);
      String cells = count(role, Members::rows);
      if (groupsOf(role).keySet().stream().anyMatch(name -> isPoisson(role, name))) {
        parts.add("a Poisson number of " + noun(role) + "s");
      } else if (!cells.equals(members)) {
        String sites =
            noun(role).replace(" cell", role == Role.MACRO_CELL ? " site" : "-cell site");
        parts.add(plural(members, sites) + " with " + cells + " sectors");
      } else if (!members.equals("0")) {
        parts.add(plural(members, noun(role)));
      }
    }
    if (parts.isEmpty()) {
      return "";
    }
    String duration = words(root.get("duration"));
    String cases =
        Facets.join(
            outline.variants().size() > 1 ? outline.variants().size() + " variants" : "",
            outline.points() > 1 ? "a sweep of " + outline.points() + " points" : "");
    return ("The network has " + listed(parts) + ". Each replication lasts ")
        + (duration.equals("sensing") ? "for one sensing phase" : duration)
        + (cases.isEmpty() ? "." : ". The study has " + cases.replace(", ", " and ") + ".");
  }

  private static String listed(List<String> parts) {
    int last = parts.size() - 1;
    return (last == 0 ? "" : String.join(", ", parts.subList(0, last)) + " and ") + parts.get(last);
  }

  private static String plural(String count, String noun) {
    return count + " " + noun + (count.equals("1") ? "" : "s");
  }

  private static String noun(Role role) {
    return switch (role) {
      case MACRO_CELL -> "macro cell";
      case SMALL_CELL -> "small cell";
      case MACRO_USER -> "macro user";
      case SMALL_USER -> "small-cell user";
      case USER -> "user";
    };
  }

  private Map<String, Value> groupsOf(Role role) {
    return entries(root.get(role.section()));
  }

  /** Returns a sum over a role's groups, or its range where the cases differ. */
  private String count(Role role, ToIntFunction<Members> size) {
    IntSummaryStatistics sums =
        outline.cases().stream()
            .mapToInt(
                one ->
                    one.groups().stream()
                        .filter(group -> group.role() == role)
                        .mapToInt(size)
                        .sum())
            .summaryStatistics();
    return (sums.getMin() < sums.getMax() ? sums.getMin() + " to " : "") + sums.getMax();
  }

  private boolean isPoisson(Role role, String name) {
    Value position = entries(groupsOf(role).get(name)).get("position");
    return words(entries(position).get("layout")).equals("poisson");
  }

  /**
   * Returns whether each member of a group starts at the same place in all replications. Only then
   * does a member's name mean anything.
   */
  boolean hasFixedPlaces(Members group) {
    Value settings = groupsOf(group.role()).get(group.name());
    String path = group.role().section() + "." + group.name();
    boolean changed =
        Stream.concat(
                entries(root.get("sweep")).keySet().stream()
                    .flatMap(paths -> Stream.of(paths.split(", *"))),
                entries(root.get("variants")).values().stream()
                    .flatMap(variant -> entries(variant).keySet().stream()))
            .anyMatch(key -> (path + ".position.").startsWith(key + "."));
    Value position = entries(settings).get("position");
    return settings != null
        && !changed
        && (!(position instanceof Value.Mapping drop) || drop.entries().containsKey("file"));
  }

  /** Returns a row for each group, each other part of the scenario and each variant. */
  Table table() {
    Table table =
        new Table("setup-table", "The scenario, without the features that it does not use", true)
            .labels(List.of("Name", "What", "Settings"));
    for (Role role : Role.values()) {
      groupsOf(role).forEach((name, group) -> row(table, name, noun(role), settings(group)));
    }
    root.forEach(
        (key, value) -> {
          if (!ELSEWHERE.contains(key)
              && Stream.of(Role.values()).noneMatch(role -> role.section().equals(key))) {
            row(table, key, "", value instanceof Value.Mapping ? settings(value) : words(value));
          }
        });
    entries(root.get("variants"))
        .forEach(
            (name, changes) -> {
              String text = pairs(changes).collect(Collectors.joining("; "));
              row(table, name, "variant", text.isEmpty() ? "as above" : text);
            });
    return table;
  }

  private static void row(Table table, String name, String what, String settings) {
    table.row(List.of(Cell.label(name), Cell.label(what), new Cell("prose", settings, "")));
  }

  private static String settings(Value group) {
    boolean senses = !words(entries(entries(group).get("sensing")).get("blocks")).equals("0");
    return pairs(group)
        .filter(pair -> !UNUSED.contains(pair))
        .filter(pair -> senses || !OF_SENSING.contains(pair.substring(0, pair.indexOf(':'))))
        .collect(Collectors.joining("; "));
  }

  private static Stream<String> pairs(Value map) {
    return entries(map).entrySet().stream()
        .map(entry -> entry.getKey() + ": " + words(entry.getValue()));
  }

  /** Returns a value as it is read aloud: a model by its name, with its parameters after it. */
  private static String words(@Nullable Value value) {
    String text = value == null ? "" : YamlWriter.line(value);
    if (value instanceof Value.Mapping map && !map.entries().isEmpty()) {
      String model = words(map.entries().get("model"));
      String rest =
          map.with("model", null).entries().entrySet().stream()
              .map(entry -> entry.getKey() + " " + words(entry.getValue()))
              .collect(Collectors.joining(", "));
      text = model.isEmpty() || rest.isEmpty() ? model + rest : model + " (" + rest + ")";
    } else if (value instanceof Value.Sequence list
        && list.items().stream().allMatch(Value.Mapping.class::isInstance)) {
      text = list.items().stream().map(Setup::words).collect(Collectors.joining("; "));
    }
    return text.codePointCount(0, text.length()) > MOST_CHARACTERS
        ? text.substring(0, text.offsetByCodePoints(0, MOST_CHARACTERS)) + " …"
        : text;
  }
}
