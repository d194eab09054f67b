package org.hetsim.kernel.internal;

import java.util.function.BooleanSupplier;
import org.hetsim.kernel.Scheduler;

/** An event that fires again after a fixed period, for as long as its action returns true. */
public final class Repeating {
  private final Scheduler.Event event;
  private final long periodMicros;
  private final BooleanSupplier action;

  private Repeating(
      Scheduler scheduler, String name, int rank, long periodMicros, BooleanSupplier action) {
    this.periodMicros = periodMicros;
    this.action = action;
    event = scheduler.event(name, rank, this::fire);
  }

  /** Makes one on any scheduler. The default kernel has a faster kind of its own. */
  public static Scheduler.Event event(
      Scheduler scheduler, String name, int rank, long periodMicros, BooleanSupplier action) {
    return scheduler instanceof SsjKernel own
        ? own.repeating(rank, periodMicros, action)
        : new Repeating(scheduler, name, rank, periodMicros, action).event;
  }

  private void fire() {
    if (action.getAsBoolean()) {
      event.schedule(periodMicros);
    }
  }
}
