package org.hetsim.network.internal.air;

import java.util.Arrays;
import org.hetsim.channel.Fading;
import org.hetsim.network.internal.link.Radio;
import org.jspecify.annotations.Nullable;

/** A tier's sum under any law of fading, which draws each link a block at a time. */
final class DrawnSum extends TierSum {
  private final Fading fading;

  /** The whole block's sums, where powers hold through it. */
  private double[] sums = {};

  private int sumsBlock = -1;

  /** Otherwise, by a transmitter's index: its fading, and for which radio and block. */
  private double[][] rows = {};

  private @Nullable Radio[] drawnFor = {};
  private int[] drawnIn = {};

  DrawnSum(Carrier carrier, Tier tier, Radio receiver, Transmitter[] ignored, Fading fading) {
    super(carrier, tier, receiver, ignored);
    this.fading = fading;
  }

  @Override
  double draw(long tick) {
    if (tier.isHeld()) {
      return wholeBlock()[clock.subblock()];
    }
    double[] gains = gains();
    Transmitter[] on = tier.on();
    double sum = 0;
    for (int t = 0; t < tier.count(); t++) {
      if (gains[t] > 0) {
        sum +=
            on[t].milliwatts() * gains[t] * row(on[t].index(), tier.radios()[t])[clock.subblock()];
      }
    }
    return sum;
  }

  private double[] wholeBlock() {
    if (sumsBlock == clock.block()) {
      return sums;
    }
    sumsBlock = clock.block();
    if (sums.length == 0) {
      sums = new double[clock.subblocks()];
    }
    Arrays.fill(sums, 0);
    double[] gains = gains();
    double[] row = carrier.scratch();
    for (int t = 0; t < tier.count(); t++) {
      if (gains[t] > 0) {
        double mean = tier.on()[t].milliwatts() * gains[t];
        carrier.drawFading(fading, carrier.fadingKey(tier.radios()[t], receiver), row);
        for (int j = 0; j < sums.length; j++) {
          sums[j] += mean * row[j];
        }
      }
    }
    return sums;
  }

  @SuppressWarnings("ReferenceEquality")
  private double[] row(int index, Radio from) {
    if (rows.length == 0) {
      rows = new double[tier.size()][];
      drawnFor = new Radio[tier.size()];
      drawnIn = new int[tier.size()];
    }
    if (drawnFor[index] != from || drawnIn[index] != clock.block()) {
      if (drawnFor[index] == null) {
        rows[index] = new double[clock.subblocks()];
      }
      drawnFor[index] = from;
      drawnIn[index] = clock.block();
      carrier.drawFading(fading, carrier.fadingKey(from, receiver), rows[index]);
    }
    return rows[index];
  }
}
