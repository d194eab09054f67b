package org.hetsim.study.internal.store;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hetsim.scenario.internal.Goal;
import org.hetsim.study.Best;
import org.hetsim.study.Result;
import org.hetsim.study.internal.text.Digits;
import org.jspecify.annotations.Nullable;

/**
 * What a study's goal found, with the words for it that the terminal and the report share.
 *
 * @param best null if no case's intervals meet the limits
 * @param closeCases those that beat the best and meet the limits in their means, but not with their
 *     intervals
 */
public record GoalOutcome(Goal goal, @Nullable Best best, int closeCases) {
  /** Returns the goal, such as "maximise su.throughput with mu.outage at most 5 %". */
  public String question(Outline outline) {
    List<String> limits = new ArrayList<>();
    for (Goal.Limit limit : goal.limits()) {
      limits.add(
          limit.measure()
              + (limit.atMost() ? " at most " : " at least ")
              + Digits.exact(limit.bound(), outline.unit(limit.measure())));
    }
    return (goal.maximise() ? "maximise " : "minimise ")
        + goal.objective()
        + (limits.isEmpty() ? "" : " with " + String.join(" and ", limits));
  }

  /** Returns the answer, in sentences. */
  public List<String> answer(Outline outline) {
    List<String> lines = new ArrayList<>();
    if (best == null) {
      lines.add(
          goal.limits().isEmpty()
              ? "No case has a value of " + goal.objective() + "."
              : "No case meets the limits with its whole 95 % intervals.");
    } else {
      String label = outline.label(outline.caseIndex(best.variant(), best.point()));
      lines.add("Best: " + (label.isEmpty() ? "the only case" : label) + ".");
      lines.add("When picked: " + values(best.selection()) + ".");
      if (!best.fresh().isEmpty()) {
        lines.add(
            "On "
                + best.fresh().get(0).replications()
                + " fresh replications: "
                + values(best.fresh())
                + ".");
      }
      lines.add(confirmation(best.confirmation(), outline));
    }
    if (closeCases > 0) {
      lines.add(
          closeCases
              + (best == null ? "" : " better")
              + (closeCases == 1 ? " case meets" : " cases meet")
              + " the limits in the mean alone; more replications would tell.");
    }
    return lines;
  }

  private String confirmation(Best.Confirmation confirmation, Outline outline) {
    String quote = "Quote the fresh values, since picking flatters the winner.";
    return switch (confirmation) {
      case CONFIRMED -> (goal.limits().isEmpty() ? "" : "Confirmed. ") + quote;
      case UNDECIDED -> "Not confirmed: a fresh interval straddles its limit. " + quote;
      case CONTRADICTED -> "Contradicted: a fresh interval lies beyond its limit. " + quote;
      case NOT_RUN ->
          "Not yet confirmed on fresh replications. In the result folder, '"
              + outline.command()
              + " --out .' runs only those.";
    };
  }

  private static String values(List<Result> rows) {
    return rows.stream()
        .distinct()
        .map(
            row ->
                (row.node() + "." + row.metric() + " " + Digits.withUnit(row))
                    + (Digits.interval(row).isEmpty() ? "" : " (" + Digits.interval(row) + ")"))
        .collect(Collectors.joining(", "));
  }
}
