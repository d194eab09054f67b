package org.hetsim.network.internal.user;

import org.hetsim.network.Network;
import org.hetsim.network.internal.air.Interference;
import org.hetsim.network.internal.air.Signal;
import org.hetsim.network.internal.air.Transmitter;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.link.Radio;
import org.hetsim.network.internal.spec.Rate;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.tally.Sources;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.numeric.internal.LogSum;
import org.hetsim.power.PowerControl;
import org.jspecify.annotations.Nullable;

/**
 * One user's downlink from one cell on one channel. It gathers a block's subblocks for the user.
 */
public final class Reception implements PowerControl.Need {
  private final User user;
  private final Clock clock;
  private final Transmitter source;
  private final boolean fromMacroCell;
  private final Sources.Source<Network.Outage> traced;
  private final Signal signal;
  private final Interference interference;
  private final double[] sinrs;
  private final double[] powers;
  private final LogSum logSinrs = new LogSum();
  private double[] snrsPerMilliwatt = {};
  private double targetSnr;
  private double threshold;
  private boolean queued;
  private int count;
  private int outagesCaused;
  private double rates;
  private double interferenceSum;

  /**
   * The sums of a flat block serve again for the next like it. The rate is null after any other.
   */
  private @Nullable Rate flatRate;

  private double flatSinr;
  private int flatCount;
  private double capacity;

  /** The last block in which it was served. */
  private int lastBlock = -2;

  private int lastCount;
  private int lastOutages;
  private int lastOutagesAlone;
  private double lastRates;
  private double lastInterference;
  private double lastMilliwatts;

  /**
   * What the user can report of a block, over the subblocks that served it.
   *
   * @param milliwatts the cell's power in the last of them
   * @param sinrDb the mean of the dB values
   * @param interference the mean, over the noise
   * @param rate the mean of what was delivered, in bit/s/Hz
   * @param outagesAlone the outages that would remain without interference from small cells
   */
  public record Report(
      User user,
      int subblocks,
      double milliwatts,
      double sinrDb,
      double interference,
      double rate,
      int outages,
      int outagesAlone) {}

  /** Tunes a user to a cell's transmitter. */
  public Reception(User user, Radio cell, Transmitter source) {
    this.user = user;
    this.source = source;
    clock = user.clock();
    fromMacroCell = cell.node().group().role() == Role.MACRO_CELL;
    traced = user.sources().outages;
    signal = new Signal(source.carrier(), cell, user.radio());
    interference = new Interference(source.carrier(), user.radio(), source);
    sinrs = new double[clock.subblocks()];
    powers = new double[clock.subblocks()];
  }

  /**
   * Returns the rate that the user reports for a power in this subblock: see {@code Candidates}.
   */
  public double reportedRate(double milliwatts) {
    double snr = milliwatts * signal.snrsPerMilliwatt()[clock.subblock()];
    return user.settings().rate().of(snr / (1 + interference.mean()));
  }

  /** Readies it for subblocks of this block. */
  public void tune() {
    snrsPerMilliwatt = signal.snrsPerMilliwatt();
    targetSnr = user.targetSnr();
    threshold = user.threshold();
    queued = !user.backlog().isEndless(clock.blockSeconds());
  }

  /** Fills in the powers that give the user its target in the first so many subblocks. */
  public void invert(int subblocks, double maxMilliwatts, double[] milliwatts) {
    for (int j = 0; j < subblocks; j++) {
      milliwatts[j] = targetSnr / snrsPerMilliwatt[j];
    }
    if (maxMilliwatts < Double.POSITIVE_INFINITY) {
      for (int j = 0; j < subblocks; j++) {
        milliwatts[j] = Math.min(milliwatts[j], maxMilliwatts);
      }
    }
  }

  /** Receives the first so many subblocks of a steady block, which nobody has watched. */
  public void catchUp(int subblocks) {
    count = subblocks;
    System.arraycopy(source.past(), 0, powers, 0, subblocks);
    for (int j = 0; j < subblocks; j++) {
      sinrs[j] = powers[j] * snrsPerMilliwatt[j];
    }
    if (!source.isAlone()) {
      double[] macro = interference.pastFromMacroCells(subblocks);
      double[] small = interference.pastFromSmallCells(subblocks);
      for (int j = 0; j < subblocks; j++) {
        sinrs[j] = disturbed(sinrs[j], macro[j], small[j]);
      }
    }
  }

