package org.hetsim.estimation.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.channel.LinkStatistics;
import org.hetsim.channel.internal.DecibelLaw;
import org.hetsim.estimation.Estimate;
import org.hetsim.estimation.Estimator;
import org.hetsim.estimation.EstimatorModel;
import org.hetsim.estimation.Knowledge;
import org.hetsim.estimation.Receiver;
import org.hetsim.estimation.Window;

/**
 * Divides each measurement by that of the fixed-power reference signal in the same subblock. Both
 * cross the same link to the small cell, which cancels and leaves CLPC's power. That is the target
 * SNR over the gain of the user's link, so the ratio's median gives that link's loss.
 */
public final class PilotEstimator implements EstimatorModel, Estimator {
  private static final double LEAST_SNR = 1e-12;
  private static final double[] NONE = {};

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "pilot",
        "Also measures the macro cell's reference signal, and divides the small cell's own link"
            + " out.");
  }

  @Override
  public Estimator create(Arguments arguments) {
    return this;
  }

  @Override
  public boolean usesReference() {
    return true;
  }

  @Override
  public Estimate estimate(Window window, Knowledge knowledge) {
    Receiver receiver = knowledge.receiver();
    RatioInterval ratio = ratio(window, receiver);
    RatioInterval data = signal(window, receiver);
    RatioInterval reference = reference(window, receiver);
    RatioInterval level =
        data.tooWeak() || reference.tooWeak()
            ? new RatioInterval(ratio.value(), 0, Double.POSITIVE_INFINITY, true)
            : new RatioInterval(
                ratio.value(),
                ratio.low() * data.low() / data.value() * reference.value() / reference.high(),
                ratio.high() * data.high() / data.value() * reference.value() / reference.low(),
                ratio.tooWeak());
    return level.toEstimate(
        knowledge.macroToUser(),
        knowledge.referenceSnrDb()
            - knowledge.targetSnrDb()
            + medianGainDb(knowledge.macroToUser(), knowledge),
        0);
  }

  /** Unlike a ratio of two links, one link's fading has a median below 0 dB. */
  static double medianGainDb(LinkStatistics link, Knowledge knowledge) {
    double sigmaDb = Math.sqrt(link.blockVariance(knowledge.macroDistanceMetres()));
    return DecibelLaw.of(link.fading(), Math.rint(20 * sigmaDb) / 20).quantileDb(0.5);
  }

  /**
   * Returns the median ratio. Where the small cell's own link is in a fade, noise drowns the data
   * and would raise that median. The reference signal shows those subblocks without regard to the
   * user's link, so leaving them out adds no bias.
   */
  private static RatioInterval ratio(Window window, Receiver receiver) {
    double floor = receiver.noiseFloor();
    IntToDoubleFunction reference = i -> Math.max(LEAST_SNR, window.reference(i) - floor);
    IntToDoubleFunction ratio =
        i -> Math.max(LEAST_SNR, window.measurement(i) - floor) / reference.applyAsDouble(i);
    RatioInterval rough = RatioInterval.median(derived(window, ratio, i -> true));
    IntPredicate above =
        i ->
            reference.applyAsDouble(i) * rough.value()
                >= Math.max(
                    RatioInterval.WEAK_DEVIATIONS * receiver.noiseDeviation(), window.floor(i));
    Window clear = derived(window, ratio, above);
    return clear.size() == 0 ? rough.weakIf(true) : RatioInterval.median(clear);
  }

  /** Returns the reference signal's median SNR. */
  static RatioInterval reference(Window window, Receiver receiver) {
    return signal(derived(window, window::reference, i -> true), receiver);
  }

  /** Returns a signal's median SNR, with an interval for the noise's uncertainty alone. */
  private static RatioInterval signal(Window window, Receiver receiver) {
    double median = new OrderStatistics(window).quantile(0.5);
    return new RatioInterval(median, median, median, false).denoised(window, receiver);
  }

  private static Window derived(Window window, IntToDoubleFunction value, IntPredicate keep) {
    SampleWindow derived = new SampleWindow(window.size());
    int i = 0;
    for (int block = 0; block < window.blocks(); block++) {
      double[] values = new double[window.blockEnd(block) - i];
      int kept = 0;
      for (; i < window.blockEnd(block); i++) {
        if (keep.test(i)) {
          values[kept++] = value.applyAsDouble(i);
        }
      }
      if (kept > 0) {
        derived.addBlock(Arrays.copyOf(values, kept), NONE);
      }
    }
    return derived;
  }
}
