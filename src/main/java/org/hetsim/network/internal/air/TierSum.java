package org.hetsim.network.internal.air;

import org.hetsim.channel.Fading;
import org.hetsim.channel.internal.Multipath;
import org.hetsim.channel.internal.NoFading;
import org.hetsim.channel.internal.RayleighFading;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.link.Radio;

/**
 * The sum of what one receiver hears from the transmitters of one tier. This class has no fading;
 * its kinds draw it. Each keeps the receiver's mean gains in one flat array, in the order of the
 * transmitters that are on, with a zero for each that it ignores.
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
  private long meanPlan = -1;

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
    if (fading instanceof RayleighFading) {
      return new RayleighSum(carrier, tier, receiver, ignored);
    }
    if (fading instanceof Multipath law) {
      return new MultipathSum(carrier, tier, receiver, ignored, carrier.tracks(law, ofMacroCells));
    }
    return fading instanceof NoFading
        ? new TierSum(carrier, tier, receiver, ignored)
        : new DrawnSum(carrier, tier, receiver, ignored, fading);
  }

  /** Returns how many links it hears now. */
  final int links() {
    if (lineup != tier.lineup() || (heard > 0 && epoch != carrier.epoch(receiver))) {
      gather();
    }
    return heard;
  }

  /** Fills in the sum in some subblocks of the present span. */
  final void sum(int from, int to, double[] sums) {
    carrier.clear(from, to, sums);
    if (links() > 0) {
      add(from, to, sums);
    }
  }

  /** Adds power × mean gain × fading of each link that it hears. */
  void add(int from, int to, double[] sums) {
    Transmitter[] on = tier.on();
    for (int j = from; j < to; j++) {
      double sum = 0;
      for (int t = 0; t < tier.count(); t++) {
        sum += on[t].milliwatts()[j] * gains[t];
      }
      sums[j] += sum;
    }
  }

  /** Returns the sum at the planned powers, without fading. */
  final double mean() {
    if (links() == 0) {
      return 0;
    }
    if (meanPlan != tier.plan()) {
      meanPlan = tier.plan();
      Transmitter[] on = tier.on();
      mean = 0;
      for (int t = 0; t < tier.count(); t++) {
        mean += on[t].plannedMilliwatts() * gains[t];
      }
    }
    return mean;
  }

  /** Called when the transmitters that are on, or their mean gains, have changed. */
  void gathered() {}

  /** Returns the SNR that 1 mW from each transmitter that is on gives before fading. */
  final double[] gains() {
    return gains;
  }

  @SuppressWarnings("ReferenceEquality")
  private void gather() {
    lineup = tier.lineup();
    epoch = carrier.epoch(receiver);
    meanPlan = -1;
    int count = tier.count();
    if (gains.length < count) {
      gains = new double[Math.min(tier.size(), 2 * count)];
    }
    Transmitter[] on = tier.on();
    Radio[] radios = tier.radios();
    heard = 0;
    for (int t = 0; t < count; t++) {
      boolean hears = true;
      for (Transmitter own : ignored) {
        hears &= on[t] != own;
      }
      gains[t] = hears ? carrier.gain(radios[t], receiver) : 0;
      heard += hears ? 1 : 0;
    }
    gathered();
  }
}
