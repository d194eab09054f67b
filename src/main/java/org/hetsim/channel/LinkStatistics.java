package org.hetsim.channel;

/** What can be known of a link without measuring it, as functions of its length on the ground. */
public interface LinkStatistics {
  /** Returns the path and wall loss, averaged in dB over whether there is a line of sight. */
  double meanLossDb(double distanceMetres);

  /** Inverts {@link #meanLossDb}, extending the formula below its least distance. */
  double distanceMetres(double lossDb);

  /** Returns the variance, in dB², of the shadowing that each block draws afresh. */
  double blockVariance(double distanceMetres);

  /**
   * Returns the variance, in dB², of what no sensing window averages out: shadowing that stays, and
   * not knowing whether there is a line of sight.
   */
  double lastingVariance(double distanceMetres);

  /** Returns the link's fading. */
  Fading fading();
}
