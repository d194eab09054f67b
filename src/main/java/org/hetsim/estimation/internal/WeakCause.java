package org.hetsim.estimation.internal;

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
