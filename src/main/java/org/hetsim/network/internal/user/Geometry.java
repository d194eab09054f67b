package org.hetsim.network.internal.user;

/**
 * How a user stands toward its cell, with lasting gains. NaN marks what does not exist.
 *
 * @param channels on how many it can be served
 * @param sirDb infinite where it has no other cell to hear
 */
public record Geometry(
    boolean onSmallCell, int channels, double couplingLossDb, double sirDb, double sinrDb) {
  /** Of a user that has no cell or a sleeping one, and whose time counts on so many channels. */
  public static Geometry waiting(boolean onSmallCell, int channels) {
    return new Geometry(onSmallCell, channels, Double.NaN, Double.NaN, Double.NaN);
  }
}
