package org.hetsim.estimation;

/**
 * Declares that an estimator or a policy has a backhaul. Only those that implement it are told
 * where the macro user is, and how it fared.
 */
public interface Backhaul {
  /** Receives the user's true distances, just before each estimate or decision about that user. */
  void receive(double fromMacroCellMetres, double fromSmallCellMetres);

  /**
   * Receives how a user of the small cell's macro cell fared on a channel in the last block. A
   * policy is told once of each user that was served there, just before its first decision on that
   * channel in a block. An estimator is not told.
   *
   * @param channel counted from 1
   * @param sinrDb the mean in dB over the subblocks in which the user was served
   * @param outage the share of those subblocks in outage
   */
  default void receiveOutcome(String user, int channel, double sinrDb, double outage) {}
}
