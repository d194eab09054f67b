package org.hetsim.traffic;

import org.hetsim.random.RandomStream;

/**
 * The data that arrives for one user. Each user has its own in each replication, so it may keep
 * state. hetsim asks for an arrival when the one before has been delivered, which may be long after
 * its time; that is why a queue of any length takes no memory.
 */
@FunctionalInterface
public interface Traffic {
  /**
   * Returns the next arrival.
   *
   * @param random the user's own stream, which goes on from call to call
   */
  Arrival next(RandomStream random);

  /** Returns whether arrivals are files, which count in {@code file_time} and its kin. */
  default boolean files() {
    return true;
  }

  /**
   * A piece of data.
   *
   * @param afterSeconds since the arrival before, or the start; infinite when no more comes
   * @param bits infinite for a buffer that never empties
   */
  record Arrival(double afterSeconds, double bits) {
    /** Checks that time does not go back and that there is some data. */
    public Arrival {
      if (!(afterSeconds >= 0 && bits > 0)) {
        throw new IllegalArgumentException(
            "an arrival needs afterSeconds >= 0 and bits > 0, but has "
                + afterSeconds
                + ", "
                + bits);
      }
    }
  }
}
