package org.hetsim.estimation;

/**
 * A macro user's estimated distance from its base station, with a 95 % interval.
 *
 * @param tooWeak whether the signal was too weak, or the window too short, to go by. Such an
 *     estimate counts in the error metrics, but no policy is given it
 */
public record Estimate(
    double distanceMetres, double lowMetres, double highMetres, boolean tooWeak) {
  /** Checks that 0 ≤ low ≤ distance ≤ high and that the distance is finite. */
  public Estimate {
    if (!(lowMetres >= 0 && lowMetres <= distanceMetres && distanceMetres <= highMetres)
        || Double.isInfinite(distanceMetres)) {
      throw new IllegalArgumentException(
          "an estimate needs 0 <= low <= distance <= high, but has "
              + (lowMetres + ", " + distanceMetres + ", " + highMetres));
    }
  }
}
