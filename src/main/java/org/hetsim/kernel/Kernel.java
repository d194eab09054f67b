package org.hetsim.kernel;

/** A scheduler with its own event loop, for one simulation. Kernels share no state. */
public interface Kernel extends Scheduler, AutoCloseable {
  /**
   * Runs events until none is left or one calls {@link #stop}. Whatever an event throws ends the
   * run and reaches the caller unchanged.
   */
  void run();

  /** Ends {@link #run} when the running event returns. */
  void stop();

  /** Frees what the back end holds. */
  @Override
  default void close() {}
}
