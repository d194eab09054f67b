package org.hetsim.network.internal.air;

import org.hetsim.network.internal.link.Radio;

/** What one receiver hears on a carrier besides its signal, over the noise, in this subblock. */
public final class Interference {
  private final TierSum macro;
  private final TierSum small;

  /**
   * Makes it, and draws nothing yet.
   *
   * @param ignored the transmitter of its signal, and any that it can cancel
   */
  public Interference(Carrier carrier, Radio receiver, Transmitter... ignored) {
    macro = TierSum.of(carrier, true, receiver, ignored);
    small = TierSum.of(carrier, false, receiver, ignored);
  }

  /** Returns the part from macro cells, or on the uplink from their users. */
  public double fromMacroCells() {
    return macro.faded();
  }

  /** Returns the part from small cells, or on the uplink from their users. */
  public double fromSmallCells() {
    return small.faded();
  }

  /** Returns all of it. */
  public double total() {
    return macro.faded() + small.faded();
  }

  /** Returns all of it as it would be without fading. */
  public double mean() {
    return macro.mean() + small.mean();
  }
}
