package org.hetsim.policy.internal;

import org.hetsim.estimation.Receiver;
import org.hetsim.estimation.internal.DecibelInterval;
import org.jspecify.annotations.Nullable;

/**
 * What a small cell has heard of one macro user's uplink, and whether it needs to hear more.
 *
 * <p>The cell knows whom to listen for where it reads the schedule. Any other user must first stand
 * clear of the receiver's floor in some block, and nothing is kept of it until then.
 */
final class UplinkTrack {
  /** Without a memory it listens until the SNR is known this well, or for so many blocks. */
  private static final double SETTLED_DB = 1.5;

  private static final int MOST_BLOCKS = 50;

  /** Without a memory, a user that stays under the floor for so many blocks is taken to be far. */
  private static final int SEARCH_BLOCKS = 10;

  /**
   * The SNR is measured afresh when this share of the window is new: with a memory, and without.
   */
  private static final double NEW_SHARE = 0.1;

  private static final double GROWN_SHARE = 0.3;

  /** 0 to keep all, and to hold a good measurement and free its window. */
  private final int memoryBlocks;

  private @Nullable UplinkWindow window;
  private @Nullable DecibelInterval snr;
  private int blocks;
  private int newSamples;
  private int lastBlock;
  private boolean settled;

  UplinkTrack(int memoryBlocks) {
    this.memoryBlocks = memoryBlocks;
  }

  /** Returns one whose SNR is given, and not measured. */
  static UplinkTrack at(double snrDb) {
    UplinkTrack track = new UplinkTrack(0);
    track.snr = new DecibelInterval(snrDb, 0, 0);
    return track;
  }

  /**
   * Returns the mean SNR that a block of so many measurements must show for a user to be heard.
   * That is the floor and five of its standard errors, which noise alone passes at most once in a
   * thousand blocks.
   */
  static double threshold(Receiver receiver, int samples, double[] floors) {
    double floor = floors.length == 0 ? receiver.noiseDeviation() : mean(floors);
    return floor * (1 + 5 / Math.sqrt(samples));
  }

  static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  /**
   * Takes a block's measurements.
   *
   * @param heard whether the user is known to be served, or has stood clear of the floor
   */
  void add(int block, double[] values, double[] floors, boolean heard) {
    blocks++;
    lastBlock = block;
    if (!heard) {
      settled = blocks >= SEARCH_BLOCKS;
      return;
    }
    if (window == null) {
      window = new UplinkWindow();
      blocks = 1;
    }
    // It stops here even if the policy never asks, so that the window does not grow without end.
    settled = blocks >= MOST_BLOCKS;
    if (memoryBlocks > 0) {
      window.forgetBefore((long) block + 1 - memoryBlocks);
    }
    window.add(block, values, floors);
    newSamples += values.length;
  }

  /** Starts a new window. The SNR holds until the user is heard again. */
  void restart() {
    window = null;
    settled = false;
    blocks = 0;
    newSamples = 0;
  }

  /** Measures the SNR afresh if enough is new, and returns whether it did. */
  boolean refresh(CrossGainEstimator meter) {
    if (window == null || !isDue()) {
      return false;
    }
    newSamples = 0;
    snr = meter.promptSnr(window.samples());
    boolean lost = Double.isInfinite(snr.downDb());
    if (memoryBlocks == 0
        && (lost ? blocks >= SEARCH_BLOCKS : blocks >= MOST_BLOCKS || snr.upDb() <= SETTLED_DB)) {
      settled = true;
      window = null;
    }
    return true;
  }

  /** Returns whether enough is new for {@link #refresh}. */
  boolean isDue() {
    return window != null
        && newSamples > 0
        && newSamples >= (memoryBlocks == 0 ? GROWN_SHARE : NEW_SHARE) * window.samples().size();
  }

  boolean isHeard() {
    return snr != null || window != null;
  }

  boolean isSettled() {
    return settled;
  }

  /** Returns the last block in which it was listened to. */
  int lastBlock() {
    return lastBlock;
  }

  /** Returns the uplink's mean SNR at the small cell, as last measured. */
  @Nullable DecibelInterval snr() {
    return snr;
  }
}
