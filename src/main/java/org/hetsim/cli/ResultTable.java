package org.hetsim.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hetsim.study.Result;
import org.hetsim.study.internal.statistics.Judge;
import org.hetsim.study.internal.statistics.Verdict;
import org.hetsim.study.internal.store.GoalOutcome;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.StoredStudy;
import org.hetsim.study.internal.text.Digits;

/** The short table that a run prints. {@code summary.csv} has the rest. */
final class ResultTable {
  private static final int MOST_ROWS = 60;
  private static final Set<String> DETAILS =
      Set.of("interval_low", "interval_high", "outage_added");
  private static final Set<String> ONLY_IF_SEEN = Set.of("macro_power_limited", "weak_estimates");
  private static final List<String> HEADLINES =
      List.of("estimation_error", "outage", "outage_shared", "throughput");

  private final StoredStudy study;
  private final Outline outline;
  private final List<Result> summary;
  private final Judge judge;
  private boolean judged;

  ResultTable(StoredStudy study) {
    this.study = study;
    outline = study.outline();
    judge = new Judge(outline);
    summary = study.table(ResultFolder.SUMMARY);
  }

  List<String> lines() {
    List<String> table = (outline.cases().size() == 1 ? oneCase() : manyCases()).lines();
    var counts = summary.stream().mapToInt(Result::replications).summaryStatistics();
    String replications =
        summary.isEmpty()
            ? "no"
            : (counts.getMin() < counts.getMax() ? counts.getMin() + " to " : "") + counts.getMax();
    List<String> lines =
        new ArrayList<>(
            List.of(
                outline.name()
                    + ": "
                    + replications
                    + " replications, seed "
                    + outline.seed()
                    + ", with 95 % intervals",
                ""));
    lines.addAll(table.subList(0, Math.min(table.size(), MOST_ROWS + 1)));
    if (table.size() > MOST_ROWS + 1) {
      lines.add("... and " + (table.size() - MOST_ROWS - 1) + " more rows; see summary.csv.");
    }
    if (outline.variants().size() > 1
        && summary.stream().anyMatch(row -> row.metric().equals("throughput"))) {
      lines.add(
          "\nThe gain is the paired difference in throughput from '"
              + outline.variants().get(0)
              + "'.");
    }
    if (judged) {
      lines.add((outline.variants().size() > 1 ? "" : "\n") + judge.explanation());
    }
    GoalOutcome goal = study.goal();
    if (goal != null) {
      lines.add("");
      lines.add(Columns.plain("Goal: " + goal.question(outline) + "."));
      goal.answer(outline).forEach(line -> lines.add("  " + Columns.plain(line)));
    }
    return lines;
  }

  private Columns oneCase() {
    Columns table = new Columns(2, "node", "metric", "mean", "interval", "");
    for (Result row : summary) {
      boolean unseen = ONLY_IF_SEEN.contains(row.metric()) && row.mean().orElse(0) == 0;
      if (row.mean().isPresent() && !DETAILS.contains(row.metric()) && !unseen) {
        table.add(
            row.node(),
            row.metric(),
            Digits.withUnit(row),
            Digits.interval(row),
            verdict(judge.rule(row)));
      }
    }
    return table;
  }

  /** One row for each case. Of several nodes it shows the worst, and says which that is. */
  private Columns manyCases() {
    Map<String, Map<String, Result>> worst = new HashMap<>();
    for (Result row : summary) {
      if (HEADLINES.contains(row.metric()) && row.mean().isPresent()) {
        worst
            .computeIfAbsent(row.metric(), metric -> new HashMap<>())
            .merge(key(row), row, ResultTable::worse);
      }
    }
    Map<String, Result> gains = new HashMap<>();
    study.table(ResultFolder.COMPARISON).stream()
        .filter(row -> row.metric().equals("throughput"))
        .forEach(row -> gains.put(key(row) + "\n" + row.node(), row));
    if (worst.containsKey("outage_shared")) {
      worst.remove("outage");
    }
    List<String> metrics = HEADLINES.stream().filter(worst::containsKey).toList();
    boolean variants = outline.variants().size() > 1;
    List<String> headings = new ArrayList<>();
    outline.axes().forEach(axis -> headings.add(heading(axis)));
    headings.add(variants ? "variant" : "");
    int labels = headings.size();
    for (String metric : metrics) {
      headings.add(metric + (metric.equals("throughput") ? " (bit/s/Hz)" : " (%)"));
      if (metric.equals("outage_shared") || (metric.equals("throughput") && variants)) {
        headings.add(metric.equals("throughput") ? "gain" : "target");
      }
    }
    Columns table = new Columns(labels, headings.toArray(new String[0]));
    for (int point = 0; point < outline.points(); point++) {
      for (String variant : outline.variants()) {
        List<String> cells = new ArrayList<>(outline.cells(point));
        cells.add(variants ? variant : "");
        for (String metric : metrics) {
          Result row = worst.getOrDefault(metric, Map.of()).get(point + "\n" + variant);
          cells.add(
              row == null
                  ? "-"
                  : (hasPeers(row) ? row.node() + ": " : "") + Digits.withInterval(row));
          if (metric.equals("outage_shared")) {
            cells.add(row == null ? "" : verdict(judge.rule(row)));
          } else if (metric.equals("throughput") && variants) {
            Result gain = row == null ? null : gains.get(key(row) + "\n" + row.node());
            cells.add(
                gain == null
                    ? ""
                    : (gain.mean().orElse(0) > 0 ? "+" : "") + Digits.withInterval(gain));
          }
        }
        table.add(cells.toArray(new String[0]));
      }
    }
    return table;
  }

  private String heading(Outline.Axis axis) {
    String last = axis.path().substring(axis.path().lastIndexOf('.') + 1);
    boolean unique =
        outline.axes().stream().filter(other -> other.path().endsWith(last)).count() == 1;
    return (unique ? last : axis.path())
        + (axis.unit() == null || axis.unit().isEmpty() ? "" : " (" + axis.unit() + ")");
  }

  private boolean hasPeers(Result row) {
    return outline.caseOf(row.variant(), row.point()).groups().stream()
            .filter(group -> group.metrics().contains(row.metric()))
            .count()
        > 1;
  }

  private static String key(Result row) {
    return row.point() + "\n" + row.variant();
  }

  private static Result worse(Result a, Result b) {
    return (a.mean().getAsDouble() >= b.mean().getAsDouble()) == a.metric().equals("throughput")
        ? b
        : a;
  }

  private String verdict(Optional<Judge.Ruling> found) {
    judged |= found.isPresent();
    return found
        .map(
            ruling ->
                (outline.cases().size() == 1 ? "target " : "")
                    + ruling.target()
                    + ": "
                    + (ruling.verdict() == Verdict.UNDECIDED && outline.cases().size() > 1
                        ? "too few to tell"
                        : ruling.verdict().text()))
        .orElse("");
  }
}
