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
import org.hetsim.estimation.internal.CouplingLossMap;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.numeric.internal.Memo;
import org.hetsim.policy.CrossGain;
import org.hetsim.policy.OutageTarget;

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
  private static final int SCANNED_RINGS = 24;

  /**
   * What the model depends on.
   *
   * @param link from the small cell to a macro user
   * @param innerMetres the least distance of a macro user from its base station
   */
  public record Setting(
      LinkLaw link, double noiseDbm, double marginDb, double innerMetres, double radiusMetres) {
    Setting behind(double lossDb) {
      return new Setting(
          CouplingLossMap.behind(link, lossDb), noiseDbm, marginDb, innerMetres, radiusMetres);
    }

    /** Returns the interference that a user under CLPC can bear. */
    double clpcHeadroomDbm() {
      return noiseDbm + Decibels.of(Decibels.toRatio(marginDb) - 1);
    }

    /** Returns the shadowing that each block draws, in the state in which it is greater. */
    public double blockSigmaDb() {
      return link.model().shadowing().redrawnEachBlock()
          ? Math.max(link.sigmaDb(radiusMetres, true), link.sigmaDb(radiusMetres, false))
          : 0;
    }
  }

  private record Entry(boolean blind, OutageTarget target, int node) {}

  private final Setting setting;
  private final double toleratedDbm;
  private final DecibelLaw clear;
  private final DecibelLaw blocked;
  private final double stepDb;
  private final double[] cosines;
  private final Map<Entry, Double> table = new ConcurrentHashMap<>();

  private OutageModel(Setting setting) {
    if (!(setting.marginDb() > 0)) {
      throw new IllegalStateException(
          "no power meets an outage target when outage.margin is 0 dB, since a macro user then"
              + " tolerates no interference. Set a margin above 0 dB");
    }
    this.setting = setting;
    toleratedDbm = setting.clpcHeadroomDbm();
    LinkLaw link = setting.link();
    clear = DecibelLaw.of(link.fading(), link.sigmaDb(setting.radiusMetres(), true));
    blocked = DecibelLaw.of(link.fading(), link.sigmaDb(setting.radiusMetres(), false));
    // The less the gain varies, the finer the losses and bearings must be resolved.
    double spreadDb = Math.min(clear.spreadDb(), blocked.spreadDb());
    stepDb = stepDb(spreadDb);
    cosines = new double[spreadDb < 3 ? 256 : 32];
    // Bearings are π u² with u evenly spaced, so that they crowd toward the small cell.
    Arrays.setAll(cosines, i -> Math.cos(Math.PI * Math.pow((i + 0.5) / cosines.length, 2)));
  }

  static double stepDb(double spreadDb) {
    return Math.max(0.02, spreadDb / 20);
  }

  /** Returns the model of a setting. */
  static OutageModel of(Setting setting) {
    return MODELS.get(setting);
  }

  /** Weighted places where a user may be, on their way to an {@link InterferenceLaw}. */
  final class Places {
    private final InterferenceLaw.Losses inSight = new InterferenceLaw.Losses(clear);
    private final InterferenceLaw.Losses hidden = new InterferenceLaw.Losses(blocked);
    private boolean empty = true;

    /** Adds a distance from the small cell, with a further loss and that loss's deviation. */
    void add(double metres, double moreDb, double deviationDb, double weight) {
      if (weight > 0) {
        empty = false;
        double p = setting.link().lineOfSightProbability(metres);
        if (p > 0) {
          inSight.add(setting.link().lossDb(metres, true) + moreDb, deviationDb, weight * p);
        }
        if (p < 1) {
          hidden.add(setting.link().lossDb(metres, false) + moreDb, deviationDb, weight * (1 - p));
        }
      }
    }

    boolean isEmpty() {
      return empty;
    }

    InterferenceLaw interference() {
      return new InterferenceLaw(List.of(inSight, hidden), stepDb);
    }
  }

  Places places() {
    return new Places();
  }

  /** Returns how many bearings resolve half a ring. */
  int bearings() {
    return cosines.length;
  }

  /** Returns whole rings, with users at all bearings alike. */
  Rings circles(double ownMetres) {
    int count = cosines.length;
    return (places, user, weight) -> {
      for (int i = 0; i < count; i++) {
        double square = ownMetres * ownMetres + user * user - 2 * ownMetres * user * cosines[i];
        places.add(Math.sqrt(Math.max(0, square)), 0, 0, weight * (2 * i + 1) / (count * count));
      }
    };
  }

  double powerDbm(InterferenceLaw interference, OutageTarget target) {
    return toleratedDbm + interference.levelDb(target);
  }

  double accessShare(InterferenceLaw interference, OutageTarget target, double powerDbm) {
    return InterferenceLaw.solve(
        share -> interference.outage(powerDbm - toleratedDbm, target.sharers(), share),
        target.outage(),
        0,
        1);
  }

  /** Returns the power for a cross gain. */
  double crossPowerDbm(double outage, int sharers, CrossGain gain) {
    return toleratedDbm
        + CrossGainLevels.of(setting, Headroom.STEADY).powerDb(outage, sharers, gain);
  }

  /** Returns the blind power on whole rings, or else the cell-average one, from the table. */
  double tabulatedPowerDbm(boolean blind, OutageTarget target, double ownMetres) {
    double place = Math.log(Math.max(1, ownMetres)) / LOG_STEP;
    int node = (int) place;
    return (node + 1 - place) * tabulated(blind, target, node)
        + (place - node) * tabulated(blind, target, node + 1);
  }

  private double tabulated(boolean blind, OutageTarget target, int node) {
    double metres = Math.exp(node * LOG_STEP);
    return table.computeIfAbsent(
        new Entry(blind, target, node),
        entry ->
            blind ? blindPowerDbm(target, metres) : cellAveragePowerDbm(target, circles(metres)));
  }

  /** The worst ring passes through the small cell or a little inside it. */
  private double blindPowerDbm(OutageTarget target, double ownMetres) {
    Rings rings = circles(ownMetres);
    double farthest = Math.min(ownMetres, setting.radiusMetres());
    DoubleUnaryOperator powerDbm = metres -> ringPowerDbm(target, rings, metres);
    return powerDbm.applyAsDouble(worstMetres(powerDbm, 0, farthest, farthest));
  }

  /** Returns the power for a user at one distance from the macro cell. */
  double ringPowerDbm(OutageTarget target, Rings rings, double metres) {
    return powerDbm(ring(rings, metres), target);
  }

  /**
   * Returns the distance that allows the least power, where antennas may make any ring the worst.
   */
  double worstRingMetres(OutageTarget target, Rings rings, double ownMetres) {
    DoubleUnaryOperator powerDbm = metres -> ringPowerDbm(target, rings, metres);
    double radius = setting.radiusMetres();
    double gap = radius / SCANNED_RINGS;
    double worst = Math.min(ownMetres, radius);
    double worstDbm = powerDbm.applyAsDouble(worst);
    for (int i = 1; i <= SCANNED_RINGS; i++) {
      double dbm = powerDbm.applyAsDouble(i * gap);
      if (dbm < worstDbm) {
        worstDbm = dbm;
        worst = i * gap;
      }
    }
    return worstMetres(powerDbm, Math.max(0, worst - gap), Math.min(radius, worst + gap), worst);
  }

  private static double worstMetres(
      DoubleUnaryOperator dbm, double from, double to, double suspect) {
    var found =
        new BrentOptimizer(1e-3, 0.01)
            .optimize(
                new MaxEval(200),
                new UnivariateObjectiveFunction(dbm::applyAsDouble),
                GoalType.MINIMIZE,
                new SearchInterval(from, to));
    return found.getValue() < dbm.applyAsDouble(suspect) ? found.getPoint() : suspect;
  }

  /** Sharers are independent only given the user's distance, so each ring is summed by itself. */
  double cellAveragePowerDbm(OutageTarget target, Rings rings) {
    double outer = setting.radiusMetres();
    double inner = setting.innerMetres() < outer ? setting.innerMetres() : 0;
    InterferenceLaw[] each = new InterferenceLaw[CELL_RINGS];
    double[] weights = new double[CELL_RINGS];
    double lowestDb = Double.POSITIVE_INFINITY;
    double highestDb = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < CELL_RINGS; i++) {
      double metres = inner + (i + 0.5) / CELL_RINGS * (outer - inner);
      each[i] = ring(rings, metres);
      weights[i] = 2 * metres / (outer + inner) / CELL_RINGS;
      lowestDb = Math.min(lowestDb, each[i].lowestDb() - Decibels.of(target.sharers()));
      highestDb = Math.max(highestDb, each[i].highestDb());
    }
    DoubleUnaryOperator outage =
        levelDb ->
            IntStream.range(0, CELL_RINGS)
                .mapToDouble(i -> weights[i] * each[i].outage(levelDb, target.sharers(), 1))
                .sum();
    return toleratedDbm + InterferenceLaw.solve(outage, target.outage(), lowestDb, highestDb);
  }

  private InterferenceLaw ring(Rings rings, double userMetres) {
    Places places = places();
    rings.add(places, userMetres, 1);
    return places.interference();
  }
}
