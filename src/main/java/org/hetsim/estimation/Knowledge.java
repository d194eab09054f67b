package org.hetsim.estimation;

import org.hetsim.channel.LinkStatistics;

/**
 * What a small cell knows without a backhaul, or believes where the scenario says {@code assume}.
 */
public interface Knowledge {
  /** Returns the small cell's distance from its macro base station: the paper's d1. */
  double macroDistanceMetres();

  /** Returns the SNR that the macro cell aims to give the user. */
  double targetSnrDb();

  /** Returns the reference signal's transmit power over the noise. */
  double referenceSnrDb();

  /**
   * Returns the statistics of the link from the macro base station to the user, with the mean
   * antenna gain and indoor loss. Where those differ between users, hetsim moves and widens the
   * estimate for that afterwards.
   */
  LinkStatistics macroToUser();

  /**
   * Returns the statistics of the link from the macro base station to the small cell, with
   * antennas.
   */
  LinkStatistics macroToSmall();

  /** Returns the law of the small cell's receiver. */
  Receiver receiver();

  /** Returns the user's distance that goes with a true median SNR: the paper's Theorem 1. */
  default double distanceMetres(double medianSnrDb) {
    return macroToUser()
        .distanceMetres(
            medianSnrDb - targetSnrDb() + macroToSmall().meanLossDb(macroDistanceMetres()));
  }
}
