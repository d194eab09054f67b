package org.hetsim.channel;

import org.hetsim.random.RandomStream;

/**
 * The slow part of a link's gain, which holds for a block. Estimators and policies take it to be
 * normal in dB with mean 0. Threads share one instance, so it keeps no state.
 */
public interface Shadowing {
  /**
   * Returns the gain of one link in one block.
   *
   * @param random the link's stream, at this block
   * @param travelledMetres how far the link's two ends have moved since the start, together
   * @param clutter what the path-loss model suggests
   */
  double gainDb(RandomStream random, double travelledMetres, PathLoss.Clutter clutter);

  /** Returns the standard deviation of {@link #gainDb}. */
  double sigmaDb(PathLoss.Clutter clutter);

  /**
   * Returns whether blocks are independent, so that a sensing window averages the shadowing out.
   */
  boolean redrawnEachBlock();

  /**
   * Returns the correlation ρ, from 0 to 1, between one user's links to different sites. hetsim
   * then asks for a gain that they have in common and one of each link's own, and adds √ρ of the
   * first to √(1 − ρ) of the second.
   */
  default double siteCorrelation() {
    return 0;
  }
}
