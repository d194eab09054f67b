package org.hetsim.estimation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hetsim.channel.internal.Indoor;
import org.hetsim.channel.internal.LinkLaw;
import org.hetsim.estimation.Estimate;
import org.hetsim.numeric.internal.Memo;
import org.hetsim.random.internal.Laws;
import org.jspecify.annotations.Nullable;

/**
 * The loss from a macro sector to each place where its user can be.
 *
 * <p>What a small cell measures is the user's coupling loss, with the antenna's gain toward that
 * user and its walls, neither of which the small cell knows. An estimator turns that loss into a
 * distance by {@link #typicalLink}, and {@link #locate} then finds the distances that fit it.
 * Immutable, and shared by all threads.
 */
public final class CouplingLossMap {
  private static final Memo<Setting, CouplingLossMap> KNOWN = new Memo<>(256, CouplingLossMap::new);

  /** Distances are tried 2.5 % apart, from 5 m to 100 km. */
  private static final double LOG_STEP = 0.025;

  private static final double NEAREST_METRES = 5;
  private static final int DISTANCES = 400;
  private static final int BEARINGS = 25;

  /** Blurs the grid of places, in dB², so that no loss falls between two of them. */
  private static final double GRID_VARIANCE = 0.5;

  /** An arm of an interval that has no end is taken to be this long. */
  private static final double LONGEST_DB = 60;

  /**
   * What a map depends on.
   *
   * @param link from the macro cell to the user, without antenna or the user's walls
   */
  public record Setting(LinkLaw link, SiteAntenna antenna, Indoor indoor, double radiusMetres) {}

  /** A distance from the macro cell, and the share of users that it stands for. */
  public record Ring(double metres, double weight) {}

  /** Takes the walls that a user may be behind. */
  @FunctionalInterface
  public interface Sink {
    /** Takes a normal law of the walls' loss, and its weight. */
    void accept(double meanDb, double deviationDb, double weight);
  }

  private final Setting setting;
  private final List<IndoorLoss> walls;
  private final double[][] lossesDb;
  private final double[] leastDb;
  private final double[] greatestDb;
  private final LinkLaw typicalLink;

  private CouplingLossMap(Setting setting) {
    this.setting = setting;
    LinkLaw link = setting.link();
    SiteAntenna antenna = setting.antenna();
    walls = IndoorLoss.of(setting.indoor(), link.model().pathLoss(), link.receiverHeightMetres());
    int count = isPlain() ? 0 : DISTANCES;
    lossesDb = new double[count][BEARINGS];
    leastDb = new double[count];
    greatestDb = new double[count];
    double users = 0;
    double offsetsDb = 0;
    for (int i = 0; i < count; i++) {
      double metres = metres(i);
      double pathDb = link.meanLossDb(metres);
      leastDb[i] = Double.POSITIVE_INFINITY;
      greatestDb[i] = Double.NEGATIVE_INFINITY;
      for (int j = 0; j < BEARINGS; j++) {
        double gainDb = antenna.gainDb(metres, azimuthDegrees(j));
        lossesDb[i][j] = pathDb - gainDb;
        leastDb[i] = Math.min(leastDb[i], lossesDb[i][j]);
        greatestDb[i] = Math.max(greatestDb[i], lossesDb[i][j]);
        for (IndoorLoss part : walls) {
          double weight = part.share() * prior(i);
          users += weight;
          offsetsDb += weight * (part.meanDb() - gainDb);
        }
      }
    }
    double typicalDb = isPlain() ? walls.get(0).meanDb() - antenna.gainDb(1, 0) : offsetsDb / users;
    typicalLink = behind(link, typicalDb);
  }

  /** Returns the map of a setting. */
  public static CouplingLossMap of(Setting setting) {
    // A plain one has no tables, and is made sooner than found.
    return setting.antenna().isUniform()
            && setting.indoor() instanceof Indoor.Wall wall
            && wall.sigmaDb() == 0
        ? new CouplingLossMap(setting)
        : KNOWN.get(setting);
  }

  /** Returns a link with a further loss. */
  public static LinkLaw behind(LinkLaw link, double lossDb) {
    return new LinkLaw(
        link.model(),
        link.transmitterHeightMetres(),
        link.receiverHeightMetres(),
        link.wallLossDb() + lossDb);
  }

  Setting setting() {
    return setting;
  }

  /** Returns the macro cell's antennas. */
  public SiteAntenna antenna() {
    return setting.antenna();
  }

  /** Returns the law of the users' indoor loss. */
  public List<IndoorLoss> walls() {
    return walls;
  }

  /** Returns whether all users have the same antenna gain and walls. */
  public boolean isPlain() {
    return setting.antenna().isUniform() && walls.size() == 1 && walls.get(0).variance() == 0;
  }

  /** Returns the link to a user with the mean antenna gain and walls. */
  public LinkLaw typicalLink() {
    return typicalLink;
  }

  /** Returns the lasting coupling loss of a user of whom only the distance is known. */
  public DecibelInterval lossAt(double metres) {
    List<IndoorLoss> parts = new ArrayList<>();
    for (int j = 0; j < BEARINGS; j++) {
      double gainDb = antenna().gainDb(metres, azimuthDegrees(j));
      for (IndoorLoss part : walls) {
        parts.add(new IndoorLoss(part.share() / BEARINGS, part.meanDb() - gainDb, part.variance()));
      }
    }
    IndoorLoss offset = IndoorLoss.whole(parts);
    return new DecibelInterval(setting.link().meanLossDb(metres) + offset.meanDb(), 0, 0)
        .plusVariance(offset.variance() + setting.link().lastingVariance(metres));
  }

