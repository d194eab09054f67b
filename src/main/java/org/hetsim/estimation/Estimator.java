package org.hetsim.estimation;

/** Turns measurements into a distance. Each small cell has its own in each replication. */
@FunctionalInterface
public interface Estimator {
  /** Returns the estimate for one user's window, which is not empty and must not be kept. */
  Estimate estimate(Window window, Knowledge knowledge);

  /** Returns whether the receiver should also measure the macro cell's reference signal. */
  default boolean usesReference() {
    return false;
  }
}
