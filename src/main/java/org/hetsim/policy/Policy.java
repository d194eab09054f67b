package org.hetsim.policy;

/**
 * Chooses a small cell's power for each channel and block of its transmit phase. Each small cell
 * has its own in each replication, so a policy may keep state.
 */
@FunctionalInterface
public interface Policy {
  /** The power that stands for not transmitting. */
  double SILENT = Double.NEGATIVE_INFINITY;

  /** Returns the power, or {@link #SILENT}. hetsim limits it to the cell's {@code max_power}. */
  double powerDbm(Opportunity now);
}
