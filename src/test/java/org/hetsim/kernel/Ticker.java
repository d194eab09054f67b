package org.hetsim.kernel;

import java.util.ArrayList;
import java.util.List;

/** One event that schedules itself a given number of times and notes when it fires. */
final class Ticker {
  final List<Long> timesMicros = new ArrayList<>();

  private final Scheduler scheduler;
  private final long periodMicros;
  private final int count;
  private final Scheduler.Event event;

  Ticker(Scheduler scheduler, long periodMicros, int count) {
    this.scheduler = scheduler;
    this.periodMicros = periodMicros;
    this.count = count;
    event = scheduler.event("tick", 0, this::tick);
    event.schedule(periodMicros);
  }

  private void tick() {
    timesMicros.add(scheduler.nowMicros());
    if (timesMicros.size() < count) {
      event.schedule(periodMicros);
    }
  }
}
