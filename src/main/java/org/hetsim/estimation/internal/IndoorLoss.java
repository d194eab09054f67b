package org.hetsim.estimation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hetsim.channel.PathLoss;
import org.hetsim.channel.internal.Indoor;
import org.hetsim.random.RandomStream;

/**
 * One normal part of the law of users' indoor loss. A small cell knows that law, but not any one
 * user's loss.
 */
public record IndoorLoss(double share, double meanDb, double variance) {
  private static final int DRAWS = 4000;

  /**
   * Returns an indoor model's parts: the users outdoors, and the lighter and the heavier half of
   * the rest. They are fitted to draws of a fixed stream, so that any model will do.
   *
   * @param heightMetres the user's. One that is upstairs is indoors for certain
   */
  public static List<IndoorLoss> of(Indoor indoor, PathLoss pathLoss, double heightMetres) {
    if (indoor instanceof Indoor.Wall wall) {
      return List.of(new IndoorLoss(1, wall.lossDb(), wall.sigmaDb() * wall.sigmaDb()));
    }
    RandomStream random = RandomStream.of(0);
    List<Indoor.Place> all =
        Stream.generate(() -> indoor.draw(random, pathLoss)).limit(DRAWS).toList();
    double groundMetres =
        all.stream().flatMapToDouble(place -> place.heightMetres().stream()).min().orElse(0);
    boolean upstairs =
        heightMetres > groundMetres && all.stream().anyMatch(place -> isAt(place, heightMetres));
    double[] inside =
        all.stream().mapToDouble(Indoor.Place::lossDb).filter(db -> db != 0).sorted().toArray();
    double outdoors = upstairs ? 0 : DRAWS - inside.length;
    double indoors =
        (double)
            all.stream()
                .filter(place -> place.lossDb() != 0)
                .filter(place -> place.heightMetres().isEmpty() || isAt(place, heightMetres))
                .count();
    // A height that no draw has says nothing.
    double share =
        indoors + outdoors == 0 ? (double) inside.length / DRAWS : indoors / (indoors + outdoors);
    List<IndoorLoss> parts = new ArrayList<>();
    add(parts, new double[1], 1 - share);
    add(parts, Arrays.copyOfRange(inside, 0, inside.length / 2), share / 2);
    add(parts, Arrays.copyOfRange(inside, inside.length / 2, inside.length), share / 2);
    return List.copyOf(parts);
  }

  /** Returns one part with the mean and the variance of all. */
  static IndoorLoss whole(List<IndoorLoss> parts) {
    double meanDb = 0;
    double square = 0;
    for (IndoorLoss part : parts) {
      meanDb += part.share * part.meanDb;
      square += part.share * (part.meanDb * part.meanDb + part.variance);
    }
    return new IndoorLoss(1, meanDb, square - meanDb * meanDb);
  }

  private static boolean isAt(Indoor.Place place, double heightMetres) {
    return place.heightMetres().equals(OptionalDouble.of(heightMetres));
  }

  private static void add(List<IndoorLoss> parts, double[] lossesDb, double share) {
    if (lossesDb.length > 0 && share > 0) {
      double mean = Arrays.stream(lossesDb).sum() / lossesDb.length;
      double squares = Arrays.stream(lossesDb).map(db -> (db - mean) * (db - mean)).sum();
      parts.add(new IndoorLoss(share, mean, squares / lossesDb.length));
    }
  }
}
