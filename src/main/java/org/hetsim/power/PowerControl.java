package org.hetsim.power;

import java.util.OptionalDouble;

/**
 * Sets a macro cell's power toward one user, in each subblock that serves it. A user gets a new one
 * whenever it attaches, so it may keep state. Values are linear, since this runs in each subblock.
 */
@FunctionalInterface
public interface PowerControl {
  /**
   * Returns the power to ask for, above 0. hetsim limits it to the cell's {@code max_power}. While
   * cells that {@linkplain #tracksInterference track interference} settle, all are asked several
   * times in a subblock, so keep changes of state for {@link #applied}.
   */
  double milliwatts(Need now);

  /** Called once in each subblock, when all cells have set their powers. */
  default void applied(Need now, double milliwatts) {}

  /**
   * Returns whether the power follows {@link Need#interference}. The cells on a channel then start
   * each subblock from no power, and are asked in turn until no power rises.
   */
  default boolean tracksInterference() {
    return false;
  }

  /**
   * Returns the power, if it is the same for every user and subblock. hetsim then uses that and
   * asks no further, and the cell can have {@code load: full}.
   */
  default OptionalDouble fixedDbm() {
    return OptionalDouble.empty();
  }

  /** The user's link in this subblock. It must not be kept. Only hetsim implements this. */
  interface Need {
    /** Returns the user's target SNR. */
    double targetSnr();

    /** Returns the SNR that 1 mW gives the user. */
    double snrPerMilliwatt();

    /** Returns the interference at the user over the noise, at the other cells' latest powers. */
    double interference();

    /** Returns the length of a subblock. */
    double subblockSeconds();
  }
}
