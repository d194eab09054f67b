package org.hetsim.policy.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.channel.internal.DecibelLaw;
import org.hetsim.channel.internal.Indoor;
import org.hetsim.channel.internal.IsotropicAntenna;
import org.hetsim.estimation.Estimate;
import org.hetsim.estimation.internal.CouplingLossMap;
import org.hetsim.estimation.internal.DecibelInterval;
import org.hetsim.estimation.internal.SiteAntenna;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.policy.CrossGain;
import org.hetsim.policy.OutageTarget;
import org.hetsim.random.internal.Laws;
import org.jspecify.annotations.Nullable;

/**
 * What one small cell expects of one kind of macro user, from where it stands and with its own
 * antennas. A sector's users lie in that sector, and the small cell's own sectors are taken to send
 * alike. For one thread.
 */
public final class PowerLimits {
  /** With antennas, powers are worked out afresh when the cell has moved or turned this much. */
  private static final double MOVED = 0.01;

  private static final double TURNED_DEGREES = 0.5;

  /** The worst ring is searched for afresh after so many such steps. */
  private static final int SEARCH_AFTER = 20;

  private record Question(boolean blind, OutageTarget target) {}

  /** The ring that allowed the least power, and how the cell stood then. */
  private record WorstRing(double metres, double ownMetres, double azimuth, double facing) {}

  private final OutageModel.Setting setting;
  private final CouplingLossMap lossMap;
  private final SiteAntenna own;
  private final boolean round;
  private final Map<Question, Double> powersDbm = new HashMap<>();
  private final Map<Question, WorstRing> worstRings = new HashMap<>();
  private @Nullable OutageModel model;
  private double ownMetres = Double.NaN;
  private double azimuthDegrees;
  private double facingDegrees;
  private int moves;

  /**
   * Makes them for a small cell on the macro sector's axis, facing away from the macro cell.
   *
   * @param setting with a link that has neither antennas nor the user's walls
   */
  public PowerLimits(OutageModel.Setting setting, CouplingLossMap lossMap, SiteAntenna own) {
    this.lossMap = lossMap;
    this.own = own;
    round = lossMap.isPlain() && own.isUniform();
    this.setting =
        round ? setting.behind(lossMap.walls().get(0).meanDb() - own.totalGainDb(1, 0)) : setting;
  }

  /** Returns those of isotropic antennas and users outdoors. */
  static PowerLimits plain(OutageModel.Setting setting) {
    SiteAntenna beam = new SiteAntenna(IsotropicAntenna.PLAIN, 1, 0);
    var sector =
        new CouplingLossMap.Setting(setting.link(), beam, Indoor.NONE, setting.radiusMetres());
    return new PowerLimits(setting, CouplingLossMap.of(sector), beam);
  }

  /** Sets the small cell's distance from the macro cell. */
  void move(double metres) {
    if (!(Math.abs(metres - ownMetres) <= (round ? 0 : MOVED * ownMetres))) {
      ownMetres = metres;
      outdate();
    }
  }

  /**
   * Sets the directions.
   *
   * @param azimuth of the small cell, in degrees from where the macro sector faces
   * @param facing where the small cell faces, in degrees from straight away from the macro cell
   */
  public void turn(double azimuth, double facing) {
    if (Math.abs(azimuth - azimuthDegrees) + Math.abs(facing - facingDegrees) > TURNED_DEGREES) {
      azimuthDegrees = azimuth;
      facingDegrees = facing;
      outdate();
    }
  }

  private void outdate() {
    powersDbm.clear();
    moves++;
  }

  /** Returns whether it makes no difference in which directions the cells face. */
  public boolean isRound() {
    return round;
  }

  /** Returns a count that rises whenever earlier answers go out of date. */
  int moves() {
    return moves;
  }

  /** Returns the blind power, or else the cell-average one. */
  double uninformedPowerDbm(boolean blind, OutageTarget target) {
    if (round) {
      return model().tabulatedPowerDbm(blind, target, ownMetres);
    }
    Rings rings = sector(null);
    return powersDbm.computeIfAbsent(
        new Question(blind, target),
        question ->
            blind ? blindPowerDbm(question, rings) : model().cellAveragePowerDbm(target, rings));
  }

  /** A minimum is flat, so the ring that was the worst serves until the cell has gone some way. */
  private double blindPowerDbm(Question question, Rings rings) {
    OutageTarget target = question.target();
    WorstRing worst = worstRings.get(question);
    if (worst == null
        || Math.abs(ownMetres - worst.ownMetres()) > SEARCH_AFTER * MOVED * worst.ownMetres()
        || Math.abs(azimuthDegrees - worst.azimuth()) + Math.abs(facingDegrees - worst.facing())
            > SEARCH_AFTER * TURNED_DEGREES) {
      worst =
          new WorstRing(
              model().worstRingMetres(target, rings, ownMetres),
              ownMetres,
              azimuthDegrees,
              facingDegrees);
      worstRings.put(question, worst);
    }
    // It keeps its gap to the cell, unless it is the macro cell's edge.
    double radius = setting.radiusMetres();
    double metres =
        worst.metres() < radius
            ? worst.metres() + ownMetres - worst.ownMetres()
            : Math.min(radius, ownMetres);
    return model()
        .ringPowerDbm(
            target,
            rings,
            ownMetres == worst.ownMetres()
                ? worst.metres()
                : Math.max(0, Math.min(radius, metres)));
  }

  double pointPowerDbm(OutageTarget target, double metres) {
    return model().powerDbm(pointInterference(metres), target);
  }

