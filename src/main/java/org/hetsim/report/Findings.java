package org.hetsim.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hetsim.study.Result;
import org.hetsim.study.internal.snapshot.Snapshot;
import org.hetsim.study.internal.statistics.Highlights;
import org.hetsim.study.internal.statistics.Judge;
import org.hetsim.study.internal.statistics.Rows;
import org.hetsim.study.internal.statistics.Verdict;
import org.hetsim.study.internal.store.OutageTargets;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.StoredStudy;
import org.hetsim.study.internal.text.Digits;
import org.jspecify.annotations.Nullable;

/** One of a study's tables, by case, with the page's words for its metrics. */
final class Findings {
  final Outline outline;
  final List<Result> rows;
  final Judge judge;
  final Highlights highlights;
  final CaseNames names;

  /** The cases that are shown in detail. */
  final List<Integer> detailed;

  /** What each of the study's metrics means, a plugin's too. */
  final Map<String, String> helps = new LinkedHashMap<>();

  private final Rows index;

  /** Reads {@code comparison.csv}, or {@code summary.csv} with the percentiles beside it. */
  Findings(StoredStudy study, String table) {
    outline = study.outline().asWritten();
    judge = new Judge(outline);
    names = new CaseNames(outline);
    detailed = Snapshot.cases(outline.variants().size(), outline.points());
    List<Result> all =
        table.equals(ResultFolder.SUMMARY)
            ? study.statistics(detailed::contains)
            : study.table(table);
    rows = all.stream().filter(row -> !row.metric().contains(".p")).toList();
    outline.cases().stream()
        .flatMap(one -> one.groups().stream())
        .flatMap(group -> group.metrics().stream())
        .forEach(type -> helps.putIfAbsent(type.key(), type.help()));
    highlights = new Highlights(outline, all);
    index = highlights.rows();
  }

  boolean has(String metric) {
    return index.has(metric);
  }

  /** Returns whether any case has an outage target. */
  boolean isJudged() {
    return index.of(judge.metric()).anyMatch(row -> judge.rule(row).isPresent());
  }

  /** Returns a metric with its words. */
  Headline headline(String metric) {
    return Headline.of(metric, index.of(metric).map(Result::unit).findAny().orElse(""))
        .orMeaning(helps.getOrDefault(metric, ""));
  }

  /** Returns the results that answer the study: the terminal's. */
  List<Headline> headlines() {
    return highlights.list().stream().map(highlight -> headline(highlight.metric())).toList();
  }

  /** Returns the result by which variants gain or lose, if there is one. */
  @Nullable Headline compared() {
    return highlights.list().stream()
        .filter(Highlights.Highlight::compared)
        .map(highlight -> headline(highlight.metric()))
        .findFirst()
        .orElse(null);
  }

  /** Returns what that gain is paid with: outage, or else the bit rate at the edge. */
  @Nullable Headline cost() {
    List<Headline> headlines = headlines();
    return headlines.stream()
        .filter(headline -> headline.metric().startsWith("outage"))
        .findFirst()
        .or(() -> headlines.stream().filter(one -> one.metric().endsWith(".p5")).findFirst())
        .orElse(null);
  }

  /** Returns each group's value of a metric in one case. */
  List<Result> of(int caseIndex, String metric) {
    return index.of(caseIndex, metric);
  }

  /** Returns one group's value of a metric in one case. */
  @Nullable Result of(int caseIndex, String metric, String node) {
    for (Result row : of(caseIndex, metric)) {
      if (row.node().equals(node)) {
        return row;
      }
    }
    return null;
  }

  /** Returns the values in one case of the groups that the study is about. */
  List<Result> subjects(int caseIndex, Headline headline) {
    return highlights.of(caseIndex, headline.highlight());
  }

  /** Returns the same for all cases. */
  List<Result> subjects(Headline headline) {
    List<Result> all = new ArrayList<>();
    for (int caseIndex = 0; caseIndex < outline.cases().size(); caseIndex++) {
      all.addAll(subjects(caseIndex, headline));
    }
    return all;
  }

  /** Returns the group that fares worst: by its verdict where there is one, and else its mean. */
  @Nullable Result worst(int caseIndex, Headline headline) {
    return highlights.worst(caseIndex, headline.highlight()).orElse(null);
  }

  /** Returns the group with the worst verdict. */
  @Nullable Result worstJudged(int caseIndex) {
    return highlights.verdict(caseIndex).map(Judge.Ruling::row).orElse(null);
  }

  /** Marks a case's targets on the y axis of a chart, if that shows the metric which is judged. */
  void markTargets(Chart.View view, int caseIndex, String metric) {
    markTargets(view, "y", caseIndex, metric);
  }

  void markTargets(Chart.View view, String axis, int caseIndex, String metric) {
    OutageTargets targets = outline.cases().get(caseIndex).targets();
    if (targets != null && (metric + ".").startsWith(judge.metric() + ".")) {
      for (double target : levels(targets)) {
        view.mark(axis, 100 * target, "target " + Digits.percent(target));
      }
    }
  }

  /** Returns the strictest target, and the loosest if that is another. */
  static List<Double> levels(OutageTargets targets) {
    return targets.loosest() > targets.strictest() && targets.loosest() < OutageTargets.NONE
        ? List.of(targets.strictest(), targets.loosest())
        : List.of(targets.strictest());
  }

  Optional<Verdict> verdict(Result row) {
    return judge.rule(row).map(Judge.Ruling::verdict);
  }
}
