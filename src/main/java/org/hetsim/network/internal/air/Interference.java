package org.hetsim.network.internal.air;

import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.link.Radio;

/** What one receiver hears on a carrier besides its signal, over the noise, in this subblock. */
public final class Interference {
  private final TierSum macro;
  private final TierSum small;
  private final Clock clock;

  /** Each tier's sums for a whole block in which its powers hold, and which block that is. */
  private double[] macroSums = {};

  private double[] smallSums = {};
  private int macroBlock = -1;
  private int smallBlock = -1;

  /**
   * Makes it, and draws nothing yet.
   *
   * @param ignored the transmitter of its signal, and any that it can cancel
   */
  public Interference(Carrier carrier, Radio receiver, Transmitter... ignored) {
    clock = carrier.clock();
    macro = new TierSum(carrier, true, receiver, ignored);
    small = new TierSum(carrier, false, receiver, ignored);
  }

  /** Returns the part from macro cells, or on the uplink from their users. */
  public double fromMacroCells() {
    if (macroBlock != clock.block()) {
      if (!macro.isHeld()) {
        return macro.faded();
      }
      macroSums = macro.wholeBlock();
      macroBlock = clock.block();
    }
    return macroSums[clock.subblock()];
  }

  /** Returns the part from small cells, or on the uplink from their users. */
  public double fromSmallCells() {
    if (smallBlock != clock.block()) {
      if (!small.isHeld()) {
        return small.faded();
      }
      smallSums = small.wholeBlock();
      smallBlock = clock.block();
    }
    return smallSums[clock.subblock()];
  }

  /** Returns all of it. */
  public double total() {
    return fromMacroCells() + fromSmallCells();
  }

  /** Returns all of it as it would be without fading. */
  public double mean() {
    return macro.mean() + small.mean();
  }
}
