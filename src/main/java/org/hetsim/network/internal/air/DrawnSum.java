package org.hetsim.network.internal.air;

import org.hetsim.channel.Fading;
import org.hetsim.network.internal.link.Radio;
import org.jspecify.annotations.Nullable;

/** A tier's sum under any law of fading, which draws each link a block at a time. */
final class DrawnSum extends TierSum {
  private final Fading fading;

  /** By a transmitter's index: its fading, and for which radio and block that was drawn. */
  private final double[][] rows;

  private final @Nullable Radio[] drawnFor;
  private final int[] drawnIn;

  DrawnSum(Carrier carrier, Tier tier, Radio receiver, Transmitter[] ignored, Fading fading) {
    super(carrier, tier, receiver, ignored);
    this.fading = fading;
    rows = new double[tier.size()][];
    drawnFor = new Radio[tier.size()];
    drawnIn = new int[tier.size()];
  }

  @Override
  void add(int from, int to, double[] sums) {
    Transmitter[] on = tier.on();
    double[] gains = gains();
    for (int t = 0; t < tier.count(); t++) {
      if (gains[t] > 0) {
        double[] milliwatts = on[t].milliwatts();
        double[] row = row(on[t].index(), tier.radios()[t]);
        for (int j = from; j < to; j++) {
          sums[j] += milliwatts[j] * gains[t] * row[j];
        }
      }
    }
  }

  /** A row is kept only where later spans of the block will need it. */
  @SuppressWarnings("ReferenceEquality")
  private double[] row(int index, Radio from) {
    if (clock.span() == clock.subblocks()) {
      new Fade(carrier, fading, from, receiver, false).draw(clock.block(), 1, carrier.scratch());
      return carrier.scratch();
    }
    if (drawnFor[index] != from || drawnIn[index] != clock.block()) {
      if (drawnFor[index] == null) {
        rows[index] = new double[clock.subblocks()];
      }
      drawnFor[index] = from;
      drawnIn[index] = clock.block();
      new Fade(carrier, fading, from, receiver, false).draw(clock.block(), 1, rows[index]);
    }
    return rows[index];
  }
}
