package org.hetsim.study.internal.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.hetsim.estimation.Estimate;
import org.hetsim.estimation.Estimator;
import org.hetsim.estimation.Knowledge;
import org.hetsim.estimation.Window;
import org.hetsim.estimation.internal.SampleWindow;
import org.hetsim.estimation.internal.log.SnrLog;
import org.hetsim.numeric.internal.Decibels;

/**
 * Gives a log to an estimator, and widens the interval for what a simulated window never has:
 * rounded values, and samples that depend on each other without a block to say so.
 *
 * <p>Rounding keeps the order of values, so each order statistic of the true values lies within
 * half a step of the logged one. The interval therefore runs from the low end for all values half a
 * step down, to the high end for all values half a step up.
 */
final class LogEstimator {
  /** Few, so that each outlasts the dependence; enough for an interval that is bounded. */
  static final int BATCHES = 10;

  /** Independent samples have so few runs once in 740 logs. */
  private static final double RUNS_DEVIATIONS = 3;

  private static final double TIE_BREAK = 1e-9;
  private static final double GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;

  private final Estimator estimator;
  private final Knowledge knowledge;
  private final SnrLog log;
  private final double snrStep;
  private final double pilotStep;

  LogEstimator(Estimator estimator, Knowledge knowledge, SnrLog log) {
    this.estimator = estimator;
    this.knowledge = knowledge;
    this.log = log;
    snrStep = Rounding.step(log.users().stream().map(SnrLog.User::snr).toList());
    pilotStep =
        estimator.usesReference()
            ? Rounding.step(log.users().stream().map(SnrLog.User::pilot).toList())
            : 0;
  }

  Estimate estimate(SnrLog.User user) {
    Estimate plain = estimator.estimate(window(user, user.blockSizes(), 0), knowledge);
    boolean batched = !log.hasBlocks() && hasLongRuns(user.snr());
    if (snrStep + pilotStep == 0 && !batched) {
      return plain;
    }
    int[] blockSizes = batched ? batches(user.size()) : user.blockSizes();
    Estimate down = estimator.estimate(window(user, blockSizes, -0.5), knowledge);
    Estimate up = estimator.estimate(window(user, blockSizes, 0.5), knowledge);
    List<Estimate> all = List.of(plain, down, up);
    return new Estimate(
        plain.distanceMetres(),
        all.stream().mapToDouble(Estimate::lowMetres).min().orElseThrow(),
        all.stream().mapToDouble(Estimate::highMetres).max().orElseThrow(),
        all.stream().anyMatch(Estimate::tooWeak));
  }

  /** The test of Wald and Wolfowitz, on the runs above and below the median. */
  static boolean hasLongRuns(double[] values) {
    double median = new Median().evaluate(values);
    // Values at the median go to the smaller side.
    long above = Arrays.stream(values).filter(value -> value > median).count();
    long below = Arrays.stream(values).filter(value -> value < median).count();
    double limit = above < below ? median : Math.nextUp(median);
    double n = values.length;
    double high = above < below ? n - below : above;
    long runs =
        1
            + IntStream.range(1, values.length)
                .filter(i -> (values[i] >= limit) != (values[i - 1] >= limit))
                .count();
    double mean = 1 + 2 * high * (n - high) / n;
    return n >= 2 * BATCHES
        && runs < mean - RUNS_DEVIATIONS * Math.sqrt((mean - 1) * (mean - 2) / (n - 1));
  }

  private static int[] batches(int samples) {
    return IntStream.range(0, BATCHES).map(batch -> (samples + batch) / BATCHES).toArray();
  }

  /** The reference signal divides the SNR, so it moves the other way. */
  private Window window(SnrLog.User user, int[] blockSizes, double steps) {
    double[] snr = ratios(user.snr(), steps * snrStep);
    double[] pilot = ratios(user.pilot(), -steps * pilotStep);
    SampleWindow window = new SampleWindow(snr.length);
    for (int size : blockSizes) {
      int from = window.size();
      window.addBlock(
          Arrays.copyOfRange(snr, from, from + size),
          pilot.length == 0 ? pilot : Arrays.copyOfRange(pilot, from, from + size));
    }
    return window;
  }

  /** Ties would hide how the count below the median varies, so shifted values are set apart. */
  private double[] ratios(double[] values, double shift) {
    for (int i = 0; i < values.length; i++) {
      double value = values[i] + shift;
      double ratio = log.isLinear() ? Math.max(0, value) : Decibels.toRatio(value);
      values[i] = shift == 0 ? ratio : ratio * (1 + TIE_BREAK * (i * GOLDEN_SHARE % 1));
    }
    return values;
  }
}
