package org.hetsim.network.internal;

import java.util.ArrayList;
import java.util.List;
import org.hetsim.random.RandomStream;
import org.jspecify.annotations.Nullable;

/** One channel of a macro cell: who is scheduled, and the power that CLPC gives that user. */
final class Downlink {
  final MacroCell cell;
  final int channel;
  final List<MacroUser> users = new ArrayList<>();

  /** The user of this block; null when the channel is idle. */
  @Nullable MacroUser scheduled;

  double requestedMilliwatts;
  double milliwatts;

  private final Reception reception;
  private final long schedulingKey;

  Downlink(MacroCell cell, int channel) {
    this.cell = cell;
    this.channel = channel;
    reception = new Reception(cell.context.subblocks);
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

  void drawLinks(Carrier carrier, MacroUser user) {
    user.linkFrom(cell).snr(channel, 1, reception.wanted);
    reception.drawInterference(carrier, user, cell);
  }

  /** Sets and returns the power of a subblock, given the powers of the carrier's macro cells. */
  double control(MacroUser user, double[] powers, int subblock) {
    requestedMilliwatts = user.loop.request(needed(user, powers, subblock));
    milliwatts =
        requestedMilliwatts < cell.maxMilliwatts ? requestedMilliwatts : cell.maxMilliwatts;
    return milliwatts;
  }

  /** Equation 5 of the paper: target × noise / gain. Tracking the SINR adds the interference. */
  private double needed(MacroUser user, double[] powers, int subblock) {
    double disturbance =
        user.loop.tracksSinr
            ? 1 + reception.fromSmallCells[subblock] + reception.fromMacroCells(powers, subblock)
            : 1;
    return user.targetSnr * disturbance / reception.wanted[subblock];
  }

  /** Lets the user receive a subblock, once all powers are set. */
  void deliver(MacroUser user, double[] powers, int subblock, boolean sharing) {
    if (user.loop.remembers()) {
      user.loop.report(needed(user, powers, subblock), milliwatts);
    }
    user.servedWith(milliwatts, requestedMilliwatts >= cell.maxMilliwatts);
    user.receive(
        milliwatts * reception.wanted[subblock],
        reception.fromMacroCells(powers, subblock),
        reception.fromSmallCells[subblock],
        sharing);
  }
}
