package org.hetsim.estimation.internal;

import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.estimation.Estimate;
import org.hetsim.estimation.Estimator;
import org.hetsim.estimation.EstimatorModel;
import org.hetsim.estimation.Knowledge;
import org.hetsim.estimation.Window;
import org.hetsim.numeric.internal.Decibels;

/** The median-based estimator with the bounds of the paper's Theorem 2 as its interval. */
public final class PaperBoundsEstimator implements EstimatorModel, Estimator {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "paper-bounds",
        "The median, with the bounds of the paper's Theorem 2 in place of a 95 % interval."
            + " They hold far less often than that.");
  }

  @Override
  public Estimator create(Arguments arguments) {
    return this;
  }

  @Override
  public Estimate estimate(Window window, Knowledge knowledge) {
    OrderStatistics order = new OrderStatistics(window);
    double metres = knowledge.distanceMetres(Decibels.of(order.quantile(0.5)));
    if (window.size() < 2) {
      return new Estimate(metres, 0, Double.POSITIVE_INFINITY, true);
    }
    PaperBounds bounds = new PaperBounds(window.size());
    return new Estimate(
        metres,
        Math.min(metres, knowledge.distanceMetres(Decibels.of(order.ranked(bounds.lowerRank())))),
        Math.max(metres, knowledge.distanceMetres(Decibels.of(order.ranked(bounds.upperRank())))),
        false);
  }
}
