package org.hetsim.network.internal.air;

import org.hetsim.network.internal.link.Radio;
import org.jspecify.annotations.Nullable;

/** What one receiver hears on a carrier besides its signal, over the noise. */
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

  /**
   * Fills in the present span's part from macro cells and that from small cells, or on the uplink
   * from their users. Returns whether it heard anyone; if not, it fills in nothing.
   */
  public boolean receive(double[] fromMacroCells, double[] fromSmallCells) {
    int from = carrier.clock().subblock();
    int to = carrier.clock().spanEnd();
    int links = macro().links() + small().links();
    carrier.carried((links + 1L) * (to - from));
    if (links > 0) {
      macro().sum(from, to, fromMacroCells);
      small().sum(from, to, fromSmallCells);
    }
    return links > 0;
  }

  /** Does the same with both parts together. */
  public boolean receive(double[] totals) {
    double[] part = carrier.spare();
    boolean heard = receive(totals, part);
    for (int j = carrier.clock().subblock(); heard && j < carrier.clock().spanEnd(); j++) {
      totals[j] += part[j];
    }
    return heard;
  }

  /** Returns all of it in one subblock of the span, at the powers that have been set so far. */
  public double in(int subblock) {
    double[] part = carrier.spare();
    macro().sum(subblock, subblock + 1, part);
    double first = part[subblock];
    small().sum(subblock, subblock + 1, part);
    return first + part[subblock];
  }

  /** Returns all of it as it would be at the planned powers, without fading. */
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
