package org.hetsim.kernel;

import desmoj.core.exception.DESMOJException;
import desmoj.core.report.ErrorMessage;
import desmoj.core.simulator.ExternalEvent;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeOperations;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Schedules in a DESMO-J {@link Model} whose experiment someone else starts and stops. It changes
 * none of the host's settings.
 *
 * <p>If an event throws, the experiment aborts as it does when one of the host's own processes
 * throws. DESMO-J's {@code Experiment.start()} returns normally even then, so call {@link
 * #throwIfFailed} after it.
 */
public final class DesmojScheduler implements Scheduler {
  private static final Comparator<DesmojEvent> FIRING_ORDER =
      Comparator.<DesmojEvent>comparingLong(event -> event.dueTicks)
          .thenComparingInt(event -> event.rank)
          .thenComparingLong(event -> event.serial);

  private final Model host;
  private final TimeUnit epsilon = TimeOperations.getEpsilon();
  private final TimeUnit tick;
  private final long originTicks;

  // Ranks are kept here and not given to DESMO-J as priorities. Its default event list misplaces
  // simultaneous events once priorities differ, and would then misplace the host's as well.
  private final Queue<DesmojEvent> waiting = new PriorityQueue<>(FIRING_ORDER);
  private long scheduledCount;
  private @Nullable Throwable failure;

  /** Takes one step of the host's clock, DESMO-J's epsilon, to last one {@code tick}. */
  DesmojScheduler(Model host, TimeUnit tick) {
    this.host = host;
    this.tick = tick;
    this.originTicks = nowTicks();
  }

  /**
   * Joins a host's model at its present time. Call it from {@link Model#doInitialSchedules()} or
   * from an event or process: before that, the experiment's start time is not yet set.
   *
   * <p>Each delay must be a whole number of the host's epsilon. With DESMO-J's default, a
   * microsecond, all are.
   *
   * @throws IllegalStateException if the model is not connected to an experiment
   */
  public static DesmojScheduler on(Model host) {
    if (host.getExperiment() == null) {
      throw new IllegalStateException(
          "model " + host.getQuotedName() + " has no experiment: call connectToExperiment first");
    }
    return new DesmojScheduler(host, TimeOperations.getEpsilon());
  }

  @Override
  public long nowMicros() {
    return tick.toMicros(nowTicks() - originTicks);
  }

  @Override
  public Event event(String name, int rank, Runnable action) {
    return new DesmojEvent(name, rank, action);
  }

  /** Throws, unchanged, whatever one of this scheduler's events has thrown. */
  public void throwIfFailed() {
    if (failure != null) {
      DesmojScheduler.<RuntimeException>rethrow(failure);
    }
  }

  @SuppressWarnings("unchecked") // Lets a checked exception from another JVM language pass too.
  private static <T extends Throwable> void rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }

  private long nowTicks() {
    return host.getExperiment().getSimClock().getTime().getTimeInEpsilon();
  }

  private long ticksAfter(long delayMicros) {
    if (delayMicros < 0) {
      throw new IllegalArgumentException("negative delay: " + delayMicros);
    }
    if (TimeOperations.getEpsilon() != epsilon) {
      throw new IllegalStateException(
          "DESMO-J's epsilon changed from %s to %s during a simulation: set it before any starts"
              .formatted(epsilon, TimeOperations.getEpsilon()));
    }
    // A host with a finer clock may call between two microseconds. Counting from the last whole
    // one keeps events that are due in the same microsecond together.
    long dueMicros = nowMicros() + delayMicros;
    long sinceOrigin = tick.convert(dueMicros, TimeUnit.MICROSECONDS);
    // TimeUnit saturates at Long.MAX_VALUE, an instant that DESMO-J refuses.
    if (dueMicros < 0 || sinceOrigin >= Long.MAX_VALUE - Math.max(originTicks, 0)) {
      throw new IllegalArgumentException(
          "a delay of " + delayMicros + " microseconds ends after DESMO-J's clock does");
    }
    if (tick.toMicros(sinceOrigin) != dueMicros) {
      throw new IllegalArgumentException(
          ("a delay of %d microseconds is not a whole number of %s, the host's time resolution:"
                  + " call Experiment.setEpsilon(TimeUnit.MICROSECONDS) before making the model")
              .formatted(delayMicros, epsilon));
    }
    return Math.max(originTicks + sinceOrigin, nowTicks());
  }

  private final class DesmojEvent extends ExternalEvent implements Scheduler.Event {
    private final int rank;
    private final Runnable action;
    private long dueTicks;
    private long serial;
    // isScheduled() will not do: the event list that shuffles leaves it false.
    private boolean pending;

    DesmojEvent(String name, int rank, Runnable action) {
      super(host, name, true);
      this.rank = rank;
      this.action = action;
    }

    @Override
    public void schedule(long delayMicros) {
      long due = ticksAfter(delayMicros);
      if (pending) {
        throw new IllegalStateException("the event is already scheduled");
      }
      schedule(new TimeInstant(due, epsilon));
      dueTicks = due;
      serial = scheduledCount++;
      pending = true;
      waiting.add(this);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public void eventRoutine() {
      if (waiting.peek() != this) {
        // Another of ours is due at this instant and goes first: step back behind it.
        schedule(presentTime());
        return;
      }
      waiting.remove();
      pending = false;
      try {
        action.run();
      } catch (Throwable thrown) {
        failure = thrown;
        // Anything else would kill DESMO-J's thread and leave the experiment marked as running.
        throw new DESMOJException(
            new ErrorMessage(
                host,
                "A hetsim event failed. Simulation aborted.",
                "Event " + getQuotedName(),
                thrown.toString(),
                "Call DesmojScheduler.throwIfFailed() after the experiment to get the cause.",
                presentTime()),
            thrown);
      }
    }
  }
}
