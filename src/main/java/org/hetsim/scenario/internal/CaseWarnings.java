package org.hetsim.scenario.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hetsim.scenario.internal.tree.YamlWriter;

/** Gathers the warnings of a study's cases, and says which cases each one holds for. */
final class CaseWarnings {
  private static final int MOST_NAMED = 4;

  /** A warning that quotes a swept value is another text at each point. */
  private static final int MOST_ALIKE = 3;

  private final List<String> variants;
  private final Sweep sweep;
  private final Map<String, BitSet> casesByText = new LinkedHashMap<>();
  private int cases;

  CaseWarnings(List<String> variants, Sweep sweep) {
    this.variants = variants;
    this.sweep = sweep;
  }

  /** Takes the warnings of the next case. The point runs fastest. */
  void addCase(Collection<String> warnings) {
    warnings.forEach(text -> casesByText.computeIfAbsent(text, key -> new BitSet()).set(cases));
    cases++;
  }

  /** Returns each warning once. One that only some cases have starts with their names. */
  List<String> texts() {
    Map<String, List<String>> byWording = new LinkedHashMap<>();
    casesByText.forEach(
        (text, where) -> {
          boolean everywhere = where.cardinality() == cases;
          byWording
              .computeIfAbsent(
                  everywhere ? text : text.replaceAll("(?<= )-?\\d[\\d.,]*", "#"),
                  key -> new ArrayList<>())
              .add(everywhere ? text : place(where) + ": " + text);
        });
    List<String> texts = new ArrayList<>();
    for (List<String> alike : byWording.values()) {
      if (alike.size() <= MOST_ALIKE) {
        texts.addAll(alike);
      } else {
        texts.add(alike.get(0));
        texts.add(
            alike.get(alike.size() - 1)
                + " Other cases have "
                + (alike.size() - 2)
                + " more such warnings.");
      }
    }
    return texts;
  }

  private String place(BitSet where) {
    int points = sweep.points();
    int[] inVariants = where.stream().map(index -> index / points).distinct().toArray();
    int[] atPoints = where.stream().map(index -> index % points).distinct().sorted().toArray();
    if (inVariants.length * atPoints.length > where.cardinality()) {
      return "In "
          + listed(
              where.stream().toArray(),
              index ->
                  "variant " + variants.get(index / points) + " at point " + point(index % points));
    }
    String at = (atPoints.length == 1 ? "point " : "points ") + listed(atPoints, this::point);
    if (inVariants.length == variants.size()) {
      return "At " + at;
    }
    return (inVariants.length == 1 ? "In variant " : "In variants ")
        + listed(inVariants, variants::get)
        + (atPoints.length == points ? "" : " at " + at);
  }

  private String point(int point) {
    return sweep.assignments(point).stream()
        .map(value -> value.path() + " = " + YamlWriter.line(value.value()))
        .collect(Collectors.joining(", ", point + " (", ")"));
  }

  private static String listed(int[] indexes, IntFunction<String> name) {
    return IntStream.of(indexes).limit(MOST_NAMED).mapToObj(name).collect(Collectors.joining(", "))
        + (indexes.length > MOST_NAMED ? " and " + (indexes.length - MOST_NAMED) + " more" : "");
  }
}
