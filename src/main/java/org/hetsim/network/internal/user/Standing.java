package org.hetsim.network.internal.user;

/**
 * How a user stands toward its cell, with lasting gains. NaN marks what does not exist.
 *
 * @param channels on how many it can be served
 */
public record Standing(
    boolean onSmallCell, int channels, double couplingLossDb, double sirDb, double sinrDb) {
  /** Of a user that no cell serves. */
  public static final Standing UNATTACHED = waiting(1);

  /** Of a user whose cell is away, and would serve it on so many channels. */
  public static Standing waiting(int channels) {
    return new Standing(false, channels, Double.NaN, Double.NaN, Double.NaN);
  }
}
