package org.hetsim.study.internal.statistics;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.study.Result;
import org.hetsim.study.internal.store.Case;
import org.hetsim.study.internal.store.OutageTargets;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.text.Digits;
import org.hetsim.study.internal.text.Need;

/** Judges a study's outage targets, for the terminal and the report alike. */
public final class Judge {
  private static final String CAUSED = "outage_caused";
  private static final String SHARED = "outage_shared";

  private final Outline outline;
  private final String metric;

  /**
   * The verdict on one row of a table.
   *
   * @param target such as {@code 5 %}, or {@code 5 to 20 %} where several were in force
   * @param needed about how many replications would decide it, if it is undecided
   */
  public record Ruling(Result row, Verdict verdict, String target, double needed) {
    /** Returns the verdict in words. One that is undecided says what would decide it. */
    public String text() {
      if (verdict != Verdict.UNDECIDED) {
        return verdict.text();
      }
      // Without an interval nothing shows how much the outage varies.
      return "undecided, needs "
          + (Double.isNaN(needed)
              ? "at least " + Math.max(Verdict.LEAST_REPLICATIONS, 2 * row.replications())
              : Need.text(needed))
          + " replications";
    }
  }

  /** Judges the rows of a study with this outline. */
  public Judge(Outline outline) {
    this.outline = outline;
    metric =
        outline.cases().stream()
                .flatMap(one -> one.groups().stream())
                .anyMatch(group -> group.has(CAUSED))
            ? CAUSED
            : SHARED;
  }

  /** Returns the metric that is judged: {@code outage_caused}, which results of 0.1.0 lack. */
  public String metric() {
    return metric;
  }

  /** Judges a row, unless it is of another metric, has no value or has no target. */
  public Optional<Ruling> rule(Result row) {
    OutageTargets targets = outline.caseOf(row).targets();
    return targets == null || !row.metric().equals(metric) || row.mean().isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Ruling(row, Verdict.of(row, targets), text(targets), Verdict.needed(row, targets)));
  }

  /** Returns the worst verdict among rows, and among equal verdicts that on the highest mean. */
  public Optional<Ruling> worst(Collection<Result> rows) {
    return rows.stream()
        .flatMap(row -> rule(row).stream())
        .max(
            Comparator.comparing(Ruling::verdict)
                .thenComparingDouble(ruling -> ruling.row().mean().orElseThrow()));
  }

  /** Returns the rule in words. */
  public String explanation() {
    boolean several =
        outline.cases().stream()
            .map(Case::targets)
            .anyMatch(targets -> targets != null && targets.loosest() > targets.strictest());
    return "A target is met when the whole 95 % interval of "
        + metric
        + " lies below 1.1 times the target after at least 20 replications, and missed when it"
        + " lies above."
        + (several
            ? " Where targets differ between cells or over time, the lowest counts for \"met\""
                + " and the highest for \"missed\"."
            : "");
  }

  private static String text(OutageTargets targets) {
    if (targets.loosest() == targets.strictest()) {
      return Digits.percent(targets.strictest());
    }
    return targets.loosest() == OutageTargets.NONE
        ? Digits.percent(targets.strictest()) + " to none"
        : Numbers.text(100 * targets.strictest()) + " to " + Digits.percent(targets.loosest());
  }
}
