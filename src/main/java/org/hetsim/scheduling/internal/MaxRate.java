package org.hetsim.scheduling.internal;

import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.scheduling.Candidates;
import org.hetsim.scheduling.SchedulerModel;
import org.hetsim.scheduling.UserScheduler;

/** The most throughput for the cell, and none for its edge. */
public final class MaxRate implements SchedulerModel {
  @Override
  public Declaration declaration() {
    return Declaration.of("max-rate", "Each subblock goes to the user with the highest rate.");
  }

  @Override
  public UserScheduler create(Arguments arguments) {
    return new Ranking() {
      @Override
      double merit(Candidates now, int index) {
        return now.rate(index);
      }
    };
  }
}
