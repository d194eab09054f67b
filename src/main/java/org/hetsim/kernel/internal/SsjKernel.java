package org.hetsim.kernel.internal;

import java.util.function.BooleanSupplier;
import org.hetsim.kernel.Kernel;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.DoublyLinked;

/** The default kernel: a private SSJ simulator whose clock counts microseconds. */
final class SsjKernel implements Kernel {
  /** From here on, about 285 years, a double skips whole numbers. */
  private static final long END_MICROS = 1L << 53;

  private final Waiting waiting = new Waiting();
  private final Simulator simulator = new Simulator(waiting);

  /** SSJ's clock as an integer, so that no event waits on the floating-point sums of the last. */
  private long nowMicros;

  @Override
  public long nowMicros() {
    return nowMicros;
  }

  @Override
  public Event event(String name, int rank, Runnable action) {
    return new Once(rank, action);
  }

  /** Makes a {@link Repeating} event. */
  Event repeating(int rank, long periodMicros, BooleanSupplier action) {
    return new Periodic(rank, periodMicros, action);
  }

  @Override
  public void run() {
    if (!waiting.isEmpty()) {
      simulator.start();
    }
  }

  @Override
  public void stop() {
    simulator.stop();
  }

  private abstract class Timer extends umontreal.ssj.simevents.Event implements Event {
    long dueMicros;

    Timer(int rank) {
      super(simulator);
      setPriority(rank);
    }

    @Override
    public final void schedule(long delayMicros) {
      if (delayMicros < 0 || delayMicros >= END_MICROS - nowMicros) {
        throw new IllegalArgumentException("the clock cannot hold a delay of " + delayMicros);
      }
      if (eventTime >= 0) {
        throw new IllegalStateException("the event is already scheduled");
      }
      dueMicros = nowMicros + delayMicros;
      eventTime = (double) dueMicros;
      waiting.add(this);
    }
  }

  private final class Once extends Timer {
    private final Runnable action;

    Once(int rank, Runnable action) {
      super(rank);
      this.action = action;
    }

    @Override
    public void actions() {
      nowMicros = dueMicros;
      action.run();
    }
  }

  private final class Periodic extends Timer {
    private final long periodMicros;
    private final BooleanSupplier action;

    Periodic(int rank, long periodMicros, BooleanSupplier action) {
      super(rank);
      this.periodMicros = periodMicros;
      this.action = action;
    }

    /** While no other event is due by its next time, it fires again without joining the list. */
    @Override
    public void actions() {
      long micros = dueMicros;
      nowMicros = micros;
      while (action.getAsBoolean()) {
        if (periodMicros >= waiting.nextMicros - micros || simulator.isStopped()) {
          schedule(periodMicros);
          return;
        }
        micros += periodMicros;
        nowMicros = micros;
      }
    }
  }

  /**
   * A new event is nearly always the next to fire, so it waits in front of the list and needs no
   * node. A private simulator calls only these three methods.
   */
  private static final class Waiting extends DoublyLinked {
    private umontreal.ssj.simevents.@Nullable Event front;

    /** When the first event is due, or the clock's end. */
    long nextMicros = END_MICROS;

    @Override
    public void add(umontreal.ssj.simevents.Event event) {
      nextMicros = Math.min(nextMicros, ((Timer) event).dueMicros);
      if (front != null) {
        addFirst(front);
        front = null;
      }
      if (super.isEmpty() || event.compareTo(getFirst()) < 0) {
        front = event;
      } else {
        super.add(event);
      }
    }

    @Override
    public umontreal.ssj.simevents.Event removeFirst() {
      umontreal.ssj.simevents.Event first = front == null ? super.removeFirst() : front;
      front = null;
      nextMicros = super.isEmpty() ? END_MICROS : ((Timer) getFirst()).dueMicros;
      return first;
    }

    @Override
    public boolean isEmpty() {
      return front == null && super.isEmpty();
    }
  }
}
