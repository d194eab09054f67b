package org.hetsim.network.internal.tally;

/** Takes the two sums whose ratio is a metric. */
public interface Sums {
  /** Takes one metric of one user or cell. */
  void add(Metric metric, double numerator, double denominator);
}
