package org.hetsim.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hetsim.study.Result;
import org.hetsim.study.internal.statistics.Highlights;
import org.hetsim.study.internal.statistics.Highlights.Highlight;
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

  private final StoredStudy study;
  private final Outline outline;
  private final List<Result> summary;
  private final Judge judge;
  private final Highlights highlights;
  private final List<Highlight> answers;
  private boolean judged;

  ResultTable(StoredStudy study) {
    this.study = study;
    outline = study.outline();
    judge = new Judge(outline);
    summary = study.table(ResultFolder.SUMMARY);
    highlights = new Highlights(outline, study.statistics());
    answers = highlights.list();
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
    List<String> notes = notes();
    if (!notes.isEmpty()) {
      lines.add("");
      notes.forEach(note -> lines.add(Columns.plain(note)));
    }
    GoalOutcome goal = study.goal();
    if (goal != null) {
      lines.add("");
      lines.add(Columns.plain("Goal: " + goal.question(outline) + "."));
      goal.answer(outline).forEach(line -> lines.add("  " + Columns.plain(line)));
    }
    return lines;
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (answers.stream().anyMatch(answer -> answer.metric().endsWith(".p5"))) {
      notes.add(
          "The edge is the 5th percentile over single users; percentiles.csv has the others.");
    }
    for (Highlight answer : answers) {
      if (hasGain(answer)) {
        notes.add(
            "The gain is the paired difference in "
                + answer.title()
                + " from '"
                + outline.variants().get(0)
                + "'.");
      }
    }
    if (judged) {
      notes.add(judge.explanation());
    }
    return notes;
  }

  /** The answers, and then whatever else says something. */
  private Columns oneCase() {
    Columns table = new Columns(2, "node", "metric", "value", "interval", "");
    Set<List<String>> shown = new HashSet<>();
    for (Highlight answer : answers) {
      for (Result row : highlights.of(0, answer)) {
        shown.add(List.of(row.node(), row.metric()));
        add(table, answer.title(), row);
      }
    }
    List<Result> rest =
        summary.stream()
            .filter(row -> !shown.contains(List.of(row.node(), row.metric())))
            .filter(highlights::saysSomething)
            .toList();
    if (!shown.isEmpty() && !rest.isEmpty()) {
      table.add("", "", "", "", "");
    }
    rest.forEach(row -> add(table, row.metric(), row));
    return table;
  }

  private void add(Columns table, String title, Result row) {
    table.add(row.node(), title, Digits.withUnit(row), Digits.interval(row), verdict(row));
  }

  /** One row for each case. Of several groups it shows the worst, and says which that is. */
  private Columns manyCases() {
    Map<List<Object>, Result> gains = new HashMap<>();
    study.table(ResultFolder.COMPARISON).forEach(row -> gains.put(key(row), row));
    boolean variants = outline.variants().size() > 1;
    boolean targets = judge.worst(summary).isPresent();

    List<String> headings = new ArrayList<>();
    outline.axes().forEach(axis -> headings.add(heading(axis)));
    headings.add(variants ? "variant" : "");
    int labels = headings.size();
    for (Highlight answer : answers) {
      headings.add(answer.title() + " (" + Digits.unit(answer.unit()) + ")");
      if (targets && answer.metric().equals(judge.metric())) {
        headings.add("target");
      } else if (hasGain(answer)) {
        headings.add("gain");
      }
    }
    Columns table = new Columns(labels, headings.toArray(new String[0]));
    for (int point = 0; point < outline.points(); point++) {
      for (String variant : outline.variants()) {
        int caseIndex = outline.caseIndex(variant, point);
        List<String> cells = new ArrayList<>(outline.cells(point));
        cells.add(variants ? variant : "");
        for (Highlight answer : answers) {
          Optional<Result> worst = highlights.worst(caseIndex, answer);
          boolean named = highlights.of(caseIndex, answer).size() > 1;
          cells.add(
              worst
                  .map(row -> (named ? row.node() + ": " : "") + Digits.withInterval(row))
                  .orElse("-"));
          if (targets && answer.metric().equals(judge.metric())) {
            cells.add(worst.map(this::verdict).orElse(""));
          } else if (hasGain(answer)) {
            cells.add(
                worst
                    .map(row -> gains.get(key(row)))
                    .map(gain -> (gain.mean().orElse(0) > 0 ? "+" : "") + Digits.withInterval(gain))
                    .orElse(""));
          }
        }
        table.add(cells.toArray(new String[0]));
      }
    }
    return table;
  }

  private boolean hasGain(Highlight answer) {
    return answer.compared() && outline.variants().size() > 1;
  }

  private String heading(Outline.Axis axis) {
    String last = axis.path().substring(axis.path().lastIndexOf('.') + 1);
    boolean unique =
        outline.axes().stream().filter(other -> other.path().endsWith(last)).count() == 1;
    return (unique ? last : axis.path())
        + (axis.unit() == null || axis.unit().isEmpty() ? "" : " (" + axis.unit() + ")");
  }

  private static List<Object> key(Result row) {
    return List.of(row.variant(), row.point(), row.node(), row.metric());
  }

  private String verdict(Result row) {
    Optional<Judge.Ruling> found = judge.rule(row);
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
