package org.hetsim.scheduling.internal;

import org.hetsim.scheduling.Candidates;
import org.hetsim.scheduling.UserScheduler;

/** Gives each subblock to the user of greatest merit, and among equals to the longest unserved. */
abstract class Ranking implements UserScheduler {
  abstract double merit(Candidates now, int index);

  @Override
  public int pick(Candidates now) {
    int best = 0;
    double most = merit(now, 0);
    for (int index = 1; index < now.size(); index++) {
      double merit = merit(now, index);
      if (merit > most
          || (merit == most && now.unservedSubblocks(index) > now.unservedSubblocks(best))) {
        best = index;
        most = merit;
      }
    }
    return best;
  }

  @Override
  public final boolean eachSubblock() {
    return true;
  }
}