  /** Receives this subblock, once all powers are set. */
  public void receive() {
    double milliwatts = source.milliwatts();
    double snr = milliwatts * snrsPerMilliwatt[clock.subblock()];
    int index = count++;
    powers[index] = milliwatts;
    sinrs[index] =
        source.isAlone()
            ? snr
            : disturbed(snr, interference.fromMacroCells(), interference.fromSmallCells());
    if (queued || traced.heard()) {
      deliver(sinrs[index]);
    }
  }

  private double disturbed(double snr, double macro, double small) {
    double alone = 1 + macro;
    double all = alone + small;
    double sinr = snr / all;
    interferenceSum += all - 1;
    outagesCaused += isBelow(sinr, threshold) & (1 - isBelow(snr, threshold * alone));
    return sinr;
  }

  private void deliver(double sinr) {
    if (traced.heard() && fromMacroCell && sinr < threshold) {
      traced.emit(new Network.Outage(clock.nowMicros(), user.name(), Decibels.of(sinr)));
    }
    if (queued) {
      rates += user.send(sinr);
    }
  }

  /** Returns 1 or 0 without a branch, which would often be mispredicted. */
  private static int isBelow(double value, double limit) {
    return (int) (Double.doubleToRawLongBits(value - limit) >>> 63);
  }

  /**
   * Hands the block's subblocks, if there were any, to the user's sums.
   *
   * @param sharing whether a small cell on the channel is in its transmit phase
   */
  @SuppressWarnings("ReferenceEquality")
  public void endBlock(boolean sharing, double maxMilliwatts) {
    if (count == 0) {
      return;
    }
    lastBlock = clock.block();
    lastCount = count;
    boolean flat = isFlat();
    int outages = 0;
    for (int j = 0; j < (flat ? 1 : count); j++) {
      outages += isBelow(sinrs[j], threshold) * (flat ? count : 1);
    }
    int outagesAlone = outages - outagesCaused;
    lastOutages = outages;
    lastOutagesAlone = outagesAlone;
    lastInterference = interferenceSum;
    lastMilliwatts = powers[count - 1];
    Experience experience = user.experience();
    experience.spread(sinrs, count, flat);
    Rate rate = user.settings().rate();
    if (!flat || flatRate != rate || flatCount != count || !areAlike(sinrs[0], flatSinr)) {
      logSinrs.clear();
      logSinrs.addAll(sinrs, count);
      capacity = queued ? 0 : rate.sum(sinrs, count);
      flatRate = flat && !queued ? rate : null;
      flatCount = count;
      flatSinr = sinrs[0];
    }
    lastRates = queued ? rates : capacity;
    experience.received(count, logSinrs, lastRates, outages, outagesAlone);
    if (fromMacroCell) {
      experience.powered(powers, count, maxMilliwatts);
      if (sharing) {
        experience.shared(count, outages, outagesAlone);
      }
    }
    count = 0;
    outagesCaused = 0;
    rates = 0;
    interferenceSum = 0;
  }

  /**
   * Returns whether the block's SINRs are one value but for rounding, as under undisturbed CLPC.
   */
  private boolean isFlat() {
    int alike = 1;
    while (alike < count && areAlike(sinrs[alike], sinrs[0])) {
      alike++;
    }
    return alike == count;
  }

  private static boolean areAlike(double one, double other) {
    return (Double.doubleToRawLongBits(one) - Double.doubleToRawLongBits(other) + 4) >>> 3 == 0;
  }

  /** Returns the report of the block before this one, if the user was served in it. */
  public @Nullable Report lastBlock() {
    if (lastBlock != clock.block() - 1) {
      return null;
    }
    return new Report(
        user,
        lastCount,
        lastMilliwatts,
        logSinrs.decibels() / lastCount,
        lastInterference / lastCount,
        lastRates / lastCount,
        lastOutages,
        lastOutagesAlone);
  }

  /** Returns the SINR of the subblock that it has just received. */
  public double latestSinr() {
    return sinrs[count - 1];
  }

  @Override
  public double targetSnr() {
    return targetSnr;
  }

  @Override
  public double snrPerMilliwatt() {
    return snrsPerMilliwatt[clock.subblock()];
  }

  @Override
  public double interference() {
    return interference.total();
  }

  @Override
  public double subblockSeconds() {
    return clock.subblockSeconds();
  }
}
