package org.hetsim.estimation.internal;

import java.util.Arrays;
import java.util.Optional;
import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.estimation.Estimate;
import org.hetsim.estimation.Estimator;
import org.hetsim.estimation.EstimatorModel;
import org.hetsim.estimation.Knowledge;
import org.hetsim.estimation.Window;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.random.internal.Laws;

/**
 * Maximum likelihood for the median SNR. Given its shadowing, a block's measurements are
 * independent; the shadowing is summed out on a grid of 1 dB. A parabola through the best three
 * grid points gives the peak, and the spread of the blocks' scores gives the interval, which so
 * holds even where the laws are a little off.
 */
public final class LikelihoodEstimator implements EstimatorModel, Estimator {
  /** With less fading than this the likelihood is narrower than the grid. */
  private static final double LEAST_FADING_SPREAD_DB = 1.5;

  private static final int LEAST_DB = -45;
  private static final int GREATEST_DB = 80;

  /** One pass through the window tries the levels within this many dB of its centre. */
  private static final int REACH = 4;

  private static final double WEAK_HALF_WIDTH_DB = 15;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "likelihood", "Maximum likelihood under the known laws of shadowing, fading and receiver.");
  }

  @Override
  public Estimator create(Arguments arguments) {
    return this;
  }

  @Override
  public Estimate estimate(Window window, Knowledge knowledge) {
    MeasurementTable table = MeasurementTable.of(knowledge);
    RatioInterval median = RatioInterval.median(window).denoised(window, knowledge.receiver());
    double startDb = Decibels.of(Math.max(median.value(), 1e-3));
    if (table.fadingSpreadDb() < LEAST_FADING_SPREAD_DB
        || window.blocks() < 2
        || startDb > GREATEST_DB - 10) {
      return median.toEstimate(knowledge);
    }
    double variance =
        knowledge.macroToSmall().blockVariance(knowledge.macroDistanceMetres())
            + knowledge.macroToUser().blockVariance(knowledge.distanceMetres(startDb));
    int centreDb = (int) Math.round(startDb);
    Pass pass = new Pass(window, table, variance, centreDb);
    int direction = Integer.signum(pass.best() - REACH);
    while (pass.best() == REACH + direction * REACH && direction != 0) {
      centreDb += direction * (2 * REACH - 2);
      if (centreDb < LEAST_DB || centreDb > GREATEST_DB) {
        return median.weakIf(true).toEstimate(knowledge);
      }
      pass = new Pass(window, table, variance, centreDb);
    }
    return pass.peak()
        .orElse(median.weakIf(true))
        .widened(knowledge.receiver())
        .toEstimate(knowledge);
  }

  /** The log-likelihood of a few neighbouring levels. */
  private static final class Pass {
    private static final int TRIED = 2 * REACH + 1;

    private final double[] total = new double[TRIED];
    private final double[] scoreSquares = new double[TRIED];
    private final int lowestDb;
    private final int blocks;

    Pass(Window window, MeasurementTable table, double variance, int centreDb) {
      lowestDb = centreDb - REACH;
      blocks = window.blocks();
      int first = lowestDb - MeasurementTable.LOWEST_DB;
      double[] shadowing = new double[MeasurementTable.LEVELS];
      Arrays.setAll(shadowing, db -> Math.exp(-0.5 * db * db / variance));
      float[] sums = new float[MeasurementTable.LEVELS];
      double[] block = new double[TRIED];
      int i = 0;
      for (int b = 0; b < blocks; b++) {
        Arrays.fill(sums, 0);
        for (int end = window.blockEnd(b); i < end; i++) {
          table.add(window.measurement(i), window.floor(i), sums);
        }
        if (variance < 1) {
          Arrays.setAll(block, k -> sums[first + k]);
        } else {
          sumOutShadowing(sums, shadowing, first, block);
        }
        for (int k = 0; k < TRIED; k++) {
          total[k] += block[k];
          double score = k == 0 || k == TRIED - 1 ? 0 : (block[k + 1] - block[k - 1]) / 2;
          scoreSquares[k] += score * score;
        }
      }
    }

    private static void sumOutShadowing(
        float[] sums, double[] shadowing, int first, double[] into) {
      float peak = sums[0];
      for (float sum : sums) {
        if (sum > peak) {
          peak = sum;
        }
      }
      Arrays.fill(into, 1e-300);
      for (int level = 0; level < sums.length; level++) {
        if (sums[level] > peak - 20) {
          double likelihood = Math.exp(sums[level] - peak);
          for (int k = 0; k < TRIED; k++) {
            into[k] += likelihood * shadowing[Math.abs(level - first - k)];
          }
        }
      }
      for (int k = 0; k < TRIED; k++) {
        into[k] = Math.log(into[k]);
      }
    }

    int best() {
      int best = 0;
      for (int k = 1; k < TRIED; k++) {
        best = total[k] > total[best] ? k : best;
      }
      return best;
    }

    Optional<RatioInterval> peak() {
      int k = best();
      if (k == 0 || k == TRIED - 1) {
        return Optional.empty();
      }
      double slope = (total[k + 1] - total[k - 1]) / 2;
      double curvature = 2 * total[k] - total[k + 1] - total[k - 1];
      double scoreVariance =
          Math.max(0, scoreSquares[k] - slope * slope / blocks) * blocks / (blocks - 1);
      double halfWidthDb = Laws.student95(blocks - 1) * Math.sqrt(scoreVariance) / curvature;
      double db = lowestDb + k + slope / curvature;
      return Optional.of(
          new RatioInterval(
              Decibels.toRatio(db),
              Decibels.toRatio(db - halfWidthDb),
              Decibels.toRatio(db + halfWidthDb),
              halfWidthDb > WEAK_HALF_WIDTH_DB));
    }
  }
}
