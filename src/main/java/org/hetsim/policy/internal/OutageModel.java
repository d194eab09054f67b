package org.hetsim.policy.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.hetsim.channel.internal.DecibelLaw;
import org.hetsim.channel.internal.LinkLaw;
import org.hetsim.estimation.Estimate;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.numeric.internal.Memo;
import org.hetsim.policy.OutageTarget;
import org.hetsim.random.internal.Laws;

/**
 * The outage that a small cell expects to cause. Under CLPC a macro user is in outage exactly when
 * the interference passes noise × (10^(margin/10) − 1), so only the link from the small cell
 * matters. All threads share one model for each setting.
 */
public final class OutageModel {
  private static final Memo<Setting, OutageModel> MODELS = new Memo<>(64, OutageModel::new);

  /** Powers that need no estimate are tabulated at distances from the macro cell 2 % apart. */
  private static final double LOG_STEP = 0.02;

  private static final int CELL_RINGS = 100;

  /** An estimate's error is followed out to this many standard deviations. */
  private static final double REACH = 4;

  /**
   * What the model depends on.
   *
   * @param link from the small cell to a macro user
   * @param innerMetres the least distance of a macro user from its base station
   */
  public record Setting(
      LinkLaw link, double noiseDbm, double marginDb, double innerMetres, double radiusMetres) {}

  private record Entry(boolean blind, double outage, int sharers, int node) {}

  private final Setting setting;
  private final double toleratedDbm;
  private final DecibelLaw clear;
  private final DecibelLaw blocked;
  private final double stepDb;
  private final double[] cosines;
  private final Map<Entry, Double> table = new ConcurrentHashMap<>();

  private OutageModel(Setting setting) {
    this.setting = setting;
    toleratedDbm = setting.noiseDbm() + Decibels.of(Decibels.toRatio(setting.marginDb()) - 1);
    clear = DecibelLaw.of(setting.link().fading(), setting.link().sigmaDb(true));
    blocked = DecibelLaw.of(setting.link().fading(), setting.link().sigmaDb(false));
    // The less the gain varies, the finer the losses and bearings must be resolved.
    double spreadDb = Math.min(clear.spreadDb(), blocked.spreadDb());
    stepDb = Math.max(0.02, spreadDb / 20);
    cosines = new double[spreadDb < 3 ? 256 : 32];
    // Bearings are π u² with u evenly spaced, so that they crowd toward the small cell.
    Arrays.setAll(cosines, i -> Math.cos(Math.PI * Math.pow((i + 0.5) / cosines.length, 2)));
  }

  /** Returns the model of a setting. */
  public static OutageModel of(Setting setting) {
    return MODELS.get(setting);
  }

  double pointPowerDbm(OutageTarget target, double metres) {
    List<Exposure.Losses> states = states();
    add(states, metres, 1);
    return toleratedDbm + new Exposure(states, stepDb).levelDb(target);
  }

  double ringPowerDbm(OutageTarget target, double ownMetres, Estimate estimate) {
    return toleratedDbm + uncertainRing(ownMetres, estimate).levelDb(target);
  }

  double accessShare(OutageTarget target, double ownMetres, Estimate estimate, double powerDbm) {
    Exposure exposure = uncertainRing(ownMetres, estimate);
    return Exposure.solve(
        share -> exposure.outage(powerDbm - toleratedDbm, target.sharers(), share),
        target.outage(),
        0,
        1);
  }

  /** Returns the blind power, or else the cell-average one, from the table. */
  double tabulatedPowerDbm(boolean blind, OutageTarget target, double ownMetres) {
    double place = Math.log(Math.max(1, ownMetres)) / LOG_STEP;
    int node = (int) place;
    return toleratedDbm
        + (node + 1 - place) * tabulated(blind, target, node)
        + (place - node) * tabulated(blind, target, node + 1);
  }

  private double tabulated(boolean blind, OutageTarget target, int node) {
    double metres = Math.exp(node * LOG_STEP);
    return table.computeIfAbsent(
        new Entry(blind, target.outage(), target.sharers(), node),
        entry -> blind ? blindLevelDb(target, metres) : cellAverageLevelDb(target, metres));
  }

