package org.hetsim.estimation.internal;

import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.hetsim.channel.Fading;
import org.hetsim.channel.internal.DecibelLaw;
import org.hetsim.estimation.Receiver;
import org.hetsim.estimation.Window;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.numeric.internal.Memo;
import org.hetsim.random.internal.Laws;

/**
 * Finds a steady transmitter's SNR before fading and per-block shadowing, from the median of its
 * measurements. Under the noise that median is not the SNR's plus a constant, so it is inverted
 * through the laws of link and receiver.
 */
public final class MeanSnr {
  private static final Memo<Key, MeanSnr> KNOWN = new Memo<>(32, MeanSnr::new);

  /** The table runs from 40 dB below the noise's deviation to 30 dB above, where noise is moot. */
  private static final int STEPS = 36;

  private static final double STEP_DB = 2;
  private static final double BELOW_DB = 40;
  private static final int GAINS = 100;

  /** Under a bound the guess lies no farther down than this. */
  private static final double GUESS_DB = 6;

  private record Key(Receiver receiver, Fading fading, double sigmaDb) {}

  private final double medianGainDb;
  private final double lowestDb;

  /** The median measurement at each SNR of the table; empty if the receiver leaves no noise in. */
  private final double[] medians;

  /** The median measurement of noise alone. */
  private final double silence;

  private MeanSnr(Key key) {
    Receiver receiver = key.receiver();
    DecibelLaw law = DecibelLaw.of(key.fading(), key.sigmaDb());
    medianGainDb = law.quantileDb(0.5);
    lowestDb = Decibels.of(receiver.noiseDeviation()) - BELOW_DB;
    double[] gains = new double[GAINS];
    Arrays.setAll(gains, i -> Decibels.toRatio(law.quantileDb((i + 0.5) / GAINS)));
    medians = new double[receiver.noiseFloor() > 0 ? STEPS : 0];
    Arrays.setAll(medians, i -> median(receiver, gains, Decibels.toRatio(lowestDb + i * STEP_DB)));
    silence = medians.length > 0 ? median(receiver, gains, 0) : 0;
  }

  private static double median(Receiver receiver, double[] gains, double snr) {
    return new BrentSolver(1e-12, 1e-12)
        .solve(
            1000,
            y -> Arrays.stream(gains).map(gain -> receiver.cdf(y, snr * gain) - 0.5).sum(),
            0.1,
            2 + 10 * snr);
  }

  /**
   * Returns the SNR. Where the signal is lost in noise the lower arm is infinite, and where the
   * window is too short both are.
   *
   * @param sigmaDb of the shadowing that each block draws afresh
   */
  public static DecibelInterval of(
      Window window, Receiver receiver, Fading fading, double sigmaDb) {
    RatioInterval level = RatioInterval.median(window);
    return level.tooWeak()
        ? new DecibelInterval(0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)
        : invert(level, window, new Key(receiver, fading, sigmaDb));
  }

  /**
   * Returns the same for a window of any length. Where it is too short to show its own scatter, the
   * interval comes from the laws.
   */
  public static DecibelInterval prompt(
      Window window, Receiver receiver, Fading fading, double sigmaDb) {
    RatioInterval level = RatioInterval.median(window);
    if (level.tooWeak()) {
      double ratio =
          Decibels.toRatio(
              Laws.Z_95
                  * Math.sqrt(RatioInterval.medianVariance(window, fading, sigmaDb * sigmaDb)));
      double noise = Laws.Z_95 * receiver.noiseDeviation() * Math.sqrt(Math.PI / 2 / window.size());
      double floor = Math.min(level.value(), receiver.noiseFloor());
      double signal = level.value() - floor;
      level =
          new RatioInterval(
              level.value(),
              floor + signal / ratio - noise,
              floor + (signal + noise) * ratio,
              false);
    }
    return invert(level, window, new Key(receiver, fading, sigmaDb));
  }

  private static DecibelInterval invert(RatioInterval median, Window window, Key key) {
    MeanSnr table = KNOWN.get(key);
    Receiver receiver = key.receiver();
    RatioInterval level = median.widened(receiver);
    double least =
        receiver.noiseFloor() > 0 ? table.silence : RatioInterval.leastSignal(window, receiver);
    double db = table.snrDb(level.value());
    if (level.low() > least) {
      return new DecibelInterval(db, db - table.snrDb(level.low()), table.snrDb(level.high()) - db);
    }
    // Chance may put the whole interval below the noise, where no signal can be.
    double boundDb = table.snrDb(level.high() + Math.max(0, least - level.value()));
    double guessDb = Math.max(db, boundDb - GUESS_DB);
    return new DecibelInterval(guessDb, Double.POSITIVE_INFINITY, boundDb - guessDb);
  }

  private double snrDb(double median) {
    double excess = Math.max(1e-30, median - silence);
    if (medians.length == 0) {
      return Decibels.of(excess) - medianGainDb;
    }
    int above = 0;
    while (above < STEPS && medians[above] < median) {
      above++;
    }
    // Between the table's points, and beyond its ends, the excess is a power of the SNR.
    int from = Math.max(0, above - 1);
    double riseDb = Decibels.of(excess / (medians[from] - silence));
    double slope =
        above == 0 || above == STEPS
            ? 1
            : STEP_DB / Decibels.of((medians[above] - silence) / (medians[from] - silence));
    return lowestDb + from * STEP_DB + slope * riseDb;
  }
}
