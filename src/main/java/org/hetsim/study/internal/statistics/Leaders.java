package org.hetsim.study.internal.statistics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hetsim.study.Result;
import org.hetsim.study.internal.statistics.Highlights.Highlight;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.text.Digits;

/**
 * Names the cases with the highest edge and mean rate, and what else they are worse in. It says
 * nothing across a sweep of the conditions, where the lightest load or the lowest speed would win.
 */
record Leaders(Outline outline, Highlights highlights) {
  /** The swept paths that an operator sets. Even these have a few keys that nobody chooses. */
  private static final Pattern CHOICE =
      Pattern.compile(
          "(macro_cells|small_cells|controller|handover)(?!.*\\.(wall_loss|mobility|delay)\\b).*");

  /** The answers of which less is plainly better. */
  private static final Pattern COST =
      Pattern.compile("outage(_caused|_shared)?|delay|handover_failures|ping_pongs|power_drawn");

  List<String> sentences() {
    if (!outline.axes().stream().allMatch(axis -> CHOICE.matcher(axis.path()).matches())) {
      return List.of();
    }
    List<Integer> cases =
        IntStream.range(0, outline.cases().size()).filter(this::keepsToItsTarget).boxed().toList();
    List<String> sentences = new ArrayList<>();
    for (Highlight rate : highlights.list()) {
      if (rate.isEdge() || rate.compared()) {
        sentence(rate, cases).ifPresent(sentences::add);
      }
    }
    if (!sentences.isEmpty()) {
      sentences.add(
          (cases.size() < outline.cases().size()
                  ? "Cases above their outage target do not count. "
                  : "")
              + "This ranks by rate alone, and flatters the winner. A goal can set limits, and"
              + " checks its choice on fresh replications.");
    }
    return sentences;
  }

  private boolean keepsToItsTarget(int caseIndex) {
    return highlights
        .verdict(caseIndex)
        .map(ruling -> ruling.verdict().compareTo(Verdict.BETWEEN) < 0)
        .orElse(true);
  }

  private Optional<String> sentence(Highlight rate, List<Integer> cases) {
    List<Result> rows = worst(rate, cases);
    if (rows.stream().map(Result::mean).distinct().count() < 2) {
      return Optional.empty();
    }
    Result top = Collections.max(rows, Comparator.comparingDouble(row -> row.mean().orElse(0)));
    int leader = outline.caseIndex(top);
    long near = rows.stream().filter(row -> !isClearlyAbove(top, row)).count() - 1;
    String costs =
        highlights.list().stream()
            .filter(cost -> COST.matcher(cost.metric()).matches() && isWorse(leader, cost, cases))
            .map(Highlight::title)
            .collect(Collectors.joining(" and "));
    return Optional.of(
        "Highest "
            + rate.title()
            + " of "
            + (highlights.of(leader, rate).size() > 1 ? "the group that fares worst" : top.node())
            + ": "
            + Digits.withUnit(top)
            + ", in "
            + outline.label(leader)
            + "."
            + (near < 1
                ? ""
                : " Its interval overlaps "
                    + (near == 1 ? "that of 1 other case." : "those of " + near + " other cases."))
            + (costs.isEmpty() ? "" : " It is not the lowest in " + costs + "."));
  }

  private boolean isWorse(int leader, Highlight cost, List<Integer> cases) {
    return highlights
        .worst(leader, cost)
        .filter(own -> worst(cost, cases).stream().anyMatch(other -> isClearlyAbove(own, other)))
        .isPresent();
  }

  /** Returns each case's group that fares worst. */
  private List<Result> worst(Highlight answer, List<Integer> cases) {
    return cases.stream().flatMap(one -> highlights.worst(one, answer).stream()).toList();
  }

  /** Returns whether two intervals lie apart. One without an end overlaps any other. */
  private static boolean isClearlyAbove(Result row, Result other) {
    return row.ciLow().orElse(Double.NaN) > other.ciHigh().orElse(Double.NaN);
  }
}
