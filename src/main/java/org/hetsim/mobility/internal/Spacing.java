package org.hetsim.mobility.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hetsim.mobility.Point;
import org.hetsim.random.RandomStream;

/**
 * Keeps the members of a drop apart: each in turn is drawn until it is far enough from those before
 * it. When one finds no room, the members of its cluster start again.
 */
public final class Spacing {
  private static final int TRIES_FOR_A_PLACE = 2000;

  /** With the next, this bounds the time until a drop is given up, to about a second. */
  private static final int TRIES_FOR_A_DROP = 1_000_000;

  private static final int TRIES_FOR_EACH_MEMBER = 30;

  /** Smaller squares would overflow their index. */
  private static final double LEAST_SQUARE_METRES = 1e-6;

  private final Plane plane;
  private final double apartMetres;

  /** The places that are taken and their copies, by squares that are twice the distance wide. */
  private final Map<Square, List<Point>> taken = new HashMap<>();

  private long triesLeft;

  /**
   * One member of a drop.
   *
   * @param first where it stays if there is room
   * @param cluster the same for all that are dropped around one node
   * @param random for its further tries
   */
  public record Member(Point first, Area area, int cluster, RandomStream random) {}

  private Spacing(Plane plane, double apartMetres, int members) {
    this.plane = plane;
    this.apartMetres = apartMetres;
    triesLeft = TRIES_FOR_A_DROP + (long) TRIES_FOR_EACH_MEMBER * members;
  }

  /** Returns a place for each member, or nothing if they find no room. */
  public static Optional<List<Point>> spread(
      List<Member> members, Plane plane, double apartMetres) {
    return new Spacing(plane, apartMetres, members.size()).spread(members);
  }

  private Optional<List<Point>> spread(List<Member> members) {
    Point[] places = members.stream().map(Member::first).toArray(Point[]::new);
    Map<Integer, List<Integer>> settled = new HashMap<>();
    Deque<Integer> waiting = new ArrayDeque<>();
    for (int m = 0; m < places.length; m++) {
      waiting.add(m);
    }
    while (!waiting.isEmpty()) {
      if (triesLeft <= 0) {
        return Optional.empty();
      }
      int m = waiting.remove();
      Member member = members.get(m);
      List<Integer> cluster = settled.computeIfAbsent(member.cluster(), c -> new ArrayList<>());
      Optional<Point> place = findRoom(places[m], member);
      if (place.isPresent()) {
        places[m] = place.get();
        plane.copies(places[m]).forEach(copy -> takenAround(copy).add(copy));
        cluster.add(m);
      } else {
        for (int other : cluster) {
          plane.copies(places[other]).forEach(copy -> takenAround(copy).remove(copy));
          places[other] = members.get(other).area().draw(members.get(other).random());
          waiting.add(other);
        }
        cluster.clear();
        waiting.add(m);
      }
    }
    return Optional.of(List.of(places));
  }

  private Optional<Point> findRoom(Point first, Member member) {
    Point place = first;
    for (int tries = 0; tries < TRIES_FOR_A_PLACE; tries++) {
      triesLeft--;
      if (isFree(plane.folded(place))) {
        return Optional.of(place);
      }
      place = member.area().draw(member.random());
    }
    return Optional.empty();
  }

  private boolean isFree(Point place) {
    Square first = square(place.xMetres() - apartMetres, place.yMetres() - apartMetres);
    for (int corner = 0; corner < 4; corner++) {
      for (Point other : taken.getOrDefault(first.shifted(corner & 1, corner >> 1), List.of())) {
        if (other.distanceMetres(place) < apartMetres) {
          return false;
        }
      }
    }
    return true;
  }

  private List<Point> takenAround(Point point) {
    return taken.computeIfAbsent(
        square(point.xMetres(), point.yMetres()), square -> new ArrayList<>(2));
  }

  private Square square(double xMetres, double yMetres) {
    return Square.at(xMetres, yMetres, Math.max(LEAST_SQUARE_METRES, 2 * apartMetres));
  }
}
