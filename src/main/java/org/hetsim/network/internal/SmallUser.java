package org.hetsim.network.internal;

import java.util.List;
import java.util.Objects;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.network.internal.tally.Spread;
import org.hetsim.numeric.internal.LogSum;
import org.jspecify.annotations.Nullable;

/** A small cell's user. Its throughput is over all of its time in the network and all channels. */
final class SmallUser extends Node {
  @Nullable SmallCell cell;

  private final LogSum sinrs = new LogSum();
  private Settings.SmallUser settings;
  private long served;
  private double bits;
  private long earlierBlocks;
  private int joinedBlock;

  SmallUser(Context context, int groupIndex, int member) {
    super(context, groupIndex, member);
    settings = (Settings.SmallUser) group.settings();
  }

  @Override
  @Nullable SmallCell building() {
    return cell;
  }

  @Override
  void configure(Settings changed) {
    settings = (Settings.SmallUser) changed;
  }

  @Override
  void presenceChanged() {
    List<SmallUser> turns = Objects.requireNonNull(cell).users;
    if (present) {
      turns.add(this);
      joinedBlock = context.block;
    } else {
      turns.remove(this);
      earlierBlocks += context.block - joinedBlock;
    }
  }

  /** Records a block on one channel. */
  void receive(double[] block) {
    sinrs.addAll(block);
    served += block.length;
    bits += settings.rate().sum(block);
  }

  /** Returns its subblocks in the network, counted on each channel. */
  private long resources() {
    long blocks = earlierBlocks + (present ? context.block + 1 - joinedBlock : 0);
    return cell == null ? 0 : blocks * context.subblocks * cell.channels.length;
  }

  @Override
  void finish() {
    if (resources() > 0) {
      context.counts.histogram(groupIndex, Spread.THROUGHPUT).add(bits / (double) resources());
    }
  }

  @Override
  void report(Sums sums) {
    sums.add(Metric.SMALL_SINR, sinrs.decibels(), served);
    sums.add(Metric.THROUGHPUT, bits, resources());
  }
}
