package org.hetsim.mobility.internal.files;

import org.hetsim.input.internal.DoubleList;
import org.hetsim.mobility.Point;

/**
 * One node's points as its file gives them: in metres, or with longitude as x and latitude as y.
 */
final class Waypoints {
  private static final double METRES_PER_DEGREE = 111_000;

  private final DoubleList timesSeconds = new DoubleList();
  private final DoubleList xs = new DoubleList();
  private final DoubleList ys = new DoubleList();
  private final DoubleList staysSeconds = new DoubleList();

  void add(double seconds, double x, double y) {
    timesSeconds.add(seconds);
    xs.add(x);
    ys.add(y);
  }

  /** Starts a stay in the network. A node without any stay is always present. */
  void join(double seconds) {
    staysSeconds.add(seconds);
    staysSeconds.add(seconds);
  }

  /** Lengthens the latest stay. */
  void stayUntil(double seconds) {
    staysSeconds.set(staysSeconds.size() - 1, seconds);
  }

  int size() {
    return timesSeconds.size();
  }

  double seconds(int index) {
    return timesSeconds.get(index);
  }

  double lastSeconds() {
    return seconds(size() - 1);
  }

  double x(int index) {
    return xs.get(index);
  }

  double y(int index) {
    return ys.get(index);
  }

  /** Returns whether the node is present only for instants. */
  boolean isFleeting() {
    for (int i = 0; i < staysSeconds.size(); i += 2) {
      if (staysSeconds.get(i + 1) > staysSeconds.get(i)) {
        return false;
      }
    }
    return staysSeconds.size() > 0;
  }

  /** Returns the distance between two points that are near each other, to 1 %. */
  double roughMetres(int from, int to, boolean inDegrees) {
    double east = x(to) - x(from);
    double north = y(to) - y(from);
    if (inDegrees) {
      east = Math.IEEEremainder(east, 360) * Math.cos(Math.toRadians(y(to)));
    }
    return Math.sqrt(east * east + north * north) * (inDegrees ? METRES_PER_DEGREE : 1);
  }

  /** Drops the points that are not marked. */
  void retain(boolean[] kept) {
    for (DoubleList list : new DoubleList[] {timesSeconds, xs, ys}) {
      int size = 0;
      for (int i = 0; i < kept.length; i++) {
        if (kept[i]) {
          list.set(size++, list.get(i));
        }
      }
      list.shorten(size);
    }
  }

  /** Puts the points in order of time, and returns the index that each had before. */
  int[] sortByTime() {
    int[] order = timesSeconds.ascendingOrder();
    for (DoubleList list : new DoubleList[] {timesSeconds, xs, ys}) {
      double[] before = list.toArray();
      for (int i = 0; i < order.length; i++) {
        list.set(i, before[order[i]]);
      }
    }
    return order;
  }

  /** Makes the given time 0. It is called before any stay is added. */
  void countFrom(double startSeconds) {
    for (int i = 0; i < size(); i++) {
      timesSeconds.set(i, seconds(i) - startSeconds);
    }
  }

  /** Returns the track of points that are in metres. */
  Track track() {
    return new Track(timesSeconds, xs, ys, staysSeconds);
  }

  /** Returns the track of points that are in degrees. */
  Track track(Projection projection) {
    DoubleList xMetres = new DoubleList();
    DoubleList yMetres = new DoubleList();
    for (int i = 0; i < size(); i++) {
      Point point = projection.project(y(i), x(i));
      xMetres.add(point.xMetres());
      yMetres.add(point.yMetres());
    }
    return new Track(timesSeconds, xMetres, yMetres, staysSeconds);
  }
}
