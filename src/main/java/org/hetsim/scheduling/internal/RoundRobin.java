package org.hetsim.scheduling.internal;

import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Parameter;
import org.hetsim.scheduling.Candidates;
import org.hetsim.scheduling.SchedulerModel;
import org.hetsim.scheduling.UserScheduler;

/** Takes turns. */
public final class RoundRobin implements SchedulerModel {
  private static final Parameter<String> EVERY =
      Parameter.choice("every", "How long a turn lasts.", "block", "subblock").orElse("block");

  @Override
  public Declaration declaration() {
    return Declaration.of("round-robin", "A channel's users take turns.", EVERY);
  }

  @Override
  public UserScheduler create(Arguments arguments) {
    if (arguments.get(EVERY).equals("block")) {
      return now -> (int) (now.turn() % now.size());
    }
    return new Ranking() {
      @Override
      double merit(Candidates now, int index) {
        return 0;
      }
    };
  }
}
