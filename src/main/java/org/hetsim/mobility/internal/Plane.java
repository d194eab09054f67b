package org.hetsim.mobility.internal;

import java.util.ArrayList;
import java.util.List;
import org.hetsim.mobility.Point;

/** The ground: open, or repeating like a honeycomb so that no cell is at an edge. */
public final class Plane {
  /** The ordinary plane. */
  public static final Plane OPEN = new Plane(List.of());

  private final Point[] periods;

  private Plane(List<Point> periods) {
    this.periods = periods.toArray(Point[]::new);
  }

  /** Returns the plane that repeats after a shift, and after that shift turned by steps of 60°. */
  static Plane repeating(Point shift) {
    Point origin = new Point(0, 0);
    double bearing = Math.atan2(shift.yMetres(), shift.xMetres());
    List<Point> periods = new ArrayList<>();
    for (int turn = 0; turn < 3; turn++) {
      periods.add(origin.offset(shift.distanceMetres(origin), bearing + turn * Math.PI / 3));
    }
    return new Plane(periods);
  }

  /** Returns the distance from one point to the nearest copy of another. */
  public double distanceMetres(Point from, Point to) {
    Point offset = offset(from, to);
    return Math.sqrt(offset.xMetres() * offset.xMetres() + offset.yMetres() * offset.yMetres());
  }

  /** Returns the step from one point to the nearest copy of another. */
  public Point offset(Point from, Point to) {
    double dx = to.xMetres() - from.xMetres();
    double dy = to.yMetres() - from.yMetres();
    boolean shortened = periods.length > 0;
    while (shortened) {
      shortened = false;
      for (Point period : periods) {
        double x = period.xMetres();
        double y = period.yMetres();
        double along = (dx * x + dy * y) / (x * x + y * y);
        if (Math.abs(along) > 0.5 + 1e-9) {
          dx -= Math.rint(along) * x;
          dy -= Math.rint(along) * y;
          shortened = true;
        }
      }
    }
    return new Point(dx, dy);
  }
}
