package org.hetsim.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hetsim.input.BadInputException;
import org.hetsim.study.Result;
import org.hetsim.study.internal.statistics.Judge;
import org.hetsim.study.internal.statistics.Verdict;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.StoredStudy;
import org.jspecify.annotations.Nullable;

/** One of a study's tables, by case, with the names that the page gives the cases. */
final class Findings {
  final Outline outline;
  final List<Result> rows;
  final Judge judge;

  private final Map<String, Integer> variants = new HashMap<>();
  private final Map<String, List<Result>> byCase = new HashMap<>();
  private final Map<String, List<Result>> byMetric = new HashMap<>();

  /** Reads a table that has the columns of {@code summary.csv}. */
  Findings(StoredStudy study, String table) {
    outline = study.outline();
    judge = new Judge(outline);
    rows = study.table(table);
    outline.variants().forEach(variant -> variants.put(variant, variants.size()));
    for (Result row : rows) {
      int caseIndex = caseOf(row.variant(), row.point());
      if (caseIndex < 0) {
        throw new BadInputException(
            study.path().resolve(table).toString(),
            0,
            "the study has no variant '" + row.variant() + "' at point " + row.point(),
            "Run the study into this folder again, which writes the tables from the stored units.");
      }
      if (row.mean().isPresent()) {
        byCase.computeIfAbsent(caseIndex + row.metric(), key -> new ArrayList<>()).add(row);
        byMetric.computeIfAbsent(row.metric(), key -> new ArrayList<>()).add(row);
      }
    }
  }

  /** Returns a case's place in the outline, or −1 if there is no such case. */
  int caseOf(String variant, int point) {
    Integer index = variants.get(variant);
    return index == null || point < 0 || point >= outline.points()
        ? -1
        : index * outline.points() + point;
  }

  int caseOf(Result row) {
    return caseOf(row.variant(), row.point());
  }

  /** Returns the rows that have a value of a metric. */
  List<Result> of(Headline headline) {
    return byMetric.getOrDefault(headline.metric, List.of());
  }

  /** Returns each group's value of a metric in one case. */
  List<Result> of(int caseIndex, String metric) {
    return byCase.getOrDefault(caseIndex + metric, List.of());
  }

  /**
   * Returns the outage that policies aim at, or plain outage where no small cell ever transmits.
   */
  Headline outage() {
    return of(Headline.SHARED).isEmpty() ? Headline.OUTAGE : Headline.SHARED;
  }

  /** Returns the group with the worst mean. */
  @Nullable Result worst(int caseIndex, Headline headline) {
    double sign = headline == Headline.THROUGHPUT ? -1 : 1;
    return of(caseIndex, headline.metric).stream()
        .max(Comparator.comparingDouble(row -> sign * row.mean().orElse(0)))
        .orElse(null);
  }

  /** Returns the group with the worst verdict, which need not have the worst mean. */
  @Nullable Result worstJudged(int caseIndex) {
    return judge.worst(of(caseIndex, judge.metric())).map(Judge.Ruling::row).orElse(null);
  }

  /** Returns whether other groups of the row's case have its metric too. */
  boolean hasPeers(@Nullable Result row) {
    return row != null && of(caseOf(row), row.metric()).size() > 1;
  }

  @Nullable Double target(int caseIndex) {
    return outline.cases().get(caseIndex).outageTarget();
  }

  Optional<Verdict> verdict(Result row) {
    return judge.rule(row).map(Judge.Ruling::verdict);
  }

  boolean hasVariants() {
    return outline.variants().size() > 1;
  }

  String variant(int caseIndex) {
    return outline.variants().get(caseIndex / outline.points());
  }

  /** Returns a swept path without its section, such as {@code mu.position.distance}. */
  String axisName(int axis) {
    return outline.axes().get(axis).path().replaceFirst("^(macro|small)_(cells|users)\\.", "");
  }

  String axisLabel(int axis) {
    String unit = outline.axes().get(axis).unit();
    return axisName(axis) + (unit == null || unit.isEmpty() ? "" : " (" + unit + ")");
  }

  /** Returns a point's swept values in words, but for one axis; −1 leaves none out. */
  String pointLabel(int point, int except) {
    List<String> cells = outline.cells(point);
    List<String> parts = new ArrayList<>();
    for (int axis = 0; axis < cells.size(); axis++) {
      String unit = outline.axes().get(axis).unit();
      if (axis != except) {
        parts.add(
            (axisName(axis)
                    + " = "
                    + cells.get(axis)
                    + " "
                    + (unit == null || unit.equals("fraction") ? "" : unit))
                .strip());
      }
    }
    return String.join(", ", parts);
  }

  /** Returns a case in words; nothing if it is the only one. */
  String caseLabel(int caseIndex) {
    return Facets.join(
        hasVariants() ? variant(caseIndex) : "", pointLabel(caseIndex % outline.points(), -1));
  }

  /** Returns a chart's line that belongs to a case. */
  <T> Facets.Line<T> line(int caseIndex, String setting, String node, T content) {
    String variant = hasVariants() ? variant(caseIndex) : "";
    return new Facets.Line<>(caseIndex / outline.points(), variant, setting, node, content);
  }

  /** Returns the headings of the columns that tell cases apart. */
  List<String> caseHeadings() {
    List<String> headings = new ArrayList<>();
    for (int axis = 0; axis < outline.axes().size(); axis++) {
      headings.add(axisLabel(axis));
    }
    if (hasVariants()) {
      headings.add("Variant");
    }
    return headings;
  }

  /** Starts a row with the cells under {@link #caseHeadings}. */
  List<Table.Cell> caseCells(int caseIndex) {
    List<Table.Cell> cells = new ArrayList<>();
    outline.cells(caseIndex % outline.points()).forEach(cell -> cells.add(Table.Cell.label(cell)));
    if (hasVariants()) {
      cells.add(Table.Cell.label(variant(caseIndex)));
    }
    return cells;
  }
}
