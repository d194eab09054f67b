package org.hetsim.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hetsim.report.Table.Cell;
import org.hetsim.study.Best;
import org.hetsim.study.Result;
import org.hetsim.study.internal.statistics.Verdict;
import org.hetsim.study.internal.text.Digits;
import org.hetsim.study.internal.text.Json;
import org.jspecify.annotations.Nullable;

/** The top of the page: cards for one case, tables for several. */
final class Answer {
  /** Up to so many cases can be taken in at a glance, with no table of their ranges. */
  private static final int FEW_CASES = 8;

  private static final int FEW_GROUPS = 3;

  private final Findings summary;
  private final List<Headline> headlines;

  /** The metrics that several groups have. */
  private final List<Headline> shared;

  /** Those groups, if they are few enough for a row each. */
  private final List<String> apart;

  private final boolean judged;
  private final int bestCase;

  /** Answers a study. {@code best} is the case that its goal picked, if any. */
  Answer(Findings summary, @Nullable Best best) {
    this.summary = summary;
    headlines = summary.headlines();
    shared = headlines.stream().filter(one -> nodes(one).size() > 1).toList();
    List<String> groups = shared.stream().flatMap(one -> nodes(one).stream()).distinct().toList();
    apart = groups.size() <= FEW_GROUPS ? groups : List.of();
    judged = summary.isJudged();
    bestCase = best == null ? -1 : summary.outline.caseIndex(best.variant(), best.point());
  }

  void fill(Section section) {
    if (summary.outline.cases().size() == 1) {
      for (Headline headline : headlines) {
        Result row = summary.worst(0, headline);
        if (row != null) {
          section.cards.add(card(headline, row));
        }
        // A pool must not hide a group whose verdict is worse than its own.
        Result worst = summary.worstJudged(0);
        if (row != null
            && worst != null
            && worst.metric().equals(row.metric())
            && !summary.verdict(worst).equals(summary.verdict(row))) {
          section.cards.add(card(headline, worst));
        }
      }
    } else if (!headlines.isEmpty()) {
      if (summary.outline.points() > 1 && summary.outline.cases().size() > FEW_CASES) {
        section.add(byVariant());
      }
      section.add(byCase());
      for (Headline headline : headlines) {
        section.notes.add(headline.title() + " (" + headline.metric() + "): " + headline.meaning());
      }
      if (!shared.isEmpty() && apart.isEmpty()) {
        section.notes.add("Where several groups have a metric, the one that fares worst is named.");
      }
    }
    List<String> leaders = summary.highlights.leaders();
    if (!leaders.isEmpty()) {
      section.goal.add("Among the " + summary.outline.cases().size() + " cases:");
      section.goal.addAll(leaders);
    }
    section.notes.addAll(0, summary.highlights.notes());
    if (judged) {
      section.notes.add(summary.judge.explanation());
    }
  }

  private Object card(Headline headline, Result row) {
    int groups = summary.subjects(0, headline).size();
    Map<String, @Nullable Object> card = Json.object("title", headline.title());
    card.put("remark", headline.meaning());
    card.put("value", Digits.mean(row));
    card.put("unit", Digits.unit(row.unit()));
    card.put("interval", Digits.interval(row));
    card.put("node", row.node());
    card.put("metric", row.metric());
    card.put("among", groups > 1 ? ", the worst of " + groups + " groups" : "");
    Cell verdict = verdict(summary, row);
    card.put("kind", verdict.kind());
    card.put(
        "verdict",
        verdict.text().isEmpty() ? "" : "Target " + verdict.detail() + ": " + verdict.text());
    return card;
  }

  /** Returns a row's verdict with its target, or an empty cell. */
  static Cell verdict(Findings findings, @Nullable Result row) {
    return Optional.ofNullable(row)
        .flatMap(findings.judge::rule)
        .map(ruling -> Cell.of(ruling.verdict(), ruling.text(), ruling.target()))
        .orElse(Cell.label(""));
  }

  private Table start(String id, String title, List<String> labels, boolean byGroup) {
    Table table = new Table(id, title, true).stacked().labels(labels);
    if (byGroup) {
      table.column("label", "Group", "");
    }
    if (judged) {
      table.column("label", "Outage target", "");
    }
    headlines.forEach(
        headline ->
            table.column(
                "number",
                headline.label(),
                byGroup && shared.contains(headline) ? "of the group" : whose(headline)));
    return table;
  }

