package org.hetsim.network.internal.spec;

import org.hetsim.power.internal.UplinkPower;

/**
 * The uplink. Cells broadcast these, so a small cell knows them.
 *
 * @param maxPowerDbm a user's limit on each channel
 * @param noiseDbm at a cell, on one channel
 */
public record Uplink(UplinkPower control, double maxPowerDbm, double noiseDbm) {
  /** Returns the power of a user with a lasting coupling loss. */
  public double powerDbm(double couplingLossDb) {
    return Math.min(maxPowerDbm, control.p0Dbm() + control.alpha() * couplingLossDb);
  }
}
