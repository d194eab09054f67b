package org.hetsim.mobility.internal.files;

import org.hetsim.input.internal.DoubleList;
import org.hetsim.mobility.Point;

/** One ns-2 node's commands, which may come in any order, and the movement that they make. */
final class Ns2Node {
  // A jump is a move at infinite speed, with NaN for the coordinate that it leaves alone.
  private static final double JUMP = Double.POSITIVE_INFINITY;

  private final DoubleList timesSeconds = new DoubleList();
  private final DoubleList xMetres = new DoubleList();
  private final DoubleList yMetres = new DoubleList();
  private final DoubleList speedsMetresPerSecond = new DoubleList();
  private final double[] startMetres = {Double.NaN, Double.NaN};

  /** Sets a starting coordinate, and returns false if it already had another value. */
  boolean start(boolean alongX, double metres) {
    int axis = alongX ? 0 : 1;
    boolean agrees = Double.isNaN(startMetres[axis]) || startMetres[axis] == metres;
    startMetres[axis] = metres;
    return agrees;
  }

  void move(double seconds, double toXMetres, double toYMetres, double metresPerSecond) {
    timesSeconds.add(seconds);
    xMetres.add(toXMetres);
    yMetres.add(toYMetres);
    speedsMetresPerSecond.add(metresPerSecond);
  }

  void jump(double seconds, boolean alongX, double metres) {
    move(seconds, alongX ? metres : Double.NaN, alongX ? Double.NaN : metres, JUMP);
  }

  /** Runs the commands in order of time. Each one cuts short the move that is under way. */
  Waypoints play() {
    Waypoints points = new Waypoints();
    Point here = new Point(or(startMetres[0], 0), or(startMetres[1], 0));
    add(points, 0, here);
    int[] order = timesSeconds.ascendingOrder();
    for (int k = 0; k < order.length; k++) {
      int i = order[k];
      double seconds = timesSeconds.get(i);
      double speed = speedsMetresPerSecond.get(i);
      if (speed == 0) {
        continue;
      }
      if (seconds > points.lastSeconds()) {
        add(points, seconds, here);
      }
      Point goal =
          new Point(or(xMetres.get(i), here.xMetres()), or(yMetres.get(i), here.yMetres()));
      double travelSeconds = here.distanceMetres(goal) / speed;
      double nextSeconds =
          k + 1 < order.length ? timesSeconds.get(order[k + 1]) : TraceChecks.MAX_SECONDS;
      boolean arrives = seconds + travelSeconds <= nextSeconds;
      here = arrives ? goal : here.toward(goal, (nextSeconds - seconds) / travelSeconds);
      add(points, arrives ? seconds + travelSeconds : nextSeconds, here);
    }
    return points;
  }

  private static void add(Waypoints points, double seconds, Point point) {
    points.add(seconds, point.xMetres(), point.yMetres());
  }

  private static double or(double value, double fallback) {
    return Double.isNaN(value) ? fallback : value;
  }
}
