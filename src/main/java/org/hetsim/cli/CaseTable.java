package org.hetsim.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hetsim.study.Result;
import org.hetsim.study.internal.statistics.Highlights;
import org.hetsim.study.internal.statistics.Highlights.Highlight;
import org.hetsim.study.internal.statistics.Judge;
import org.hetsim.study.internal.statistics.Verdict;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.StoredStudy;
import org.hetsim.study.internal.store.SweptAxis;
import org.hetsim.study.internal.text.Digits;

/**
 * The table of a study with several cases: a row for each, and a column for each answer and group.
 */
final class CaseTable {
  private static final int MOST_ROWS = 60;

  private final Outline outline;
  private final Highlights highlights;
  private final Map<List<Object>, Result> gains = new HashMap<>();
  private final List<Column> columns = new ArrayList<>();
  private boolean hasGains;

  /** A column's cells by case, and whether it stays beside the one before. */
  private record Column(String heading, IntFunction<String> cells, boolean tied) {}

  CaseTable(StoredStudy study, Highlights highlights) {
    outline = study.outline().asWritten();
    this.highlights = highlights;
    List<Highlight> answers = highlights.list();
    Set<String> metrics = answers.stream().map(Highlight::metric).collect(Collectors.toSet());
    study
        .table(ResultFolder.COMPARISON, metrics::contains)
        .forEach(row -> gains.put(key(row), row));
    String judged = new Judge(outline).metric();
    for (Highlight answer : answers) {
      List<String> nodes =
          cases()
              .boxed()
              .flatMap(c -> highlights.of(c, answer).stream())
              .map(Result::node)
              .distinct()
              .toList();
      if (nodes.size() > ResultTable.MOST_GROUPS) {
        addWorst(answer, nodes.size());
      } else {
        nodes.forEach(node -> addGroup(answer, node, nodes.size() == 1));
      }
      boolean lastOfOutage =
          answer.metric().equals(metrics.contains(judged + ".p95") ? judged + ".p95" : judged);
      if (lastOfOutage && cases().anyMatch(c -> highlights.verdict(c).isPresent())) {
        columns.add(new Column("target", c -> verdict(c, nodes), true));
      }
    }
  }

  private IntStream cases() {
    return IntStream.range(0, outline.cases().size());
  }

  private void addWorst(Highlight answer, int groups) {
    columns.add(
        new Column(
            "worst of " + groups + ": " + heading(answer),
            c ->
                highlights
                    .worst(c, answer)
                    .map(row -> row.node() + ": " + Digits.withInterval(row))
                    .orElse("-"),
            false));
  }

  private void addGroup(Highlight answer, String node, boolean only) {
    IntFunction<Optional<Result>> row =
        c -> highlights.of(c, answer).stream().filter(one -> one.node().equals(node)).findAny();
    columns.add(
        new Column(
            node + " " + heading(answer),
            c -> row.apply(c).map(Digits::withInterval).orElse("-"),
            only && answer.metric().endsWith(".p95")));
    IntFunction<Optional<Result>> gain = c -> row.apply(c).map(one -> gains.get(key(one)));
    if ((answer.compared() || answer.isEdge())
        && cases().anyMatch(c -> gain.apply(c).isPresent())) {
      hasGains = true;
      columns.add(
          new Column(
              "gain of " + node,
              c ->
                  gain.apply(c)
                      .map(one -> (one.mean().orElse(0) > 0 ? "+" : "") + Digits.withInterval(one))
                      .orElse(""),
              true));
    }
  }

  /** Names the group that the verdict is on, unless that is the one in the column beside it. */
  private String verdict(int caseIndex, List<String> shown) {
    return highlights
        .verdict(caseIndex)
        .map(
            ruling ->
                ruling.target()
                    + ": "
                    + ruling.text()
                    + (ruling.verdict() == Verdict.MET || shown.equals(List.of(ruling.row().node()))
                        ? ""
                        : " (" + ruling.row().node() + ")"))
        .orElse("");
  }

  /** Returns the table, and adds the notes that go below it. */
  List<String> lines(List<String> notes) {
    boolean variants = outline.variants().size() > 1;
    List<String> headings = new ArrayList<>();
    outline.axes().forEach(axis -> headings.add(heading(axis)));
    if (variants) {
      headings.add("variant");
    }
    int labels = headings.size();
    Set<Integer> tied = new HashSet<>();
    for (Column column : columns) {
      if (column.tied) {
        tied.add(headings.size());
      }
      headings.add(column.heading);
    }
    Columns table = new Columns(labels, headings.toArray(new String[0]));
    int all = outline.cases().size();
    for (int row = 0; row < Math.min(all, MOST_ROWS); row++) {
      int point = row / outline.variants().size();
      String variant = outline.variants().get(row % outline.variants().size());
      List<String> cells = new ArrayList<>(outline.cells(point));
      if (variants) {
        cells.add(variant);
      }
      columns.forEach(column -> cells.add(column.cells.apply(outline.caseIndex(variant, point))));
      table.add(cells.toArray(new String[0]));
    }
    List<String> lines = table.lines(ResultTable.WIDTH, tied);
    if (all > MOST_ROWS) {
      lines.add("... and " + (all - MOST_ROWS) + " more rows; see summary.csv.");
    }
    if (hasGains) {
      notes.add(
          "A gain is the paired difference from '"
              + outline.variants().get(0)
              + "' in the column to its left.");
    }
    return lines;
  }

  private static String heading(Highlight answer) {
    return answer.title()
        + (answer.unit().isEmpty() ? "" : " (" + Digits.unit(answer.unit()) + ")");
  }

  private String heading(SweptAxis axis) {
    String last = axis.path().substring(axis.path().lastIndexOf('.') + 1);
    boolean unique =
        outline.axes().stream().filter(other -> other.path().endsWith(last)).count() == 1;
    return (unique ? last : axis.path())
        + (axis.unit() == null || axis.unit().isEmpty() ? "" : " (" + axis.unit() + ")");
  }

  private static List<Object> key(Result row) {
    return List.of(row.variant(), row.point(), row.node(), row.metric());
  }
}
