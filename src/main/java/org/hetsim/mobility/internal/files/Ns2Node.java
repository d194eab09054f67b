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

  /** The heights that the first moves aim at; NaN, or none at the end, for a level move. */
  private final DoubleList zMetres = new DoubleList();

  private double startZMetres;

  /** Sets a starting coordinate, and returns false if it already had another value. */
  boolean start(boolean alongX, double metres) {
    int axis = alongX ? 0 : 1;
    boolean agrees = Double.isNaN(startMetres[axis]) || startMetres[axis] == metres;
    startMetres[axis] = metres;
    return agrees;
  }

  void startAtHeight(double metres) {
    startZMetres = metres;
  }

  /** Gives the next move a height to reach. Its speed is then along the slope. */
  void climb(double toZMetres) {
    while (zMetres.size() < timesSeconds.size()) {
      zMetres.add(Double.NaN);
    }
    zMetres.add(toZMetres);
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
    double heightMetres = startZMetres;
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
      double riseMetres = i < zMetres.size() ? or(zMetres.get(i), heightMetres) - heightMetres : 0;
      double travelSeconds = Math.hypot(here.distanceMetres(goal), riseMetres) / speed;
      double nextSeconds =
          k + 1 < order.length ? timesSeconds.get(order[k + 1]) : TraceChecks.MAX_SECONDS;
      boolean arrives = seconds + travelSeconds <= nextSeconds;
      double share = arrives ? 1 : (nextSeconds - seconds) / travelSeconds;
      here = arrives ? goal : here.toward(goal, share);
      heightMetres += share * riseMetres;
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
