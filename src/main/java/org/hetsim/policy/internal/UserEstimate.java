package org.hetsim.policy.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.hetsim.channel.internal.LinkLaw;
import org.hetsim.estimation.Backhaul;
import org.hetsim.estimation.Estimate;
import org.hetsim.estimation.Estimator;
import org.hetsim.estimation.Knowledge;
import org.hetsim.estimation.Window;
import org.hetsim.estimation.internal.CouplingLossMap;
import org.hetsim.estimation.internal.DecibelInterval;
import org.hetsim.estimation.internal.FaintSignal;
import org.hetsim.numeric.internal.Memo;
import org.jspecify.annotations.Nullable;

/**
 * What one sensing phase found out about a macro user.
 *
 * @param distance finds the distances that fit the measurements, once and only if asked
 * @param measuredLoss the coupling loss from the macro cell that the user's place and walls would
 *     give without shadowing; null if the distance came over a backhaul
 * @param lastingLoss the same with its lasting shadowing, by which it sets its uplink power
 * @param roughLoss the lasting loss with finite arms, even from an estimate that is a little too
 *     weak for a distance; null if it is weaker still
 * @param faintLoss where there is no rough loss, the law of those of the users whose signal would
 *     be as faint; else null
 */
public record UserEstimate(
    Supplier<Estimate> distance,
    @Nullable DecibelInterval measuredLoss,
    DecibelInterval lastingLoss,
    @Nullable DecibelInterval roughLoss,
    @Nullable DecibelInterval faintLoss) {
  /** A loss of which nothing is known. */
  public static final DecibelInterval UNKNOWN =
      new DecibelInterval(0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Returns the user's distance from its macro cell. */
  public Estimate estimate() {
    return distance.get();
  }

  /** Returns that estimate, unless it is too weak to give to a policy. */
  Optional<Estimate> usable() {
    return Optional.of(estimate()).filter(found -> !found.tooWeak());
  }

  /** Reads what an estimator has made of a window, going by the map's typical link. */
  public static UserEstimate of(
      Estimate apparent,
      Window window,
      Estimator estimator,
      Knowledge knowledge,
      CouplingLossMap lossMap) {
    double metres = apparent.distanceMetres();
    if (estimator instanceof Backhaul) {
      DecibelInterval loss = apparent.tooWeak() ? null : lossMap.lossAt(metres);
      return new UserEstimate(() -> apparent, null, loss == null ? UNKNOWN : loss, loss, null);
    }
    LinkLaw link = lossMap.typicalLink();
    DecibelInterval measured = DecibelInterval.lossOf(apparent, link);
    // The user's lasting shadowing hides its distance, but is part of the loss that was measured.
    // That of the small cell's own link remains an error, unless the reference signal cancels it.
    double ownVariance =
        estimator.usesReference()
            ? 0
            : knowledge.macroToSmall().lastingVariance(knowledge.macroDistanceMetres());
    DecibelInterval lasting =
        measured.plusVariance(-link.lastingVariance(metres)).atLeast(ownVariance);
    DecibelInterval rough = lasting;
    if (apparent.tooWeak() || Double.isInfinite(lasting.downDb() + lasting.upDb())) {
      double variance = FaintSignal.roughVariance(window, knowledge);
      rough =
          Double.isFinite(variance) && Double.isFinite(measured.db())
              ? new DecibelInterval(measured.db(), 0, 0).plusVariance(variance + ownVariance)
              : null;
    }
    Memo<Estimate, Estimate> located = new Memo<>(1, lossMap::locate);
    return new UserEstimate(
        () -> located.get(apparent),
        measured,
        apparent.tooWeak()
            ? new DecibelInterval(lasting.db(), UNKNOWN.downDb(), lasting.upDb())
            : lasting,
        rough,
        rough == null
            ? FaintSignal.loss(window, estimator.usesReference(), knowledge, link)
            : null);
  }
}
