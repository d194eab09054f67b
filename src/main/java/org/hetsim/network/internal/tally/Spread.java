package org.hetsim.network.internal.tally;

import org.hetsim.network.internal.spec.Role;
import org.hetsim.numeric.internal.Decibels;

/** The quantities whose distribution is kept. */
public enum Spread {
  /** One value for each served subblock. */
  SINR(true, "dB"),
  /** One value for each user and replication. */
  OUTAGE(true, "fraction"),
  /** One value for each estimate. */
  ESTIMATION_ERROR(false, "fraction"),
  /** One value for each measurement. */
  MEASURED_SNR(false, "dB"),
  /** One value for each decision for a power. */
  POWER(false, "dBm"),
  /** One value for each user and replication. */
  THROUGHPUT(true, "bit/s/Hz");

  private final boolean ofUsers;
  private final String unit;

  Spread(boolean ofUsers, String unit) {
    this.ofUsers = ofUsers;
    this.unit = unit;
  }

  /** Returns whether a kind of node has it. */
  public boolean isOf(Role role) {
    return ofUsers ? !role.isCell() : role == Role.SMALL_CELL;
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
