package org.hetsim.network.internal.user;

import org.hetsim.network.internal.tally.Counts;
import org.hetsim.network.internal.tally.Histogram;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.network.internal.tally.Spread;
import org.hetsim.network.internal.tally.Sums;
import org.hetsim.numeric.internal.LogSum;

/** The sums of all subblocks in which a user was served, in either direction. */
final class Experience {
  private final Counts counts;
  private final int group;
  private final Histogram sinrHistogram;
  private final LogSum sinrs = new LogSum();
  private final LogSum macroPowers = new LogSum();
  private final LogSum uplinkSinrs = new LogSum();
  private long served;
  private long outages;
  private long outagesAlone;
  private double rates;
  private long servedByMacro;
  private long limited;
  private long shared;
  private long sharedOutages;
  private long causedOutages;
  private long sent;
  private double uplinkPowersDbm;
  private double uplinkRates;

  Experience(Counts counts, int group) {
    this.counts = counts;
    this.group = group;
    sinrHistogram = counts.histogram(group, Spread.SINR);
  }

  /** Counts the first so many SINRs of a block, which may be known to be all the same. */
  void spread(double[] values, int count, boolean flat) {
    if (flat) {
      sinrHistogram.addTimes(values[0], count);
    } else {
      sinrHistogram.addAll(values, count);
    }
  }

  /** Adds the sums of a block's subblocks. */
  void received(int count, LogSum logs, double rateSum, int inOutage, int alone) {
    sinrs.add(logs);
    served += count;
    rates += rateSum;
    outages += inOutage;
    outagesAlone += alone;
  }

  /** Adds the powers with which a macro cell served it. */
  void powered(double[] milliwatts, int count, double maxMilliwatts) {
    macroPowers.addAll(milliwatts, count);
    servedByMacro += count;
    if (maxMilliwatts < Double.POSITIVE_INFINITY) {
      for (int j = 0; j < count; j++) {
        limited += milliwatts[j] >= maxMilliwatts ? 1 : 0;
      }
    }
  }

  /**
   * Adds subblocks from a macro cell while a small cell on the channel was in its transmit phase.
   */
  void shared(int count, int inOutage, int alone) {
    shared += count;
    sharedOutages += inOutage;
    causedOutages += inOutage - alone;
  }

  /** Adds subblocks of the uplink at one power. */
  void sent(double[] values, int count, double powerDbm, double rateSum) {
    uplinkSinrs.addAll(values, count);
    sent += count;
    uplinkPowersDbm += powerDbm * count;
    uplinkRates += rateSum;
  }

  void finish(double resources) {
    if (served > 0) {
      counts.histogram(group, Spread.OUTAGE).add((double) outages / served);
    }
    if (resources > 0) {
      counts.histogram(group, Spread.THROUGHPUT).add(rates / resources);
    }
  }

  void report(Sums sums, Stay stay, double bandwidthHz) {
    sums.add(Metric.OUTAGE, (double) outages, (double) served);
    sums.add(Metric.OUTAGE_SHARED, (double) sharedOutages, (double) shared);
    sums.add(Metric.OUTAGE_CAUSED, (double) causedOutages, (double) shared);
    sums.add(Metric.OUTAGE_ALONE, (double) outagesAlone, (double) served);
    sums.add(Metric.OUTAGE_ADDED, (double) (outages - outagesAlone), (double) served);
    sums.add(Metric.SINR, sinrs.decibels(), (double) served);
    sums.add(Metric.MACRO_POWER, macroPowers.decibels(), (double) servedByMacro);
    sums.add(Metric.MACRO_POWER_LIMITED, (double) limited, (double) servedByMacro);
    sums.add(Metric.THROUGHPUT, rates, stay.resources());
    if (!Double.isNaN(bandwidthHz)) {
      sums.add(Metric.BITRATE, rates * bandwidthHz / 1e6, stay.subblocks());
    }
    if (sent > 0) {
      sums.add(Metric.UPLINK_POWER, uplinkPowersDbm, (double) sent);
      sums.add(Metric.UPLINK_SINR, uplinkSinrs.decibels(), (double) sent);
    }
    sums.add(Metric.UPLINK_THROUGHPUT, uplinkRates, stay.resources());
  }
}
