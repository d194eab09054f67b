package org.hetsim.kernel.internal;

import java.util.concurrent.TimeUnit;
import org.hetsim.kernel.Kernel;
import org.hetsim.kernel.Scheduler;
import org.hetsim.kernel.SsjScheduler;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.DoublyLinked;

/** The default kernel: a private SSJ simulator. */
final class SsjKernel implements Kernel {
  // A network keeps only a few events waiting, so a list beats SSJ's default splay tree.
  private final Simulator simulator = new Simulator(new DoublyLinked());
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
}
