package org.hetsim.network.internal.air;

import org.hetsim.network.internal.link.Radio;
import org.jspecify.annotations.Nullable;

/** What one receiver hears on a carrier besides its signal, over the noise, in this subblock. */
public final class Interference {
  private final Carrier carrier;
  private final Radio receiver;
  private final Transmitter[] ignored;

  /** Made at the first use, when all transmitters are on the carrier. */
  private @Nullable TierSum macro;

  private @Nullable TierSum small;

  /**
   * Makes it, and draws nothing yet.
   *
   * @param ignored the transmitter of its signal, and any that it can cancel
   */
  public Interference(Carrier carrier, Radio receiver, Transmitter... ignored) {
    this.carrier = carrier;
    this.receiver = receiver;
    this.ignored = ignored;
  }

  /** Returns the part from macro cells, or on the uplink from their users. */
  public double fromMacroCells() {
    return macro().faded();
  }

  /** Returns the part from small cells, or on the uplink from their users. */
  public double fromSmallCells() {
    return small().faded();
  }

  /** Returns all of it. */
  public double total() {
    return fromMacroCells() + fromSmallCells();
  }

  /** Returns the macro tier's part in each subblock that has waited, until the next such call. */
  public double[] pastFromMacroCells(int subblocks) {
    return macro().past(subblocks);
  }

  /** Returns the same for small cells. */
  public double[] pastFromSmallCells(int subblocks) {
    return small().past(subblocks);
  }

  /** Fills in all of it in each subblock that has waited. */
  public void pastTotals(int subblocks, double[] totals) {
    double[] first = pastFromMacroCells(subblocks);
    double[] second = pastFromSmallCells(subblocks);
    for (int j = 0; j < subblocks; j++) {
      totals[j] = first[j] + second[j];
    }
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
