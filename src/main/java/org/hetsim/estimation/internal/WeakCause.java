package org.hetsim.estimation.internal;

import java.util.List;
import org.hetsim.channel.LinkStatistics;
import org.hetsim.estimation.Knowledge;
import org.hetsim.estimation.Receiver;
import org.hetsim.estimation.Window;
import org.hetsim.numeric.internal.Decibels;

/** Why an estimate was too weak to use. */
public enum WeakCause {
  /** The signal was there, but too few blocks of it. */
  FEW_BLOCKS,

  /** The signal lay under what a correlator leaves of other transmitters. */
  INTERFERENCE,

  /** The signal lay under the receiver's noise. */
  NOISE;

  /** With more blocks than this, the window's length is not to blame. */
  private static final int MANY_BLOCKS = 30;

  /** A correlator's median still follows a signal that lies this far below its floor: 6 dB. */
  private static final double USABLE_SHARE = 0.25;

  /** The error of a loss that is measured there, under Rayleigh fading with 160 samples. */
  private static final double NEAR_FLOOR_DB = 2.5;

  /**
   * Returns the variance, in dB², of the loss that a weak estimate stands for; infinite if it says
   * nothing. A correlator's does say something while the signal is not far below the floor, since
   * the floor has been taken out.
   */
  public static double roughVariance(Window window, Knowledge knowledge) {
    if (window.floor(0) == 0
        || new OrderStatistics(window).quantile(0.5)
            < USABLE_SHARE * RatioInterval.leastSignal(window, knowledge.receiver())) {
      return Double.POSITIVE_INFINITY;
    }
    double variance = NEAR_FLOOR_DB * NEAR_FLOOR_DB;
    for (LinkStatistics link : List.of(knowledge.macroToUser(), knowledge.macroToSmall())) {
      variance +=
          RatioInterval.medianVariance(
              window, link.fading(), link.blockVariance(knowledge.macroDistanceMetres()));
    }
    return variance;
  }

  /** Returns the cause, given the window of a weak estimate. */
  public static WeakCause of(Window window, Receiver receiver) {
    RatioInterval median = RatioInterval.median(window);
    double least = RatioInterval.leastSignal(window, receiver);
    double noise = receiver.noiseFloor() * Decibels.toRatio(receiver.noiseUncertaintyDb());
    boolean clear = median.value() - noise > Math.max(least, noise);
    if (median.tooWeak() || (clear && window.blocks() <= MANY_BLOCKS)) {
      return FEW_BLOCKS;
    }
    return least > RatioInterval.WEAK_DEVIATIONS * receiver.noiseDeviation() ? INTERFERENCE : NOISE;
  }
}
