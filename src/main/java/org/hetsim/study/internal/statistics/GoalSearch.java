package org.hetsim.study.internal.statistics;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hetsim.scenario.internal.Goal;
import org.hetsim.scenario.internal.Measure;
import org.hetsim.study.Best;
import org.hetsim.study.Result;
import org.hetsim.study.internal.store.GoalOutcome;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.Unit;

/** Picks the best case for a goal, and holds it against replications that it was not picked on. */
public record GoalSearch(Goal goal, Estimates estimates) {
  /** Returns the best case, unconfirmed. Of equal ones the first wins. */
  public GoalOutcome pick() throws IOException {
    Outline outline = estimates.outline();
    List<Result> best = List.of();
    double bestScore = Double.NEGATIVE_INFINITY;
    List<Double> closeScores = new ArrayList<>();
    for (int caseIndex = 0; caseIndex < outline.cases().size(); caseIndex++) {
      List<Result> rows = rows(outline.range(caseIndex));
      double score = (goal.maximise() ? 1 : -1) * rows.get(0).mean().orElse(Double.NaN);
      if (score > bestScore && meets(goal, rows, GoalSearch::worstEnd)) {
        best = rows;
        bestScore = score;
      } else if (meets(goal, rows, (limit, row) -> row.mean().orElse(Double.NaN))) {
        closeScores.add(score);
      }
    }
    double toBeat = bestScore;
    return new GoalOutcome(
        goal,
        best.isEmpty()
            ? null
            : new Best(
                best.get(0).variant(),
                best.get(0).point(),
                best,
                List.of(),
                Best.Confirmation.NOT_RUN),
        (int) closeScores.stream().filter(score -> score > toBeat).count());
  }

  /**
   * Returns as many replications of a case again. They start past the last that any case has, since
   * all cases share their draws.
   */
  public Unit freshRange(Best best) {
    Outline outline = estimates.outline();
    int from = Collections.max(outline.replications());
    return new Unit(
        outline.caseIndex(best.variant(), best.point()),
        from,
        from + outline.replications().get(best.point()));
  }

  /** Returns a case with what its {@link #freshRange}, which must be stored, says of it. */
  public Best confirm(Best best) throws IOException {
    List<Result> fresh = rows(freshRange(best));
    return new Best(
        best.variant(), best.point(), best.selection(), fresh, confirmation(goal, fresh));
  }

  static Best.Confirmation confirmation(Goal goal, List<Result> fresh) {
    if (meets(goal, fresh, GoalSearch::worstEnd)) {
      return Best.Confirmation.CONFIRMED;
    }
    return meets(goal, fresh, GoalSearch::bestEnd)
        ? Best.Confirmation.UNDECIDED
        : Best.Confirmation.CONTRADICTED;
  }

  private List<Result> rows(Unit range) throws IOException {
    List<Result> rows = new ArrayList<>();
    for (Measure measure : goal.measures()) {
      rows.add(estimates.of(measure, range));
    }
    return rows;
  }

  private static boolean meets(
      Goal goal, List<Result> rows, BiFunction<Goal.Limit, Result, Double> value) {
    List<Goal.Limit> limits = goal.limits();
    return IntStream.range(0, limits.size())
        .allMatch(i -> limits.get(i).allows(value.apply(limits.get(i), rows.get(1 + i))));
  }

  /** An end that is not known meets no limit. */
  private static double worstEnd(Goal.Limit limit, Result row) {
    return (limit.atMost() ? row.ciHigh() : row.ciLow()).orElse(Double.NaN);
  }

  /** An end that is not known contradicts no limit. */
  private static double bestEnd(Goal.Limit limit, Result row) {
    return (limit.atMost() ? row.ciLow() : row.ciHigh()).orElse(limit.bound());
  }
}
