package org.hetsim.network.internal.tally;

import org.hetsim.network.internal.spec.Role;
import org.hetsim.numeric.internal.Decibels;

/** The quantities whose distribution is kept. */
public enum Spread {
  /** One value for each served subblock. */
  SINR(Role.MACRO_USER, "dB"),
  /** One value for each user and replication. */
  OUTAGE(Role.MACRO_USER, "fraction"),
  /** One value for each estimate. */
  ESTIMATION_ERROR(Role.SMALL_CELL, "fraction"),
  /** One value for each measurement. */
  MEASURED_SNR(Role.SMALL_CELL, "dB"),
  /** One value for each channel and block with power on it. */
  POWER(Role.SMALL_CELL, "dBm"),
  /** One value for each user and replication. */
  THROUGHPUT(Role.SMALL_USER, "bit/s/Hz");

  private final Role role;
  private final String unit;

  Spread(Role role, String unit) {
    this.role = role;
    this.unit = unit;
  }

  /** Returns the kind of node that has it. */
  public Role role() {
    return role;
  }

  /** Returns the unit in result files. */
  public String unit() {
    return unit;
  }

  /** Converts a linear value, as histograms hold them, to the unit. */
  public double inUnit(double linear) {
    return unit.startsWith("dB") ? Decibels.of(linear) : linear;
  }
}
