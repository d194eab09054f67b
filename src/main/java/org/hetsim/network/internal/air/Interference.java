package org.hetsim.network.internal.air;

import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.link.Radio;
import org.jspecify.annotations.Nullable;

/** What one receiver hears on a carrier besides its signal, over the noise, in this subblock. */
public final class Interference {
  private final Carrier carrier;
  private final Clock clock;
  private final Radio receiver;
  private final Transmitter[] ignored;

  /** Made at the first use, when all transmitters are on the carrier. */
  private @Nullable TierSum macro;

  private @Nullable TierSum small;

  /** A tier's sums in each subblock, at hand once they are known for a block. */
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
    this.carrier = carrier;
    this.receiver = receiver;
    this.ignored = ignored;
    clock = carrier.clock();
  }

  /** Does at a block's start what would otherwise fall to its first subblock, and slow all. */
  public void prepare() {
    double[] sums = macro().prepare();
    if (sums != null) {
      macroSums = sums;
      macroBlock = clock.block();
    }
    sums = small().prepare();
    if (sums != null) {
      smallSums = sums;
      smallBlock = clock.block();
    }
  }

  /** Returns whether all of it is drawn a block at a time, so that it can be summed afterwards. */
  public boolean isDrawnByBlock() {
    return macro() instanceof DrawnSum && small() instanceof DrawnSum;
  }

  /** Returns a tier's part in each subblock of a block that was prepared and has run. */
  public double[] pastBlock(boolean ofMacroCells) {
    return ((DrawnSum) (ofMacroCells ? macro() : small())).pastBlock();
  }

  /** Returns the part from macro cells, or on the uplink from their users. */
  public double fromMacroCells() {
    return macroBlock == clock.block() ? macroSums[clock.subblock()] : macro().faded();
  }

  /** Returns the part from small cells, or on the uplink from their users. */
  public double fromSmallCells() {
    return smallBlock == clock.block() ? smallSums[clock.subblock()] : small().faded();
  }

  /** Returns all of it. */
  public double total() {
    return fromMacroCells() + fromSmallCells();
  }

  /** Returns all of it as it would be without fading. */
  public double mean() {
    return macro().mean() + small().mean();
  }

  private TierSum macro() {
    if (macro == null) {
      macro = TierSum.of(carrier, true, receiver, ignored);
    }
    return macro;
  }

  private TierSum small() {
    if (small == null) {
      small = TierSum.of(carrier, false, receiver, ignored);
    }
    return small;
  }
}