  /** Returns the groups whose values a column holds. */
  private List<String> nodes(Headline headline) {
    return summary.subjects(headline).stream().map(Result::node).distinct().toList();
  }

  private String whose(Headline headline) {
    List<String> nodes = nodes(headline);
    if (nodes.size() == 1) {
      return "of " + nodes.get(0);
    }
    return "worst of "
        + (nodes.size() > FEW_GROUPS ? nodes.size() + " groups" : String.join(", ", nodes));
  }

  private Table byCase() {
    Table table =
        start(
            "cases",
            "Each case, with 95 % intervals",
            summary.names.caseHeadings(),
            !apart.isEmpty());
    int points = summary.outline.points();
    for (int point = 0; point < points; point++) {
      for (int caseIndex = point; caseIndex < summary.outline.cases().size(); caseIndex += points) {
        for (int line = 0; line < Math.max(1, apart.size()); line++) {
          table.row(row(caseIndex, line));
        }
      }
    }
    return table;
  }

  /** Returns one of a case's rows. What belongs to no group that has a row stands in the first. */
  private List<Cell> row(int caseIndex, int line) {
    List<Cell> cells = summary.names.caseCells(caseIndex);
    if (caseIndex == bestCase) {
      cells.add(new Cell("label best", cells.remove(cells.size() - 1).text(), "best"));
    }
    if (!apart.isEmpty()) {
      cells.add(Cell.label(apart.get(line)));
    }
    if (judged) {
      Result worst = summary.worstJudged(caseIndex);
      boolean here = worst != null && Math.max(0, apart.indexOf(worst.node())) == line;
      cells.add(verdict(summary, here ? worst : null));
    }
    for (Headline headline : headlines) {
      if (!apart.isEmpty() && shared.contains(headline)) {
        Result own =
            summary.subjects(caseIndex, headline).stream()
                .filter(row -> row.node().equals(apart.get(line)))
                .findAny()
                .orElse(null);
        cells.add(Cell.of(own, false));
      } else {
        cells.add(
            line > 0
                ? Cell.number("")
                : Cell.of(summary.worst(caseIndex, headline), shared.contains(headline)));
      }
    }
    return cells;
  }

  private Table byVariant() {
    String title = "Lowest and highest mean over the " + summary.outline.points() + " points";
    Table table =
        start(
            "variants", title, summary.names.hasVariants() ? List.of("Variant") : List.of(), false);
    for (String variant : summary.outline.variants()) {
      List<Cell> cells = new ArrayList<>();
      if (summary.names.hasVariants()) {
        cells.add(Cell.label(variant));
      }
      if (judged) {
        cells.add(tally(along(variant, summary::worstJudged)));
      }
      for (Headline headline : headlines) {
        cells.add(span(along(variant, caseIndex -> summary.worst(caseIndex, headline))));
      }
      table.row(cells);
    }
    return table;
  }

  private List<Result> along(String variant, IntFunction<@Nullable Result> pick) {
    List<Result> rows = new ArrayList<>();
    for (int point = 0; point < summary.outline.points(); point++) {
      Result row = pick.apply(summary.outline.caseIndex(variant, point));
      if (row != null) {
        rows.add(row);
      }
    }
    return rows;
  }

  private static Cell span(List<Result> rows) {
    if (rows.isEmpty()) {
      return Cell.of(null, false);
    }
    Comparator<Result> byMean = Comparator.comparingDouble(row -> row.mean().orElse(0));
    return Cell.number(
        Digits.mean(Collections.min(rows, byMean))
            + " … "
            + Digits.mean(Collections.max(rows, byMean)));
  }

  /** Counts the verdicts along a sweep, and leads with the worst. */
  private Cell tally(List<Result> rows) {
    List<Verdict> verdicts = rows.stream().flatMap(row -> summary.verdict(row).stream()).toList();
    List<Verdict> seen =
        new ArrayList<>(List.of(Verdict.MISSED, Verdict.BETWEEN, Verdict.UNDECIDED, Verdict.MET));
    seen.retainAll(verdicts);
    if (seen.isEmpty()) {
      return Cell.label("");
    }
    List<String> counts =
        seen.stream()
            .map(one -> one.text() + " at " + Collections.frequency(verdicts, one))
            .toList();
    return Cell.of(
        seen.get(0),
        counts.get(0) + " of " + summary.outline.points(),
        String.join(", ", counts.subList(1, counts.size())));
  }
}
