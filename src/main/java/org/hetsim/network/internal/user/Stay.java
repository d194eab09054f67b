package org.hetsim.network.internal.user;

import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.network.internal.tally.Sums;
import org.jspecify.annotations.Nullable;

/** A user's time in the network, and the means over that time of its {@link Standing}. */
final class Stay {
  private final Clock clock;
  private final Sum coupling = new Sum();
  private final Sum sir = new Sum();
  private final Sum sinr = new Sum();
  private @Nullable Standing standing;
  private int since;
  private long blocks;
  private long blocksOnSmallCell;
  private long channelBlocks;

  private static final class Sum {
    double values;
    long blocks;

    void add(double value, long length) {
      if (Double.isFinite(value)) {
        values += value * (double) length;
        blocks += length;
      }
    }
  }

  Stay(Clock clock) {
    this.clock = clock;
  }

  /** Takes the standing from this block on; null while the user is away. */
  void change(@Nullable Standing next) {
    Standing last = standing;
    long length = openBlocks();
    if (last != null) {
      blocks += length;
      blocksOnSmallCell += last.onSmallCell() ? length : 0;
      channelBlocks += length * last.channels();
      coupling.add(last.couplingLossDb(), length);
      sir.add(last.sirDb(), length);
      sinr.add(last.sinrDb(), length);
    }
    since = clock.endedBlocks();
    standing = next;
  }

  private long openBlocks() {
    return standing == null ? 0 : clock.endedBlocks() - since;
  }

  /** Returns its subblocks in the network. */
  double subblocks() {
    return (double) ((blocks + openBlocks()) * clock.subblocks());
  }

  /** Returns its subblocks in the network, counted on each channel that could serve it. */
  double resources() {
    long open = standing == null ? 0 : openBlocks() * standing.channels();
    return (double) ((channelBlocks + open) * clock.subblocks());
  }

  /** Changes no sum, so that asking in mid-run changes no digit. */
  void report(Sums sums) {
    Standing last = standing == null ? Standing.UNATTACHED : standing;
    long open = openBlocks();
    report(sums, Metric.COUPLING_LOSS, coupling, last.couplingLossDb());
    report(sums, Metric.GEOMETRY_SIR, sir, last.sirDb());
    report(sums, Metric.GEOMETRY_SINR, sinr, last.sinrDb());
    sums.add(
        Metric.ON_SMALL_CELL,
        (double) (blocksOnSmallCell + (last.onSmallCell() ? open : 0)),
        (double) (blocks + open));
  }

  private void report(Sums sums, Metric metric, Sum closed, double value) {
    Sum open = new Sum();
    open.add(value, openBlocks());
    sums.add(metric, closed.values + open.values, (double) (closed.blocks + open.blocks));
  }
}
