package org.hetsim.network.internal.air;

import org.hetsim.channel.Fading;
import org.hetsim.channel.internal.RayleighFading;
import org.hetsim.network.internal.link.Radio;
import org.hetsim.random.internal.FastLanes;
import org.hetsim.random.internal.Keys;
import org.hetsim.random.internal.Lanes;

/** A tier's sum under Rayleigh fading, which {@link Lanes} draws for all its links at once. */
final class RayleighSum extends TierSum {
  /** Up to this many links cost less one by one. */
  private static final int FEW = 3;

  /** In a tier of up to this many, lanes are too empty to beat drawing each link by block. */
  private static final int SMALL_TIER = 12;

  /** Keeps a product of a power and a gain within single precision. No real link has 100 dB. */
  private static final double MOST_GAIN = 1e10;

  private final long key;

  /** Gains as plain ratios, since over the noise they could pass single precision. */
  private float[] ratios = {};

  RayleighSum(Carrier carrier, Tier tier, Radio receiver, Transmitter[] ignored) {
    super(carrier, tier, receiver, ignored);
    key = carrier.receiverKey(receiver);
  }

  /** Returns whether a tier's links are drawn here. Those of a small tier are drawn by block. */
  static boolean serves(Tier tier, Fading fading) {
    return fading instanceof RayleighFading && tier.size() > SMALL_TIER;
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
    if (count > FEW) {
      return carrier.perNoise()
          * FastLanes.get()
              .sum(tier.keys(), salt, tier.powers(), ratios, count, carrier.partialSums());
    }
    double[] gains = gains();
    Transmitter[] on = tier.on();
    double sum = 0;
    for (int t = 0; t < count; t++) {
      if (gains[t] > 0) {
        sum += on[t].milliwatts() * gains[t] * Lanes.gain(tier.keys()[t], salt);
      }
    }
    return sum;
  }
}
