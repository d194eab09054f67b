package org.hetsim.network.internal.air;

import org.hetsim.channel.Fading;
import org.hetsim.channel.internal.RayleighFading;
import org.hetsim.network.internal.link.Radio;
import org.hetsim.random.internal.Batch;
import org.hetsim.random.internal.FastLanes;
import org.hetsim.random.internal.Keys;
import org.hetsim.random.internal.Lanes;

/** A tier's sum under Rayleigh fading, which {@link Lanes} draws for all its links at once. */
final class RayleighSum extends TierSum {
  /** Up to this many links cost less one by one. */
  private static final int FEW = 3;

  /** Keeps a product of a power and a gain within single precision. No real link has 100 dB. */
  private static final double MOST_GAIN = 1e10;

  private static final int NOW = -1;

  private final long key;

  /** Gains as plain ratios, since over the noise they could pass single precision. */
  private float[] ratios = {};

  RayleighSum(Carrier carrier, Tier tier, Radio receiver, Transmitter[] ignored) {
    super(carrier, tier, receiver, ignored);
    key = carrier.receiverKey(receiver);
  }

  /** Returns whether a tier's links are drawn here. Those of a small tier are drawn by block. */
  static boolean serves(Tier tier, Fading fading) {
    return fading instanceof RayleighFading && tier.size() > Carrier.SMALL_TIER;
  }

  /** Returns what makes each receiver's fading its own in each subblock. */
  static int salt(long receiverKey, long tick) {
    return (int) (Keys.child(receiverKey, tick) >>> 32);
  }

  @Override
  void gathered() {
    if (tier.count() <= FEW) {
      return;
    }
    if (ratios.length == 0) {
      ratios = new float[tier.room()];
      FastLanes.prepare();
    }
    double[] gains = gains();
    for (int t = 0; t < tier.count(); t++) {
      double ratio = gains[t] * carrier.noiseMilliwatts();
      ratios[t] = (float) (ratio < MOST_GAIN ? ratio : MOST_GAIN);
    }
  }

  @Override
  double draw(long tick) {
    int salt = salt(key, tick);
    int count = tier.count();
    if (count <= FEW) {
      return few(salt, NOW);
    }
    Batch batch = tier.batch();
    batch.salts[0] = salt;
    FastLanes.get().sum(tier.keys(), ratios, count, tier.powers(), 1, batch);
    return carrier.perNoise() * batch.total(0);
  }

  @Override
  void drawPast(int subblocks, double[] sums) {
    long start = (long) clock.block() * clock.subblocks();
    int count = tier.count();
    if (count <= FEW) {
      for (int j = 0; j < subblocks; j++) {
        sums[j] = few(salt(key, start + j), j);
      }
      return;
    }
    Batch batch = tier.batch();
    for (int first = 0; first < subblocks; first += Batch.MOST_ROWS) {
      int rows = Math.min(Batch.MOST_ROWS, subblocks - first);
      for (int j = 0; j < rows; j++) {
        batch.salts[j] = salt(key, start + first + j);
      }
      float[][] powers = tier.pastPowers(first, start + first);
      FastLanes.get().sum(tier.keys(), ratios, count, powers, rows, batch);
      for (int j = 0; j < rows; j++) {
        sums[first + j] = carrier.perNoise() * batch.total(j);
      }
    }
  }

  /** Sums link by link, in a subblock that has waited or {@link #NOW}. */
  private double few(int salt, int subblock) {
    double[] gains = gains();
    Transmitter[] on = tier.on();
    double sum = 0;
    for (int t = 0; t < tier.count(); t++) {
      if (gains[t] > 0) {
        double milliwatts = subblock == NOW ? on[t].milliwatts() : on[t].past()[subblock];
        sum += milliwatts * gains[t] * Lanes.gain(tier.keys()[t], salt);
      }
    }
    return sum;
  }
}
