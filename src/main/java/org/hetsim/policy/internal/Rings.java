package org.hetsim.policy.internal;

/** How the users at one distance from the macro cell lie around a small cell. */
@FunctionalInterface
interface Rings {
  /** Adds the places of the users at a distance, which together have a weight. */
  void add(OutageModel.Places places, double userMetres, double weight);
}
