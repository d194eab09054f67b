package org.hetsim.kernel;

import java.util.concurrent.TimeUnit;
import umontreal.ssj.simevents.Simulator;

/** Schedules on an SSJ {@link Simulator} that someone else starts and stops. */
public final class SsjScheduler implements Scheduler {
  /** Past this, about 285 years, a double skips whole numbers. */
  private static final long LAST_MICROS = 1L << 53;

  private final Simulator host;
  private final double microsPerUnit;
  private final double origin;

  private SsjScheduler(Simulator host, double microsPerUnit) {
    this.host = host;
    this.microsPerUnit = microsPerUnit;
    this.origin = host.time();
  }

  /**
   * Joins a host's simulator at its present time. Call it after {@link Simulator#init()}, which
   * drops all events.
   *
   * @param unit what 1.0 on the host's clock stands for
   */
  public static SsjScheduler on(Simulator host, TimeUnit unit) {
    return new SsjScheduler(host, unit.toNanos(1) / 1000.0);
  }

  @Override
  public long nowMicros() {
    return Math.round((host.time() - origin) * microsPerUnit);
  }

  @Override
  public Event event(String name, int rank, Runnable action) {
    return new SsjEvent(rank, action);
  }

  private final class SsjEvent extends umontreal.ssj.simevents.Event implements Scheduler.Event {
    private final Runnable action;

    SsjEvent(int rank, Runnable action) {
      super(host);
      this.action = action;
      // SSJ's default priority is 1, so the host's own events at an instant run before ours.
      setPriority(2.0 + rank);
    }

    @Override
    public void schedule(long delayMicros) {
      if (delayMicros < 0) {
        throw new IllegalArgumentException("negative delay: " + delayMicros);
      }
      if (eventTime >= 0) {
        throw new IllegalStateException("the event is already scheduled");
      }
      long nowMicros = nowMicros();
      if (delayMicros > LAST_MICROS - nowMicros) {
        throw new IllegalArgumentException(
            "a delay of " + delayMicros + " microseconds is too long for SSJ's clock");
      }
      // SSJ would add the delay to its floating-point clock, and rounding would then part events
      // that are due at one instant. Converting the absolute time keeps them together.
      double dueMicros = (double) (nowMicros + delayMicros);
      double due = origin + (microsPerUnit == 1 ? dueMicros : dueMicros / microsPerUnit);
      eventTime = due < host.time() ? host.time() : due;
      host.getEventList().add(this);
    }

    @Override
    public void actions() {
      action.run();
    }
  }
}
