package org.hetsim.kernel.internal;

import java.util.concurrent.TimeUnit;
import org.hetsim.kernel.Kernel;
import org.hetsim.kernel.Scheduler;
import org.hetsim.kernel.SsjScheduler;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.DoublyLinked;

/** The default kernel: a private SSJ simulator. */
final class SsjKernel implements Kernel {
  private final Simulator simulator = new Simulator(new Waiting());
  private final Scheduler scheduler = SsjScheduler.on(simulator, TimeUnit.MICROSECONDS);

  @Override
  public long nowMicros() {
    return scheduler.nowMicros();
  }

  @Override
  public Event event(String name, int rank, Runnable action) {
    return scheduler.event(name, rank, action);
  }

  @Override
  public void run() {
    if (!simulator.getEventList().isEmpty()) {
      simulator.start();
    }
  }

  @Override
  public void stop() {
    simulator.stop();
  }

  /**
   * A new event is nearly always the next to fire, so it waits in front of the list and needs no
   * node. A private simulator calls only these three methods.
   */
  private static final class Waiting extends DoublyLinked {
    private umontreal.ssj.simevents.@Nullable Event front;

    @Override
    public void add(umontreal.ssj.simevents.Event event) {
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
      umontreal.ssj.simevents.Event next = front;
      front = null;
      return next == null ? super.removeFirst() : next;
    }

    @Override
    public boolean isEmpty() {
      return front == null && super.isEmpty();
    }
  }
}