  /**
   * Returns the user's distance, given an estimate made by the typical link. The interval holds
   * each distance at which some bearing and walls explain the loss, so it is as sure at the
   * sector's edge as on its axis. The distance is the median of the users who would show that loss.
   */
  public Estimate locate(Estimate apparent) {
    if (isPlain()) {
      return apparent;
    }
    DecibelInterval loss = DecibelInterval.lossOf(apparent, typicalLink);
    int first = 0;
    while (first < DISTANCES - 1 && !explains(first, loss)) {
      first++;
    }
    int last = DISTANCES - 2;
    while (last >= first && !explains(last, loss)) {
      last--;
    }
    double[] weights = posterior(loss);
    double half = Arrays.stream(weights).sum() / 2;
    if (!(half > 0)) {
      // No place has such a loss, so a belief is wrong.
      return new Estimate(apparent.distanceMetres(), 0, Double.POSITIVE_INFINITY, true);
    }
    int middle = 0;
    for (; middle < DISTANCES - 1 && half > weights[middle]; middle++) {
      half -= weights[middle];
    }
    double metres = metres(middle - 0.5 + Math.min(1, half / weights[middle]));
    return new Estimate(
        metres,
        first == 0 ? 0 : Math.min(metres, metres(first)),
        last == DISTANCES - 2 ? Double.POSITIVE_INFINITY : Math.max(metres, metres(last + 1)),
        apparent.tooWeak());
  }

  /** Returns whether some place between a distance and the next has a loss in the interval. */
  private boolean explains(int i, DecibelInterval loss) {
    for (IndoorLoss part : walls) {
      DecibelInterval wide = loss.plusVariance(part.variance());
      double db = loss.db() - part.meanDb();
      if (Math.min(leastDb[i], leastDb[i + 1]) <= db + wide.upDb()
          && Math.max(greatestDb[i], greatestDb[i + 1]) >= db - wide.downDb()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the distances that a loss leaves possible, weighted by how many users are there. */
  public List<Ring> rings(DecibelInterval loss) {
    double[] weights = posterior(loss);
    double least = 1e-4 * Arrays.stream(weights).sum();
    List<Ring> rings = new ArrayList<>();
    for (int i = 0; i < DISTANCES; i++) {
      if (weights[i] > least) {
        rings.add(new Ring(metres(i), prior(i)));
      }
    }
    return rings;
  }

  /**
   * Passes on the walls of a user at a place, each weighted by the likelihood of the measured loss,
   * or without one by its share.
   *
   * @param azimuthDegrees from where the sector faces
   */
  public void weigh(
      @Nullable DecibelInterval loss, double metres, double azimuthDegrees, Sink sink) {
    if (loss == null) {
      for (IndoorLoss part : walls) {
        sink.accept(part.meanDb(), Math.sqrt(part.variance()), part.share());
      }
      return;
    }
    double outdoorDb = setting.link().meanLossDb(metres) - antenna().gainDb(metres, azimuthDegrees);
    for (IndoorLoss part : walls) {
      double db = outdoorDb + part.meanDb();
      // Two normal laws: the walls take their share of what the place leaves unexplained.
      double taken = part.variance() / variance(loss, db, part);
      sink.accept(
          part.meanDb() + taken * (loss.db() - db),
          Math.sqrt(part.variance() * (1 - taken)),
          likelihood(loss, db, part));
    }
  }

  private double[] posterior(DecibelInterval loss) {
    double[] weights = new double[DISTANCES];
    for (int i = 0; i < DISTANCES; i++) {
      for (IndoorLoss part : walls) {
        double nearestDb = Math.max(leastDb[i], Math.min(greatestDb[i], loss.db() - part.meanDb()));
        if (likelihood(loss, nearestDb + part.meanDb(), part) > 0) {
          for (double db : lossesDb[i]) {
            weights[i] += likelihood(loss, db + part.meanDb(), part);
          }
        }
      }
      weights[i] *= weights[i] > 0 ? prior(i) : 0;
    }
    return weights;
  }

  private static double likelihood(DecibelInterval loss, double db, IndoorLoss part) {
    double variance = variance(loss, db, part);
    double square = (loss.db() - db) * (loss.db() - db) / variance;
    if (square > 25) {
      return 0;
    }
    // Both sides share one scale, so that the likelihood has no step at its peak.
    double scale =
        Math.sqrt(variance(loss, Double.NEGATIVE_INFINITY, part))
            + Math.sqrt(variance(loss, Double.POSITIVE_INFINITY, part));
    return part.share() * Math.exp(-square / 2) / scale;
  }

  private static double variance(DecibelInterval loss, double towardDb, IndoorLoss part) {
    double deviation = Math.min(LONGEST_DB / Laws.Z_95, loss.deviationToward(towardDb));
    return deviation * deviation + part.variance() + GRID_VARIANCE;
  }

  private double azimuthDegrees(int index) {
    return setting.antenna().halfWidthDegrees() * (2.0 * index / (BEARINGS - 1) - 1);
  }

  private double prior(int i) {
    return UserDensity.weighing(setting.radiusMetres(), 1)
        .density(metres(i - 0.5), metres(i + 0.5));
  }

  private static double metres(double index) {
    return NEAREST_METRES * Math.exp(index * LOG_STEP);
  }
}
