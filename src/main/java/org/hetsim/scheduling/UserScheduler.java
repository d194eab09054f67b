package org.hetsim.scheduling;

/**
 * Picks whom a cell serves on a channel. Each channel of each cell has its own in each replication,
 * so a scheduler may keep state. It is asked only when at least two users have data waiting.
 */
@FunctionalInterface
public interface UserScheduler {
  /** Returns an index below {@link Candidates#size}. */
  int pick(Candidates now);

  /**
   * Returns whether it picks in each subblock. Otherwise its choice holds until the block ends or
   * that user's data runs out.
   */
  default boolean eachSubblock() {
    return false;
  }
}
