package org.hetsim.network.internal.air;

import java.util.Arrays;
import org.hetsim.channel.Fading;
import org.hetsim.network.internal.link.Radio;
import org.jspecify.annotations.Nullable;

/**
 * A tier's sum that draws each link a block at a time. It serves any law of fading, and Rayleigh's
 * where a tier has too few transmitters to fill lanes.
 */
final class DrawnSum extends TierSum {
  private final Fading fading;

  /** The whole block's sums, where powers hold through it. */
  private double[] sums = {};

  private int sumsBlock = -1;

  /** Otherwise those that it hears, each with the SNR that 1 mW gives in each subblock. */
  private final Transmitter[] sources;

  private final double[][] rows;
  private int count;
  private int listedBlock = -1;
  private long listedLineup;

  /** By a transmitter's index: its row, and for which radio and block that was drawn. */
  private final double[][] drawn;

  private final @Nullable Radio[] drawnFor;
  private final int[] drawnIn;

  DrawnSum(Carrier carrier, Tier tier, Radio receiver, Transmitter[] ignored, Fading fading) {
    super(carrier, tier, receiver, ignored);
    this.fading = fading;
    sources = new Transmitter[tier.size()];
    rows = new double[tier.size()][];
    drawn = new double[tier.size()][];
    drawnFor = new Radio[tier.size()];
    drawnIn = new int[tier.size()];
  }

  @Override
  double faded() {
    int subblock = clock.subblock();
    if (prepare()) {
      return sums[subblock];
    }
    double sum = 0;
    for (int t = 0; t < count; t++) {
      sum += sources[t].milliwatts() * rows[t][subblock];
    }
    return sum;
  }

  /** Draws what this block still lacks, and returns whether all its sums are known. */
  private boolean prepare() {
    int block = clock.block();
    if (sumsBlock != block && (listedBlock != block || listedLineup != tier.lineup())) {
      if (tier.isHeld() || (carrier.isSteady() && heard() == 0)) {
        sumBlock();
      } else {
        list();
      }
    }
    return sumsBlock == block;
  }

  @Override
  double[] past(int subblocks) {
    if (!prepare()) {
      clear();
      for (int t = 0; t < count; t++) {
        double[] milliwatts = sources[t].past();
        double[] row = rows[t];
        for (int j = 0; j < subblocks; j++) {
          sums[j] += milliwatts[j] * row[j];
        }
      }
    }
    return sums;
  }

  private void clear() {
    if (sums.length == 0) {
      sums = new double[clock.subblocks()];
    } else {
      Arrays.fill(sums, 0);
    }
  }

  private void sumBlock() {
    sumsBlock = clock.block();
    clear();
    carrier.carried(heard() * sums.length);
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
  }

  private void list() {
    listedBlock = clock.block();
    listedLineup = tier.lineup();
    int heard = heard();
    count = 0;
    for (int t = 0; count < heard && t < tier.count(); t++) {
      if (gains()[t] > 0) {
        sources[count] = tier.on()[t];
        rows[count++] = row(tier.on()[t].index(), tier.radios()[t], gains()[t]);
      }
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private double[] row(int index, Radio from, double gain) {
    if (drawnFor[index] != from || drawnIn[index] != clock.block()) {
      if (drawnFor[index] == null) {
        drawn[index] = new double[clock.subblocks()];
      }
      drawnFor[index] = from;
      drawnIn[index] = clock.block();
      double[] row = drawn[index];
      carrier.drawFading(fading, carrier.fadingKey(from, receiver), row);
      for (int j = 0; j < row.length; j++) {
        row[j] *= gain;
      }
      carrier.carried(row.length);
    }
    return drawn[index];
  }
}