  /**
   * Returns the power for a user at a distance whose macro cell has a fixed power. The user bears
   * its signal over its outage threshold, less the noise.
   *
   * @param overThresholdDbm the macro cell's power over that threshold
   */
  double fixedMacroPowerDbm(
      OutageTarget target, double macroMetres, double metres, double overThresholdDbm) {
    DecibelInterval loss =
        lossMap.lossAt(macroMetres).plusVariance(lossMap.typicalLink().blockVariance(macroMetres));
    double signalDbm = overThresholdDbm - loss.db();
    // Rounded, so that few laws serve all users.
    double sigmaDb = Math.rint(4 * loss.upDb() / Laws.Z_95) / 4;
    DecibelLaw gain = DecibelLaw.of(lossMap.typicalLink().fading(), sigmaDb);
    double noise = Decibels.toRatio(setting.noiseDbm());
    return Headroom.of(
            share -> Decibels.of(Decibels.toRatio(signalDbm + gain.quantileDb(share)) - noise))
        .levelDb(pointInterference(metres), target);
  }

  /** Without a bearing, the user is taken to be where the small cell's antennas are strongest. */
  private InterferenceLaw pointInterference(double metres) {
    OutageModel.Places places = model().places();
    if (round) {
      places.add(metres, 0, 0, 1);
    } else {
      double gainDb = peakGainDb(metres);
      lossMap.weigh(
          null,
          0,
          0,
          (db, deviation, weight) -> places.add(metres, db - gainDb, deviation, weight));
    }
    return places.interference();
  }

  private double peakGainDb(double metres) {
    double peakDb = own.totalGainDb(metres, 0);
    for (int degrees = 15; degrees < 360 && !own.isUniform(); degrees += 15) {
      peakDb = Math.max(peakDb, own.totalGainDb(metres, degrees));
    }
    return peakDb;
  }

  double ringPowerDbm(OutageTarget target, UserEstimate userEstimate) {
    return model().powerDbm(interference(userEstimate), target);
  }

  double accessShare(OutageTarget target, UserEstimate userEstimate, double powerDbm) {
    return model().accessShare(interference(userEstimate), target, powerDbm);
  }

  /** Each of the small cell's sectors has its own cross gain, and so counts as a sharer. */
  double crossPowerDbm(OutageTarget target, CrossGain gain) {
    return model().crossPowerDbm(target.outage(), target.sharers() * own.sectors(), gain);
  }

  /**
   * Returns the power for the nearest place that an estimate allows. Its interval is first widened
   * to hold 95 % of the users who would give it, unless antennas or walls have widened it already.
   */
  double nearestPowerDbm(OutageTarget target, Estimate estimate, double cellMetres) {
    double lowMetres = estimate.lowMetres();
    double highMetres = estimate.highMetres();
    if (lossMap.isPlain()) {
      List<CouplingLossMap.Ring> rings = DistancePosterior.given(estimate, setting.radiusMetres());
      lowMetres = Math.min(lowMetres, DistancePosterior.quantileMetres(rings, 0.025));
      highMetres = Math.max(highMetres, DistancePosterior.quantileMetres(rings, 0.975));
    }
    return pointPowerDbm(
        target, Math.max(0, Math.max(lowMetres - cellMetres, cellMetres - highMetres)));
  }

  private InterferenceLaw interference(UserEstimate userEstimate) {
    DecibelInterval loss = lossMap.isPlain() ? null : userEstimate.measuredLoss();
    OutageModel.Places places = model().places();
    if (loss != null) {
      add(places, sector(loss), lossMap.rings(loss));
    }
    if (places.isEmpty()) {
      add(
          places,
          round ? model().circles(ownMetres) : sector(null),
          DistancePosterior.given(userEstimate.estimate(), setting.radiusMetres()));
    }
    return places.interference();
  }

  private static void add(
      OutageModel.Places places, Rings rings, List<CouplingLossMap.Ring> distances) {
    for (CouplingLossMap.Ring ring : distances) {
      rings.add(places, ring.metres(), ring.weight());
    }
  }

  /** Returns the arcs of the macro sector, weighted by how well each place explains a loss. */
  private Rings sector(@Nullable DecibelInterval loss) {
    double half = lossMap.antenna().halfWidthDegrees();
    double toAxis = half == 180 ? 0 : -azimuthDegrees;
    double nearest = Math.max(toAxis - half, Math.min(toAxis + half, 0));
    int count = model().bearings();
    return (places, userMetres, weight) -> {
      for (double end : new double[] {toAxis - half, toAxis + half}) {
        double share = Math.abs(end - nearest) / (2 * half);
        for (int i = 0; i < count && share > 0; i++) {
          // Bearings crowd toward the small cell, as on a whole ring.
          double degrees = nearest + (end - nearest) * Math.pow((i + 0.5) / count, 2);
          double part = weight * share * (2 * i + 1) / (count * count);
          add(places, loss, userMetres, degrees, part);
        }
      }
    };
  }

  private void add(
      OutageModel.Places places,
      @Nullable DecibelInterval loss,
      double userMetres,
      double degrees,
      double weight) {
    double along = userMetres * Math.cos(Math.toRadians(degrees)) - ownMetres;
    double across = userMetres * Math.sin(Math.toRadians(degrees));
    double metres = Math.sqrt(along * along + across * across);
    double gainDb =
        own.totalGainDb(metres, Math.toDegrees(Math.atan2(across, along)) - facingDegrees);
    lossMap.weigh(
        loss,
        userMetres,
        degrees + azimuthDegrees,
        (db, deviation, likelihood) ->
            places.add(metres, db - gainDb, deviation, weight * likelihood));
  }

  private OutageModel model() {
    if (model == null) {
      model = OutageModel.of(setting);
    }
    return model;
  }
}
