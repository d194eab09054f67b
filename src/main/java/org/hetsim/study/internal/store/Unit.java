package org.hetsim.study.internal.store;

import java.io.Serializable;

/**
 * A range of replications of one variant at one point. Its result is a pure function of the
 * scenario, so it does not matter when or where it runs.
 *
 * @param caseIndex into {@link Design#cases}
 * @param to one past the last replication
 */
public record Unit(int caseIndex, int from, int to) implements Serializable {
  /** Returns the number of replications. */
  public int size() {
    return to - from;
  }
}
