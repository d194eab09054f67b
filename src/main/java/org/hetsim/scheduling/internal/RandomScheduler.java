package org.hetsim.scheduling.internal;

import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.scheduling.SchedulerModel;
import org.hetsim.scheduling.UserScheduler;

/** Draws lots. */
public final class RandomScheduler implements SchedulerModel {
  @Override
  public Declaration declaration() {
    return Declaration.of("random", "Each block goes to one of the channel's users at random.");
  }

  @Override
  public UserScheduler create(Arguments arguments) {
    return now -> (int) (now.random().uniform() * now.size());
  }
}
