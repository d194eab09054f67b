package org.hetsim.channel;

import java.util.OptionalDouble;

/** Mean loss against distance. Threads share one instance, so it keeps no state. */
@FunctionalInterface
public interface PathLoss {
  /**
   * Returns the loss, which must not fall as the distance grows. hetsim clamps a link's distance to
   * the model's range before it asks, but an estimator may ask below the range.
   */
  double lossDb(Geometry geometry);

  /** Returns the chance of a line of sight. Each link draws its lot once per replication. */
  default double lineOfSightProbability(double distanceMetres) {
    return 0;
  }

  /** Returns that chance for a receiver at some height. This is the one that hetsim asks. */
  default double lineOfSightProbability(double distanceMetres, double receiverHeightMetres) {
    return lineOfSightProbability(distanceMetres);
  }

  /** Returns the carrier for which the formula holds, if it knows one. Walls depend on it. */
  default OptionalDouble frequencyHz() {
    return OptionalDouble.empty();
  }

  /** Returns the heights for which the formula is defined. Others bring a warning. */
  default Heights heights() {
    return new Heights(0, Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY);
  }

  /** Returns the distances for which the formula is defined. */
  default Range range() {
    return new Range(1, Double.POSITIVE_INFINITY, false);
  }

  /** Returns the shadowing that goes with this model where the scenario gives none. */
  default Clutter clutter(boolean lineOfSight) {
    return new Clutter(8, 50);
  }

  /** Returns that shadowing for one link. This is the one that hetsim asks. */
  default Clutter clutter(Geometry geometry) {
    return clutter(geometry.lineOfSight());
  }

  /**
   * The two ends of a link.
   *
   * @param distanceMetres along the ground
   */
  record Geometry(
      double distanceMetres,
      double transmitterHeightMetres,
      double receiverHeightMetres,
      boolean lineOfSight) {}

  /**
   * Below the least distance a link is clamped; past the greatest the formula is extended.
   *
   * @param slant whether the limits hold for the straight line instead of the ground distance
   */
  record Range(double leastMetres, double greatestMetres, boolean slant) {}

  /** The heights of a downlink's two ends, limits included. */
  record Heights(
      double lowestTransmitterMetres,
      double highestTransmitterMetres,
      double lowestReceiverMetres,
      double highestReceiverMetres) {}

  /** The standard deviation of shadowing, and the path over which its correlation falls to 1/e. */
  record Clutter(double sigmaDb, double decorrelationMetres) {}
}
