package org.hetsim.estimation.internal;

import org.hetsim.channel.Fading;
import org.hetsim.channel.LinkStatistics;
import org.hetsim.channel.internal.DecibelLaw;
import org.hetsim.estimation.Estimate;
import org.hetsim.estimation.Knowledge;
import org.hetsim.estimation.Receiver;
import org.hetsim.estimation.Window;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.random.internal.Laws;

/** A linear power ratio with its 95 % interval, on its way to becoming a distance. */
record RatioInterval(double value, double low, double high, boolean tooWeak) {
  /**
   * Below this many standard deviations of the receiver's noise, that noise shifts the median of
   * the skewed SNR by more than about 0.4 dB.
   */
  static final double WEAK_DEVIATIONS = 2.5;

  private static final double FLOOR = 1e-30;

  /**
   * Returns the sample median with Woodruff's interval. Blocks, not samples, are the independent
   * unit: the standard error of the share of samples below the median comes from how that share
   * varies between blocks, and the interval is the quantiles at one half ± t standard errors.
   */
  static RatioInterval median(Window window) {
    double[] values = SampleWindow.measurements(window);
    OrderStatistics order = new OrderStatistics(values, window.size());
    double median = order.quantile(0.5);
    int blocks = window.blocks();
    double squares = 0;
    int i = 0;
    for (int block = 0; block < blocks; block++) {
      // Twice the count above the median less the block's half. The signs avoid a branch that
      // would be mispredicted half of the time.
      long balance = 0;
      for (int end = window.blockEnd(block); i < end; i++) {
        balance += signBit(median - values[i]) - signBit(values[i] - median);
      }
      squares += (double) balance * balance / 4;
    }
    // A few blocks may agree by chance, but the samples cannot be better than independent.
    double variance = Math.max(squares * blocks / (blocks - 1), window.size() / 4.0);
    double halfWidth =
        blocks < 2 ? 1 : Laws.student95(blocks - 1) * Math.sqrt(variance) / window.size();
    if (halfWidth >= 0.5) {
      return new RatioInterval(median, 0, Double.POSITIVE_INFINITY, true);
    }
    return new RatioInterval(
        median,
        Math.min(median, order.quantile(0.5 - halfWidth)),
        Math.max(median, order.quantile(0.5 + halfWidth)),
        false);
  }

  /**
   * Returns the variance, in dB², that one link's fading and per-block shadowing give a window's
   * median, by their laws. A median of n normal values has the variance π σ² / 2n.
   */
  static double medianVariance(Window window, Fading fading, double blockVariance) {
    double fadingDb = DecibelLaw.of(fading, 0).spreadDb();
    return Math.PI / 2 * (blockVariance / window.blocks() + fadingDb * fadingDb / window.size());
  }

  private static long signBit(double value) {
    return Double.doubleToRawLongBits(value) >>> 63;
  }

  /** Returns the least median that is a signal, and not noise or what other transmitters left. */
  static double leastSignal(Window window, Receiver receiver) {
    double least = WEAK_DEVIATIONS * receiver.noiseDeviation();
    return window.floor(0) == 0
        ? least
        : Math.max(least, new OrderStatistics(window.size(), window::floor).quantile(0.5));
  }

  /** Takes the receiver's noise out of a median of a window's measurements. */
  RatioInterval denoised(Window window, Receiver receiver) {
    // The median of the noise lies a third of its variance below its mean.
    double floor = receiver.noiseFloor() * (1 - Math.pow(receiver.noiseDeviation(), 2) / 3);
    boolean weak = tooWeak || value - floor < leastSignal(window, receiver);
    return new RatioInterval(value - floor, weak ? 0 : low - floor, high - floor, weak)
        .widened(receiver);
  }

  /** Widens an SNR's interval by as much as the true noise can differ from the nominal. */
  RatioInterval widened(Receiver receiver) {
    double most = Decibels.toRatio(receiver.noiseUncertaintyDb());
    double least = low - receiver.noiseFloor() * (most - 1);
    double greatest = high + receiver.noiseFloor() * (1 - 1 / most);
    return new RatioInterval(value, least, greatest, tooWeak || least <= 0);
  }

  /** Returns this marked as too weak, if the condition holds. */
  RatioInterval weakIf(boolean condition) {
    return new RatioInterval(value, low, high, tooWeak || condition);
  }

  /** Takes this as the median SNR at the small cell, and inverts the paper's Theorem 1. */
  Estimate toEstimate(Knowledge knowledge) {
    double metres = knowledge.macroDistanceMetres();
    LinkStatistics own = knowledge.macroToSmall();
    return toEstimate(
        knowledge.macroToUser(),
        own.meanLossDb(metres) - knowledge.targetSnrDb(),
        own.lastingVariance(metres));
  }

  /**
   * Takes this, in dB and plus an offset, as the loss of the user's link. The interval also takes
   * in the variance that the window cannot reveal, because it stays the same in all blocks.
   */
  Estimate toEstimate(LinkStatistics link, double offsetDb, double otherVariance) {
    double lossDb = decibels(value) + offsetDb;
    double metres = link.distanceMetres(lossDb);
    double lastingDb = Laws.Z_95 * Math.sqrt(link.lastingVariance(metres) + otherVariance);
    double downDb = Math.hypot(decibels(value) - decibels(low), lastingDb);
    double upDb = Math.hypot(decibels(high) - decibels(value), lastingDb);
    return new Estimate(
        metres,
        low <= 0 ? 0 : Math.min(metres, link.distanceMetres(lossDb - downDb)),
        Double.isInfinite(high) || high <= 0
            ? Double.POSITIVE_INFINITY
            : Math.max(metres, link.distanceMetres(lossDb + upDb)),
        tooWeak);
  }

  private static double decibels(double ratio) {
    return Decibels.of(Math.max(FLOOR, ratio));
  }
}
