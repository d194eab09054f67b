package org.hetsim.network.internal.user;

/**
 * How a user stands toward its cell, with lasting gains. NaN marks what does not exist.
 *
 * @param channels on how many it can be served
 */
public record Standing(
    boolean onSmallCell, int channels, double couplingLossDb, double sirDb, double sinrDb) {
  /** Of a user that no cell serves. */
  public static final Standing UNATTACHED =
      new Standing(false, 1, Double.NaN, Double.NaN, Double.NaN);
}
