package org.hetsim.mobility.internal;

import java.util.Arrays;
import java.util.List;
import org.hetsim.mobility.Point;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nearest of many points, also across a wrapped plane's seam, in time that grows with the
 * logarithm of their number. It is a k-d tree whose boxes are halved on their longer side.
 */
public final class Nearest {
  private static final int LEAF = 8;

  /** Boxes are measured on copies, which round otherwise than the distances that decide. */
  private static final double SLACK_METRES = 1e-6;

  private final List<Point> points;
  private final Plane plane;
  private final Point[] folded;

  /** The points' indices, so arranged that each box holds a run of them. */
  private final int[] order;

  private final Box root;

  private record Box(
      double west,
      double east,
      double south,
      double north,
      int from,
      int to,
      @Nullable Box low,
      @Nullable Box high) {
    double squaredDistance(Point point) {
      double dx = Math.max(0, Math.max(west - point.xMetres(), point.xMetres() - east));
      double dy = Math.max(0, Math.max(south - point.yMetres(), point.yMetres() - north));
      return dx * dx + dy * dy;
    }
  }

  /** Arranges the points, of which there is at least one. */
  public Nearest(List<Point> points, Plane plane) {
    this.points = points;
    this.plane = plane;
    folded = new Point[points.size()];
    Arrays.setAll(folded, i -> plane.folded(points.get(i)));
    order = new int[points.size()];
    Arrays.setAll(order, i -> i);
    root = box(0, order.length);
  }

  /** Returns the index of the nearest point; of several that are as near, the first. */
  public int to(Point place) {
    Search search = new Search(place);
    if (order.length > 1) {
      for (Point copy : plane.copies(place)) {
        search.visit(root, copy);
      }
    }
    return search.best;
  }

  private Box box(int from, int to) {
    double west = Double.POSITIVE_INFINITY;
    double south = west;
    double east = -west;
    double north = -west;
    int first = order[from];
    for (int i = from; i < to; i++) {
      Point point = folded[order[i]];
      west = Math.min(west, point.xMetres());
      east = Math.max(east, point.xMetres());
      south = Math.min(south, point.yMetres());
      north = Math.max(north, point.yMetres());
      first = Math.min(first, order[i]);
    }
    if (west == east && south == north) {
      order[from] = first;
      return new Box(west, east, south, north, from, from + 1, null, null);
    }
    boolean wide = east - west >= north - south;
    int middle =
        to - from <= LEAF
            ? to
            : split(from, to, wide, wide ? (west + east) / 2 : (south + north) / 2);
    return middle == to
        ? new Box(west, east, south, north, from, to, null, null)
        : new Box(west, east, south, north, from, to, box(from, middle), box(middle, to));
  }

  /** Moves the points up to a line before the others, and returns where those begin. */
  private int split(int from, int to, boolean alongX, double lineMetres) {
    int middle = from;
    for (int i = from; i < to; i++) {
      int index = order[i];
      if ((alongX ? folded[index].xMetres() : folded[index].yMetres()) <= lineMetres) {
        order[i] = order[middle];
        order[middle++] = index;
      }
    }
    return middle;
  }

  private final class Search {
    private final Point place;
    private double bestMetres = Double.POSITIVE_INFINITY;
    private int best;

    Search(Point place) {
      this.place = place;
    }

    void visit(Box box, Point copy) {
      double reachMetres = bestMetres + SLACK_METRES;
      if (box.squaredDistance(copy) > reachMetres * reachMetres) {
        return;
      }
      Box low = box.low();
      Box high = box.high();
      if (low != null && high != null) {
        boolean lowFirst = low.squaredDistance(copy) <= high.squaredDistance(copy);
        visit(lowFirst ? low : high, copy);
        visit(lowFirst ? high : low, copy);
        return;
      }
      for (int i = box.from(); i < box.to(); i++) {
        double metres = plane.distanceMetres(place, points.get(order[i]));
        if (metres < bestMetres || (metres == bestMetres && order[i] < best)) {
          bestMetres = metres;
          best = order[i];
        }
      }
    }
  }
}
