package org.hetsim.study.internal.statistics;

import java.util.Optional;
import org.hetsim.study.Result;
import org.jspecify.annotations.Nullable;

/**
 * Whether {@code outage_shared} kept to a target. A good policy lands on its target, so that its
 * interval straddles the target however long the run. The line is therefore drawn a tenth above it.
 */
public enum Verdict {
  MET("met"),
  MISSED("missed"),
  UNDECIDED("too few replications to tell");

  /** The rule in words. */
  public static final String RULE =
      "A target is met when the whole 95 % interval of outage_shared lies below 1.1 times the"
          + " target after at least 20 replications, and missed when it lies above.";

  private static final double ALLOWANCE = 1.1;

  /** Most outage comes from a few unlucky placements, which a shorter run may not hold. */
  private static final int LEAST_REPLICATIONS = 20;

  private final String text;

  Verdict(String text) {
    this.text = text;
  }

  /** Judges a row, unless it has no value or there is no target. */
  public static Optional<Verdict> of(Result outageShared, @Nullable Double target) {
    if (target == null || outageShared.mean().isEmpty()) {
      return Optional.empty();
    }
    if (outageShared.replications() >= LEAST_REPLICATIONS
        && outageShared.ciHigh().orElse(1) <= ALLOWANCE * target) {
      return Optional.of(MET);
    }
    return Optional.of(outageShared.ciLow().orElse(0) > ALLOWANCE * target ? MISSED : UNDECIDED);
  }

  /** Returns the verdict in words. */
  public String text() {
    return text;
  }
}
