package org.hetsim.estimation.internal;

import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.estimation.Backhaul;
import org.hetsim.estimation.Estimate;
import org.hetsim.estimation.Estimator;
import org.hetsim.estimation.EstimatorModel;
import org.hetsim.estimation.Knowledge;
import org.hetsim.estimation.Window;

/** The truth, as over a backhaul. */
public final class ExactEstimator implements EstimatorModel, Estimator, Backhaul {
  private double metres;

  @Override
  public Declaration declaration() {
    return Declaration.of("exact", "The true distance at the end of sensing, as over a backhaul.");
  }

  @Override
  public Estimator create(Arguments arguments) {
    return new ExactEstimator();
  }

  @Override
  public void receive(double fromMacroCellMetres, double fromSmallCellMetres) {
    metres = fromMacroCellMetres;
  }

  @Override
  public Estimate estimate(Window window, Knowledge knowledge) {
    return new Estimate(metres, metres, metres, false);
  }
}
