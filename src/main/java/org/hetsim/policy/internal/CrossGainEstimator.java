package org.hetsim.policy.internal;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hetsim.channel.internal.LinkLaw;
import org.hetsim.estimation.Receiver;
import org.hetsim.estimation.Window;
import org.hetsim.estimation.internal.DecibelInterval;
import org.hetsim.estimation.internal.MeanSnr;
import org.hetsim.policy.CrossGain;

/**
 * Finds a cross gain: the user's uplink as received, less the power that it was sent with. That
 * power follows from the user's coupling loss by the rule that the macro cell broadcasts.
 *
 * @param link between the small cell and the user
 * @param blockSigmaDb of that link's shadowing that each block draws afresh
 * @param noiseDbm the small cell's on the uplink
 * @param powerDbm the uplink's rule, with its limit: a rising function of the lasting coupling loss
 */
public record CrossGainEstimator(
    LinkLaw link,
    double blockSigmaDb,
    Receiver receiver,
    double noiseDbm,
    DoubleUnaryOperator powerDbm) {
  /** A power that is more uncertain than this says nothing. */
  private static final double USELESS_DB = 60;

  /** Stands for an arm without end, where a rule could not take infinity. */
  private static final double FAR_DB = 1e4;

  /**
   * Returns the gain, unless the window is too short or the user's power is not known.
   *
   * @param loss the user's lasting coupling loss to its macro cell
   */
  public Optional<CrossGain> measure(Window uplink, DecibelInterval loss) {
    return gain(MeanSnr.of(uplink, receiver, link.fading(), blockSigmaDb), loss);
  }

  /** Returns the uplink's mean SNR from a window of any length. */
  DecibelInterval promptSnr(Window uplink) {
    return MeanSnr.prompt(uplink, receiver, link.fading(), blockSigmaDb);
  }

  /** Returns whether a user with a lower loss than this may send less. */
  boolean followsLoss(double lossDb) {
    return powerDbm.applyAsDouble(0) < powerDbm.applyAsDouble(lossDb);
  }

  /** Returns the gain for the uplink's mean SNR. */
  Optional<CrossGain> gain(DecibelInterval snr, DecibelInterval loss) {
    return less(powerDbm, snr, loss);
  }

  /**
   * Returns the gain over that of the user's link from its macro cell. As far as the uplink's rule
   * makes up for the loss, an error in the loss cancels.
   */
  Optional<CrossGain> gainOverSignal(DecibelInterval snr, DecibelInterval loss) {
    return less(lossDb -> powerDbm.applyAsDouble(lossDb) - lossDb, snr, loss);
  }

  /** Returns the uplink as received, less a rising or falling function of the loss. */
  private Optional<CrossGain> less(
      DoubleUnaryOperator dbm, DecibelInterval snr, DecibelInterval loss) {
    double sentDbm = dbm.applyAsDouble(loss.db());
    double nearDbm = dbm.applyAsDouble(loss.db() - Math.min(FAR_DB, loss.downDb()));
    double farDbm = dbm.applyAsDouble(loss.db() + Math.min(FAR_DB, loss.upDb()));
    double lessDb = Math.max(0, sentDbm - Math.min(nearDbm, farDbm));
    double moreDb = Math.max(0, Math.max(nearDbm, farDbm) - sentDbm);
    if (!(lessDb < USELESS_DB) || Double.isInfinite(snr.upDb())) {
      return Optional.empty();
    }
    double gainDb = snr.db() + noiseDbm - sentDbm;
    // A bound's arm is no error about the guess, so the power's error comes on top of it.
    double upDb =
        Double.isInfinite(snr.downDb()) ? snr.upDb() + lessDb : Math.hypot(snr.upDb(), lessDb);
    return Optional.of(
        new CrossGain(gainDb, gainDb - Math.hypot(snr.downDb(), moreDb), gainDb + upDb));
  }
}
