package org.hetsim.channel.internal;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.hetsim.channel.Fading;
import org.hetsim.channel.LinkStatistics;
import org.hetsim.channel.PathLoss;

/**
 * The statistics of a link as functions of its length. Links and beliefs about them both use it.
 */
public record LinkLaw(
    LinkModel model, double transmitterHeightMetres, double receiverHeightMetres, double wallLossDb)
    implements LinkStatistics {

  /** Estimates are kept between these distances. */
  public static final double NEAREST_METRES = 0.01;

  public static final double FARTHEST_METRES = 1e7;

  /** Returns the least ground distance at which the model holds. */
  public double leastMetres() {
    return alongGround(model.pathLoss().range().leastMetres());
  }

  /** Returns the greatest ground distance at which the model holds. */
  public double greatestMetres() {
    return alongGround(model.pathLoss().range().greatestMetres());
  }

  private double alongGround(double metres) {
    double rise =
        model.pathLoss().range().slant() ? transmitterHeightMetres - receiverHeightMetres : 0;
    return Math.sqrt(Math.max(0, metres * metres - rise * rise));
  }

  /** Returns the path and wall loss of a link, clamped below the least distance. */
  public double lossDb(double distanceMetres, boolean lineOfSight) {
    return formulaDb(Math.max(distanceMetres, leastMetres()), lineOfSight);
  }

  /**
   * Returns the same for one link, in a model that leaves something to chance: UMa's height of the
   * environment, for a receiver above 13 m.
   *
   * @param lot the link's own, uniform in [0, 1) and apart from its lot for a line of sight
   */
  public double lossDb(double distanceMetres, boolean lineOfSight, double lot) {
    double metres = Math.max(distanceMetres, leastMetres());
    return model.pathLoss() instanceof Tr38901 standard
        ? wallLossDb + standard.drawnLossDb(geometry(metres, lineOfSight), lot)
        : formulaDb(metres, lineOfSight);
  }

  @Override
  public double meanLossDb(double distanceMetres) {
    return meanFormulaDb(Math.max(distanceMetres, leastMetres()));
  }

  /** Returns the chance of a line of sight. */
  public double lineOfSightProbability(double distanceMetres) {
    return model.pathLoss().lineOfSightProbability(distanceMetres, receiverHeightMetres);
  }

  /** Returns the shadowing that the path-loss model suggests for a link. */
  public PathLoss.Clutter clutter(double distanceMetres, boolean lineOfSight) {
    return model.pathLoss().clutter(geometry(distanceMetres, lineOfSight));
  }

  /** Returns the standard deviation of a link's shadowing. */
  public double sigmaDb(double distanceMetres, boolean lineOfSight) {
    return model.shadowing().sigmaDb(clutter(distanceMetres, lineOfSight));
  }

  @Override
  public double blockVariance(double distanceMetres) {
    return model.shadowing().redrawnEachBlock() ? shadowingVariance(distanceMetres) : 0;
  }

  @Override
  public double lastingVariance(double distanceMetres) {
    double variance = model.shadowing().redrawnEachBlock() ? 0 : shadowingVariance(distanceMetres);
    double p = lineOfSightProbability(distanceMetres);
    if (p > 0 && p < 1) {
      double gapDb = lossDb(distanceMetres, false) - lossDb(distanceMetres, true);
      variance += p * (1 - p) * gapDb * gapDb;
    }
    return variance;
  }

  @Override
  public double distanceMetres(double lossDb) {
    if (lossDb <= meanFormulaDb(NEAREST_METRES)) {
      return NEAREST_METRES;
    }
    if (lossDb >= meanFormulaDb(FARTHEST_METRES)) {
      return FARTHEST_METRES;
    }
    // Loss is nearly linear in the logarithm of distance, so this takes two or three steps.
    return Math.exp(
        new BrentSolver(1e-13, 1e-12, 1e-11)
            .solve(
                1000,
                x -> meanFormulaDb(Math.exp(x)) - lossDb,
                Math.log(NEAREST_METRES) - 1e-9,
                Math.log(FARTHEST_METRES) + 1e-9));
  }

  @Override
  public Fading fading() {
    return model.fading();
  }

  private double shadowingVariance(double distanceMetres) {
    double p = lineOfSightProbability(distanceMetres);
    return p * Math.pow(sigmaDb(distanceMetres, true), 2)
        + (1 - p) * Math.pow(sigmaDb(distanceMetres, false), 2);
  }

  private double meanFormulaDb(double distanceMetres) {
    double p = lineOfSightProbability(distanceMetres);
    return (p > 0 ? p * formulaDb(distanceMetres, true) : 0)
        + (p < 1 ? (1 - p) * formulaDb(distanceMetres, false) : 0);
  }

  private double formulaDb(double distanceMetres, boolean lineOfSight) {
    return wallLossDb + model.pathLoss().lossDb(geometry(distanceMetres, lineOfSight));
  }

  private PathLoss.Geometry geometry(double distanceMetres, boolean lineOfSight) {
    return new PathLoss.Geometry(
        distanceMetres, transmitterHeightMetres, receiverHeightMetres, lineOfSight);
  }
}
