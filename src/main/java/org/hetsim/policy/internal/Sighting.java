package org.hetsim.policy.internal;

import org.hetsim.channel.internal.LinkLaw;
import org.hetsim.estimation.Backhaul;
import org.hetsim.estimation.Estimate;
import org.hetsim.estimation.Estimator;
import org.hetsim.estimation.Knowledge;
import org.hetsim.estimation.internal.Footprint;
import org.hetsim.estimation.internal.Span;
import org.jspecify.annotations.Nullable;

/**
 * What one sensing phase found out about a macro user.
 *
 * @param measuredLoss the coupling loss from the macro cell that the user's place and walls would
 *     give without shadowing; null if the distance came over a backhaul
 * @param lastingLoss the same with its lasting shadowing, by which it sets its uplink power
 */
public record Sighting(Estimate estimate, @Nullable Span measuredLoss, Span lastingLoss) {
  /** A loss of which nothing is known. */
  public static final Span UNKNOWN =
      new Span(0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Reads what an estimator has made of a window, going by the footprint's typical link. */
  public static Sighting of(
      Estimate apparent, Estimator estimator, Knowledge knowledge, Footprint footprint) {
    double metres = apparent.distanceMetres();
    if (estimator instanceof Backhaul) {
      return new Sighting(apparent, null, apparent.tooWeak() ? UNKNOWN : footprint.lossAt(metres));
    }
    LinkLaw link = footprint.typicalLink();
    Span measured = Span.lossOf(apparent, link);
    // The user's lasting shadowing hides its distance, but is part of the loss that was measured.
    // That of the small cell's own link remains an error, unless the reference signal cancels it.
    double ownVariance =
        estimator.usesReference()
            ? 0
            : knowledge.macroToSmall().lastingVariance(knowledge.macroDistanceMetres());
    Span lasting = measured.plusVariance(-link.lastingVariance(metres)).atLeast(ownVariance);
    return new Sighting(
        footprint.locate(apparent),
        measured,
        apparent.tooWeak() ? new Span(lasting.db(), UNKNOWN.downDb(), lasting.upDb()) : lasting);
  }
}
