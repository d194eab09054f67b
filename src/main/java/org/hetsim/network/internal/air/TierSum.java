package org.hetsim.network.internal.air;

import java.util.Arrays;
import java.util.Objects;
import org.hetsim.channel.Fading;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.link.Radio;
import org.jspecify.annotations.Nullable;

/** The sum of what one receiver hears from the transmitters of one tier. */
final class TierSum {
  private static final double[] NO_GAINS = {};

  private final Carrier carrier;
  private final Clock clock;
  private final Tier tier;
  private final Radio receiver;
  private final Transmitter[] ignored;
  private final Fading fading;

  /** Those that it hears, with their mean gains and their gains in each subblock of this block. */
  private Transmitter[] heard = {};

  private double[] gains = NO_GAINS;
  private double[][] rows = {};
  private int count;
  private long lineup = -1;
  private int epoch;
  private int rowsBlock = -1;
  private double[] sums = NO_GAINS;

  /** By a transmitter's index: what has been drawn, for which radio and block. */
  private double[] @Nullable [] drawn = {};

  private @Nullable Radio[] drawnFor = {};
  private int[] drawnIn = {};

  TierSum(Carrier carrier, boolean ofMacroCells, Radio receiver, Transmitter[] ignored) {
    this.carrier = carrier;
    this.receiver = receiver;
    this.ignored = ignored;
    clock = carrier.clock();
    tier = carrier.tier(ofMacroCells);
    fading = carrier.fading(ofMacroCells, receiver);
  }

  /** Returns how many it hears. */
  int count() {
    if (lineup != tier.lineup()) {
      list();
    }
    return count;
  }

  private void list() {
    lineup = tier.lineup();
    epoch = -2;
    rowsBlock = -1;
    Transmitter[] on = tier.on();
    if (heard.length < tier.count()) {
      heard = Arrays.copyOf(on, Math.min(tier.size(), 2 * tier.count()));
      gains = new double[heard.length];
      rows = new double[heard.length][];
    }
    count = 0;
    for (int t = 0; t < tier.count(); t++) {
      if (!Arrays.asList(ignored).contains(on[t])) {
        heard[count++] = on[t];
      }
    }
  }

  double mean() {
    if (count() > 0 && epoch != carrier.epoch(receiver)) {
      epoch = carrier.epoch(receiver);
      for (int t = 0; t < count; t++) {
        gains[t] = carrier.gain(Objects.requireNonNull(heard[t].radio()), receiver);
      }
    }
    double sum = 0;
    for (int t = 0; t < count; t++) {
      sum += heard[t].milliwatts() * gains[t];
    }
    return sum;
  }

  boolean isHeld() {
    return tier.isHeld();
  }

  double faded() {
    if (count() == 0) {
      return 0;
    }
    if (rowsBlock != clock.block()) {
      drawRows();
    }
    int subblock = clock.subblock();
    double sum = 0;
    for (int t = 0; t < count; t++) {
      sum += heard[t].milliwatts() * rows[t][subblock];
    }
    return sum;
  }

  /** Powers that hold through a block let its sums be made at once, with no row for each link. */
  double[] wholeBlock() {
    if (sums.length == 0) {
      sums = new double[clock.subblocks()];
    }
    Arrays.fill(sums, 0);
    for (int t = 0; t < count(); t++) {
      carrier.add(
          Objects.requireNonNull(heard[t].radio()), receiver, fading, heard[t].milliwatts(), sums);
    }
    return sums;
  }

  @SuppressWarnings("ReferenceEquality")
  private void drawRows() {
    rowsBlock = clock.block();
    if (drawn.length == 0) {
      drawn = new double[tier.size()][];
      drawnFor = new Radio[tier.size()];
      drawnIn = new int[tier.size()];
    }
    for (int t = 0; t < count; t++) {
      int index = heard[t].index();
      Radio from = Objects.requireNonNull(heard[t].radio());
      if (drawnFor[index] == null) {
        drawn[index] = new double[clock.subblocks()];
      }
      rows[t] = drawn[index];
      if (drawnFor[index] != from || drawnIn[index] != rowsBlock) {
        drawnFor[index] = from;
        drawnIn[index] = rowsBlock;
        carrier.draw(from, receiver, fading, carrier.fadingKey(from, receiver), rows[t]);
      }
    }
  }
}
