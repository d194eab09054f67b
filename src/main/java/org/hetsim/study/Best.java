package org.hetsim.study;

import java.util.List;

/**
 * The case that a scenario's {@code goal} picks: the best of those whose intervals meet its limits.
 *
 * @param point counted from 0
 * @param selection the objective and then each limit's metric, as they were when the case was
 *     picked. The winner of many noisy cases looks too good in these
 * @param fresh the same from replications that had no part in the choice; empty if none were run
 */
public record Best(
    String variant,
    int point,
    List<Result> selection,
    List<Result> fresh,
    Best.Confirmation confirmation) {

  /** What the fresh replications say of the limits. */
  public enum Confirmation {
    /** Each interval meets its limit. */
    CONFIRMED,
    /** An interval straddles its limit. */
    UNDECIDED,
    /** An interval lies wholly beyond its limit. */
    CONTRADICTED,
    /** There are none, because the results were merged from shards. */
    NOT_RUN
  }

  /** Copies the lists. */
  public Best {
    selection = List.copyOf(selection);
    fresh = List.copyOf(fresh);
  }
}
