package org.hetsim.estimation.internal;

import java.util.List;
import org.hetsim.channel.LinkStatistics;
import org.hetsim.channel.internal.LinkLaw;
import org.hetsim.estimation.Estimate;
import org.hetsim.estimation.Knowledge;
import org.hetsim.estimation.Receiver;
import org.hetsim.estimation.Window;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.random.internal.Laws;
import org.jspecify.annotations.Nullable;

/** What a window that is too weak for a distance still says of its user's coupling loss. */
public final class FaintSignal {
  /** A correlator's median still follows a signal that lies this far below its floor: 6 dB. */
  private static final double USABLE_SHARE = 0.25;

  /** The error of a loss that is measured there, under Rayleigh fading with 160 samples. */
  private static final double NEAR_FLOOR_DB = 2.5;

  private FaintSignal() {}

  /**
   * Returns the variance, in dB², of the loss that a weak estimate stands for; infinite if it says
   * nothing. A correlator's does say something while the signal is not far below the floor, since
   * the floor has been taken out.
   */
  public static double roughVariance(Window window, Knowledge knowledge) {
    if (window.floor(0) == 0
        || new OrderStatistics(window).quantile(0.5)
            < USABLE_SHARE * RatioInterval.leastSignal(window, knowledge.receiver())) {
      return Double.POSITIVE_INFINITY;
    }
    double variance = NEAR_FLOOR_DB * NEAR_FLOOR_DB;
    for (LinkStatistics link : List.of(knowledge.macroToUser(), knowledge.macroToSmall())) {
      double blockVariance = link.blockVariance(knowledge.macroDistanceMetres());
      variance += RatioInterval.medianVariance(window, link.fading(), blockVariance);
    }
    return variance;
  }

  /**
   * Returns the law of the loss of the users whose signal would be as faint, or null if the window
   * is too short to bound it. CLPC sends less to a nearer user, so they lie within the distance at
   * which the signal would have been heard. Of users uniform in that disc, the share p lies within
   * √p of its radius. The lower arm is fitted at one standard deviation, as in {@link TypicalLoss}.
   *
   * @param withReference whether the window has the reference signal
   */
  public static @Nullable DecibelInterval loss(
      Window window, boolean withReference, Knowledge knowledge, LinkLaw link) {
    Receiver receiver = knowledge.receiver();
    double mostSnr =
        Math.max(
            RatioInterval.median(window).denoised(window, receiver).high(),
            RatioInterval.leastSignal(window, receiver));
    if (Double.isInfinite(mostSnr)) {
      return null;
    }
    double radius =
        link.distanceMetres(
            Decibels.of(mostSnr)
                - knowledge.targetSnrDb()
                + ownLossDb(window, withReference, knowledge));
    Estimate disc =
        new Estimate(radius * Math.sqrt(0.5), radius * Math.sqrt(Laws.normalCdf(-1)), radius, true);
    DecibelInterval loss = DecibelInterval.lossOf(disc, link);
    return new DecibelInterval(loss.db(), Laws.Z_95 * loss.downDb(), loss.upDb());
  }

  /**
   * A signal may also be faint through the small cell's own shadowing, which the reference shows.
   */
  private static double ownLossDb(Window window, boolean withReference, Knowledge knowledge) {
    LinkStatistics own = knowledge.macroToSmall();
    RatioInterval snr =
        withReference ? PilotEstimator.reference(window, knowledge.receiver()) : null;
    return snr == null || snr.tooWeak()
        ? own.meanLossDb(knowledge.macroDistanceMetres())
        : knowledge.referenceSnrDb()
            + PilotEstimator.medianGainDb(own, knowledge)
            - Decibels.of(snr.value());
  }
}
