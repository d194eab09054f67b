package org.hetsim.estimation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hetsim.channel.PathLoss;
import org.hetsim.channel.internal.Indoor;
import org.hetsim.random.RandomStream;

/**
 * One normal part of the law of users' indoor loss. A small cell knows that law, but not any one
 * user's loss.
 */
public record Walls(double share, double meanDb, double variance) {
  private static final int DRAWS = 4000;

  /**
   * Returns an indoor model's parts: the users outdoors, and the lighter and the heavier half of
   * the rest. They are fitted to draws of a fixed stream, so that any model will do.
   */
  public static List<Walls> of(Indoor indoor, PathLoss pathLoss) {
    if (indoor instanceof Indoor.Wall wall) {
      return List.of(new Walls(1, wall.lossDb(), 0));
    }
    RandomStream random = RandomStream.of(0);
    double[] inside =
        Stream.generate(() -> indoor.draw(random, pathLoss))
            .limit(DRAWS)
            .mapToDouble(Indoor.Place::lossDb)
            .filter(db -> db != 0)
            .sorted()
            .toArray();
    List<Walls> parts = new ArrayList<>();
    add(parts, new double[DRAWS - inside.length]);
    add(parts, Arrays.copyOfRange(inside, 0, inside.length / 2));
    add(parts, Arrays.copyOfRange(inside, inside.length / 2, inside.length));
    return List.copyOf(parts);
  }

  private static void add(List<Walls> parts, double[] lossesDb) {
    if (lossesDb.length > 0) {
      double mean = Arrays.stream(lossesDb).sum() / lossesDb.length;
      double squares = Arrays.stream(lossesDb).map(db -> (db - mean) * (db - mean)).sum();
      parts.add(new Walls((double) lossesDb.length / DRAWS, mean, squares / lossesDb.length));
    }
  }
}
