package org.hetsim.study.internal.run;

/** Hears how a run is getting on. Replications are counted over all variants and points. */
public interface Progress {
  /** Hears nothing. */
  Progress NONE = new Progress() {};

  /**
   * A round of work starts. There is one round, unless {@code precision} or {@code goal} asks for
   * more.
   */
  default void started(long reused, long toRun) {}

  /** Replications have been stored. Any thread may call this. */
  default void advanced(int replications) {}

  /** The round is over, done or not. */
  default void ended() {}
}