  /** The worst ring passes through the small cell or a little inside it. */
  private double blindLevelDb(OutageTarget target, double ownMetres) {
    double farthest = Math.min(ownMetres, setting.radiusMetres());
    double inside =
        new BrentOptimizer(1e-3, 0.01)
            .optimize(
                new MaxEval(200),
                new UnivariateObjectiveFunction(metres -> ring(ownMetres, metres).levelDb(target)),
                GoalType.MINIMIZE,
                new SearchInterval(0, farthest))
            .getValue();
    return Math.min(inside, ring(ownMetres, farthest).levelDb(target));
  }

  /** Sharers are independent only given the user's distance, so each ring is summed by itself. */
  private double cellAverageLevelDb(OutageTarget target, double ownMetres) {
    double outer = setting.radiusMetres();
    double inner = setting.innerMetres() < outer ? setting.innerMetres() : 0;
    Exposure[] rings = new Exposure[CELL_RINGS];
    double[] weights = new double[CELL_RINGS];
    double lowestDb = Double.POSITIVE_INFINITY;
    double highestDb = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < CELL_RINGS; i++) {
      double metres = inner + (i + 0.5) / CELL_RINGS * (outer - inner);
      rings[i] = ring(ownMetres, metres);
      weights[i] = 2 * metres / (outer + inner) / CELL_RINGS;
      lowestDb = Math.min(lowestDb, rings[i].lowestDb() - Decibels.of(target.sharers()));
      highestDb = Math.max(highestDb, rings[i].highestDb());
    }
    DoubleUnaryOperator outage =
        levelDb ->
            IntStream.range(0, CELL_RINGS)
                .mapToDouble(i -> weights[i] * rings[i].outage(levelDb, target.sharers(), 1))
                .sum();
    return Exposure.solve(outage, target.outage(), lowestDb, highestDb);
  }

  private Exposure ring(double ownMetres, double userMetres) {
    List<Exposure.Losses> states = states();
    addRing(states, ownMetres, userMetres, 1);
    return new Exposure(states, stepDb);
  }

  /** Takes the logarithm of the distance as normal, with its own deviation on each side. */
  private Exposure uncertainRing(double ownMetres, Estimate estimate) {
    double metres = Math.max(estimate.distanceMetres(), LinkLaw.NEAREST_METRES);
    double down = deviation(metres / Math.max(estimate.lowMetres(), LinkLaw.NEAREST_METRES));
    double up = deviation(estimate.highMetres() / metres);
    if (down + up == 0) {
      return ring(ownMetres, metres);
    }
    // Rings lie at most 4 % apart, so that none skips over the small cell.
    int half = (int) Math.max(6, Math.min(40, Math.ceil(REACH * Math.max(down, up) / 0.04)));
    double[] weights = new double[2 * half + 1];
    Arrays.setAll(weights, i -> Math.exp(-0.5 * Math.pow(REACH * (i - half) / half, 2)));
    double total = Arrays.stream(weights).sum();
    List<Exposure.Losses> states = states();
    for (int i = 0; i < weights.length; i++) {
      double z = REACH * (i - half) / half;
      addRing(states, ownMetres, metres * Math.exp(z * (z < 0 ? down : up)), weights[i] / total);
    }
    return new Exposure(states, stepDb);
  }

  private static double deviation(double ratioToIntervalEnd) {
    return Math.max(0, Math.min(2, Math.log(ratioToIntervalEnd) / Laws.Z_95));
  }

  private List<Exposure.Losses> states() {
    return List.of(new Exposure.Losses(clear), new Exposure.Losses(blocked));
  }

  private void addRing(List<Exposure.Losses> states, double own, double user, double weight) {
    int count = cosines.length;
    for (int i = 0; i < count; i++) {
      double square = own * own + user * user - 2 * own * user * cosines[i];
      add(states, Math.sqrt(Math.max(0, square)), weight * (2 * i + 1) / (count * count));
    }
  }

  private void add(List<Exposure.Losses> states, double metres, double weight) {
    LinkLaw link = setting.link();
    double p = link.lineOfSightProbability(metres);
    if (p > 0) {
      states.get(0).add(link.lossDb(metres, true), weight * p);
    }
    if (p < 1) {
      states.get(1).add(link.lossDb(metres, false), weight * (1 - p));
    }
  }
}
