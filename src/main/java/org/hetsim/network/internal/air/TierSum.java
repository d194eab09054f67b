package org.hetsim.network.internal.air;

import java.util.Arrays;
import org.hetsim.channel.Fading;
import org.hetsim.channel.internal.NoFading;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.link.Radio;

/**
 * The sum of what one receiver hears from the transmitters of one tier. This class has no fading;
 * its two kinds draw it. Each keeps the receiver's mean gains in one flat array, in the order of
 * the transmitters that are on, with a zero for each that it ignores.
 */
class TierSum {
  final Carrier carrier;
  final Clock clock;
  final Tier tier;
  final Radio receiver;
  private final Transmitter[] ignored;
  private double[] gains = {};
  private int heard;
  private long lineup = -1;
  private int epoch;
  private double mean;
  private long meanState = -1;
  private double sum;
  private long sumState = -1;
  private long sumTick = -1;

  TierSum(Carrier carrier, Tier tier, Radio receiver, Transmitter[] ignored) {
    this.carrier = carrier;
    this.tier = tier;
    this.receiver = receiver;
    this.ignored = ignored;
    clock = carrier.clock();
  }

  /** Makes the kind that suits the fading of the tier's links to a receiver. */
  static TierSum of(Carrier carrier, boolean ofMacroCells, Radio receiver, Transmitter[] ignored) {
    Tier tier = carrier.tier(ofMacroCells);
    Fading fading = carrier.fading(ofMacroCells, receiver);
    if (RayleighSum.serves(tier, fading)) {
      return new RayleighSum(carrier, tier, receiver, ignored);
    }
    return fading instanceof NoFading
        ? new TierSum(carrier, tier, receiver, ignored)
        : new DrawnSum(carrier, tier, receiver, ignored, fading);
  }

  /** Returns the sum in this subblock. */
  double faded() {
    long tick = clock.tick();
    if (tick != sumTick || sumState != tier.state()) {
      update();
      carrier.carried(tick == sumTick ? 0 : heard);
      sumTick = tick;
      sumState = tier.state();
      sum = heard == 0 ? 0 : draw(tick);
    }
    return sum;
  }

  /**
   * Returns the sum in each of the first so many subblocks of a steady block, which have waited.
   */
  double[] past(int subblocks) {
    double[] sums = tier.sums;
    carrier.carried(heard() * subblocks);
    if (heard == 0) {
      Arrays.fill(sums, 0);
    } else {
      drawPast(subblocks, sums);
    }
    return sums;
  }

  /** Fills in those sums, in which it hears someone. */
  void drawPast(int subblocks, double[] sums) {
    if (tier.isHeld()) {
      Arrays.fill(sums, mean());
      return;
    }
    Arrays.fill(sums, 0);
    for (int t = 0; t < tier.count(); t++) {
      double[] milliwatts = tier.on()[t].past();
      for (int j = 0; j < subblocks; j++) {
        sums[j] += milliwatts[j] * gains[t];
      }
    }
  }

  /** Returns the sum without fading. */
  final double mean() {
    update();
    if (meanState != tier.state()) {
      meanState = tier.state();
      Transmitter[] on = tier.on();
      mean = 0;
      for (int t = 0; t < tier.count(); t++) {
        mean += on[t].milliwatts() * gains[t];
      }
    }
    return mean;
  }

  /** Returns the sum in a subblock, in which it hears someone. */
  double draw(long tick) {
    return mean();
  }

  /** Called when the transmitters that are on, or their mean gains, have changed. */
  void gathered() {}

  /** Returns the SNR that 1 mW from each transmitter that is on gives before fading. */
  final double[] gains() {
    return gains;
  }

  /** Returns how many it hears. */
  final int heard() {
    update();
    return heard;
  }

  private void update() {
    if (lineup != tier.lineup() || epoch != carrier.epoch(receiver)) {
      gather();
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private void gather() {
    lineup = tier.lineup();
    epoch = carrier.epoch(receiver);
    meanState = -1;
    int count = tier.count();
    if (gains.length < count) {
      gains = new double[Math.min(tier.size(), 2 * count)];
    }
    Transmitter[] on = tier.on();
    Radio[] radios = tier.radios();
    Transmitter first = ignored.length > 0 ? ignored[0] : null;
    heard = 0;
    for (int t = 0; t < count; t++) {
      boolean hears =
          on[t] != first && (ignored.length < 2 || !Arrays.asList(ignored).contains(on[t]));
      gains[t] = hears ? carrier.gain(radios[t], receiver) : 0;
      heard += hears ? 1 : 0;
    }
    gathered();
  }
}
