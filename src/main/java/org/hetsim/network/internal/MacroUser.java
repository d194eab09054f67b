package org.hetsim.network.internal;

import org.hetsim.network.Network;
import org.hetsim.network.internal.spec.PowerControl;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.tally.Histogram;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.network.internal.tally.Spread;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.numeric.internal.LogSum;
import org.jspecify.annotations.Nullable;

/** A macro user: its place in a cell, and the record of its SINR. */
final class MacroUser extends Node {
  Settings.MacroUser settings;
  double targetSnr;
  double threshold;
  PowerLoop loop;

  /** The cell and channel that it starts in. */
  @Nullable Downlink home;

  @Nullable Downlink serving;

  /** Counts its attachments. What a small cell learnt in an earlier one is void. */
  int attachment;

  private final LogSum sinrs = new LogSum();
  private final LogSum powers = new LogSum();
  private final Histogram sinrHistogram;
  private int blockOutages;
  private int blockOutagesAlone;
  private long served;
  private long shared;
  private long outages;
  private long sharedOutages;
  private long outagesAlone;
  private long limited;

  MacroUser(Context context, int groupIndex, int member) {
    super(context, groupIndex, member);
    settings = (Settings.MacroUser) group.settings();
    loop =
        new PowerLoop(
            new PowerControl(null, false, 0, Double.POSITIVE_INFINITY), context.spec.frame());
    sinrHistogram = context.counts.histogram(groupIndex, Spread.SINR);
    configure(settings);
  }

  @Override
  void configure(Settings changed) {
    settings = (Settings.MacroUser) changed;
    targetSnr = Decibels.toRatio(settings.targetSnrDb());
    threshold = Decibels.toRatio(settings.targetSnrDb() - context.spec.marginDb());
  }

  void restartLoop(PowerControl control) {
    loop = new PowerLoop(control, context.spec.frame());
  }

  /** Moves to a cell's channel, or out of service. */
  void attach(@Nullable Downlink downlink) {
    if (serving != null) {
      serving.users.remove(this);
    }
    serving = downlink;
    attachment++;
    if (downlink != null) {
      downlink.users.add(this);
      restartLoop(downlink.cell.settings.powerControl());
    }
  }

  /**
   * Counts a subblock in outage.
   *
   * @param alone whether it would be one without the small cells
   */
  void inOutage(double sinr, boolean alone) {
    blockOutages++;
    blockOutagesAlone += alone ? 1 : 0;
    if (context.sources.outages.heard) {
      context.sources.outages.emit(
          new Network.Outage(context.nowMicros(), name, Decibels.of(sinr)));
    }
  }

  /**
   * Records a block in which it was served.
   *
   * @param sharing whether a small cell on the channel is in its transmit phase
   */
  void record(double[] blockSinrs, double[] milliwatts, double maxMilliwatts, boolean sharing) {
    sinrs.addAll(blockSinrs);
    sinrHistogram.addAll(blockSinrs);
    powers.addAll(milliwatts);
    if (maxMilliwatts < Double.POSITIVE_INFINITY) {
      for (double power : milliwatts) {
        limited += power >= maxMilliwatts ? 1 : 0;
      }
    }
    served += blockSinrs.length;
    outages += blockOutages;
    outagesAlone += blockOutagesAlone;
    if (sharing) {
      shared += blockSinrs.length;
      sharedOutages += blockOutages;
    }
    blockOutages = 0;
    blockOutagesAlone = 0;
  }

  @Override
  void finish() {
    if (served > 0) {
      context.counts.histogram(groupIndex, Spread.OUTAGE).add((double) outages / served);
    }
  }

  @Override
  void report(Sums sums) {
    sums.add(Metric.OUTAGE, (double) outages, served);
    sums.add(Metric.OUTAGE_SHARED, (double) sharedOutages, shared);
    sums.add(Metric.OUTAGE_ALONE, (double) outagesAlone, served);
    sums.add(Metric.OUTAGE_ADDED, (double) (outages - outagesAlone), served);
    sums.add(Metric.MACRO_SINR, sinrs.decibels(), served);
    sums.add(Metric.MACRO_POWER, powers.decibels(), served);
    sums.add(Metric.MACRO_POWER_LIMITED, (double) limited, served);
  }
}
