package org.hetsim.network.internal.air;

import org.jspecify.annotations.Nullable;
import org.hetsim.network.internal.link.Radio;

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
