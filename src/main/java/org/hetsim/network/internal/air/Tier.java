package org.hetsim.network.internal.air;

import java.util.ArrayList;
import java.util.List;

/**
 * The transmitters of a carrier that belong to macro cells, or those that belong to small cells.
 */
final class Tier {
  private final List<Transmitter> all = new ArrayList<>();
  private Transmitter[] on = {};
  private int count;
  private long lineup;
  private long listedLineup;
  private boolean held;

  int add(Transmitter transmitter) {
    all.add(transmitter);
    return all.size() - 1;
  }

  /** Notes that a transmitter came on (1), went off (−1) or passed to another radio (0). */
  void switched(int change) {
    count += change;
    lineup++;
  }

  void hold(boolean holds) {
    held = holds;
  }

  /** Returns whether its radios and their powers stay as they are through this block. */
  boolean isHeld() {
    return held;
  }

  /** Returns how many it has, on or off. */
  int size() {
    return all.size();
  }

  /** Returns how many are on. */
  int count() {
    return count;
  }

  /** Returns a number that grows whenever other radios are on. */
  long lineup() {
    return lineup;
  }

  /** Returns an array that starts with the {@link #count} that are on. */
  Transmitter[] on() {
    if (listedLineup != lineup) {
      listedLineup = lineup;
      if (on.length < all.size()) {
        on = all.toArray(new Transmitter[0]);
      }
      int listed = 0;
      for (int t = 0; t < all.size(); t++) {
        if (all.get(t).radio() != null) {
          on[listed++] = all.get(t);
        }
      }
    }
    return on;
  }
}
