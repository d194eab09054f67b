package org.hetsim.network.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hetsim.random.RandomStream;
import org.jspecify.annotations.Nullable;

/** One channel of a macro cell: who is scheduled, and the power that CLPC gives that user. */
final class Downlink {
  final MacroCell cell;
  final int channel;
  final List<MacroUser> users = new ArrayList<>();

  /** The user of this block; null when the channel is idle. */
  @Nullable MacroUser scheduled;

  /** The next busy one on its carrier. */
  @Nullable Downlink next;

  /** The latest subblock. */
  double requestedMilliwatts;

  double milliwatts;

  /** Each subblock of this block. */
  final double[] sinrs;

  private final double[] powers;

  private final Reception reception;
  private final double[] wanted;

  private final long schedulingKey;

  /** What holds for the block, kept here so that a subblock follows few references. */
  private double targetSnr;

  private double threshold;
  private double maxMilliwatts;
  private @Nullable PowerLoop loop;
  private boolean tracksSinr;

  Downlink(MacroCell cell, int channel) {
    this.cell = cell;
    this.channel = channel;
    int subblocks = cell.context.subblocks;
    reception = new Reception(subblocks);
    wanted = reception.wanted;

    powers = new double[subblocks];
    sinrs = new double[subblocks];
    schedulingKey = Purpose.SCHEDULING.of(cell.key, channel);
  }

  /** Picks this block's user. */
  @Nullable MacroUser schedule() {
    if (users.size() < 2) {
      scheduled = users.isEmpty() ? null : users.get(0);
    } else {
      Context context = cell.context;
      RandomStream random = context.random.at(schedulingKey, context.block);
      scheduled = users.get(cell.settings.scheduler().pick(context.block, users.size(), random));
    }
    return scheduled;
  }

  /** Draws the scheduled user's links. */
  void startBlock(Carrier carrier) {
    MacroUser user = Objects.requireNonNull(scheduled);
    targetSnr = user.targetSnr;
    threshold = user.threshold;
    maxMilliwatts = cell.maxMilliwatts;
    tracksSinr = user.loop.tracksSinr;
    loop = user.loop.immediate ? null : user.loop;
    user.linkFrom(cell).snr(channel, 1, wanted);
    reception.drawInterference(carrier, user, cell);
  }

  /** Sets the power of a subblock. */
  void control(int subblock) {
    double needed = needed(subblock);
    double requested = loop == null ? needed : loop.request(needed);
    requestedMilliwatts = requested;
    milliwatts = requested < maxMilliwatts ? requested : maxMilliwatts;
  }

  /** Equation 5 of the paper: target × noise / gain. Tracking the SINR adds the interference. */
  private double needed(int subblock) {
    double wantedSnr = tracksSinr ? targetSnr * (1 + reception.interference(subblock)) : targetSnr;
    return wantedSnr / wanted[subblock];
  }

  /** Lets the user receive a subblock, once all powers are set. */
  void deliver(int subblock) {
    if (loop != null) {
      loop.report(needed(subblock), milliwatts);
    }
    double signal = milliwatts * wanted[subblock];
    double alone = 1;
    double sinr = signal;
    if (reception.disturbed) {
      alone += reception.fromMacroCells(subblock);
      sinr /= alone + reception.fromSmallCells(subblock);
    }
    powers[subblock] = milliwatts;
    sinrs[subblock] = sinr;
    if (sinr < threshold) {
      Objects.requireNonNull(scheduled).inOutage(sinr, signal / alone < threshold);
    }
  }

  /**
   * Hands the block to the user's record.
   *
   * @param sharing whether a small cell on the channel is in its transmit phase
   */
  void endBlock(boolean sharing) {
    Objects.requireNonNull(scheduled).record(sinrs, powers, maxMilliwatts, sharing);
  }
}
