package org.hetsim.kernel;

/** A clock in whole microseconds on which events can be scheduled. For one thread at a time. */
public interface Scheduler {
  /** Returns the time of the running event, counted from when this scheduler was made. */
  long nowMicros();

  /**
   * Makes an event that can be scheduled again each time it has fired.
   *
   * @param name what the back end's own trace calls it
   * @param rank from 0 up. At one instant lower ranks run first, and equal ranks in the order in
   *     which they were scheduled
   */
  Event event(String name, int rank, Runnable action);

  /** A reusable event. */
  interface Event {
    /**
     * Makes the event fire once, after the delay.
     *
     * @throws IllegalArgumentException if the delay is negative, or the clock cannot hold it
     * @throws IllegalStateException if the event is already waiting to fire
     */
    void schedule(long delayMicros);
  }
}
