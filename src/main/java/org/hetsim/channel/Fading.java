package org.hetsim.channel;

import org.hetsim.random.RandomStream;

/**
 * The fast part of a link's gain, which holds for a subblock and differs between channels. Threads
 * share one instance, so it keeps no state.
 */
public interface Fading {
  /**
   * Fills in the power gain of each subblock of one block. Gains are above 0 and have mean 1.
   *
   * @param random the stream of this link and channel, at this block
   * @param startSeconds when the block starts
   */
  void draw(RandomStream random, double startSeconds, double subblockSeconds, double[] gains);

  /** Returns the probability that a gain is at most this. Policies and estimators rely on it. */
  double cdf(double gain);
}
