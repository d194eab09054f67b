package org.hetsim.estimation;

/**
 * Declares that an estimator or a policy has a backhaul. Only those that implement it are told
 * where the macro user is.
 */
public interface Backhaul {
  /** Receives the user's true distances, just before each estimate or decision about that user. */
  void receive(double fromMacroCellMetres, double fromSmallCellMetres);
}
