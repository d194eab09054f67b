package org.hetsim.mobility.internal;

import java.util.ArrayList;
import java.util.List;
import org.hetsim.mobility.Point;

/**
 * Sites on a hexagonal grid about the origin: the centre first, then ring by ring, anticlockwise
 * from the x axis. Grid coordinates (q, r) count steps along 0° and 60°.
 */
public record HexagonalLayout(int rings, double spacingMetres, int reuse) {
  private static final int[][] SIDES = {{-1, 1}, {-1, 0}, {0, -1}, {1, -1}, {1, 0}, {0, 1}};

  /** A site, and which of the {@code reuse} sets of channels it has. */
  public record Site(Point point, int band) {}

  /** Returns the sites. */
  public List<Site> sites() {
    List<Site> sites = new ArrayList<>(List.of(site(0, 0)));
    for (int ring = 1; ring <= rings; ring++) {
      int q = ring;
      int r = 0;
      for (int[] side : SIDES) {
        for (int step = 0; step < ring; step++) {
          sites.add(site(q, r));
          q += side[0];
          r += side[1];
        }
      }
    }
    return sites;
  }

  /** Returns whether copies of the layout laid edge to edge continue its reuse pattern. */
  public boolean tiles() {
    return site(rings + 1, rings).band() == 0;
  }

  /** Returns the plane on which this layout repeats. */
  public Plane wrapped() {
    return Plane.repeating(period());
  }

  /** Returns the shift after which the wrapped layout repeats. */
  public Point period() {
    return site(rings + 1, rings).point();
  }

  private Site site(int q, int r) {
    // Reuse 7 has two mirror-image patterns. Take the one that tiles, if either does.
    int stride = reuse == 3 ? 2 : (rings + 1 + 3 * rings) % 7 == 0 ? 3 : 5;
    return new Site(
        new Point(spacingMetres * (q + r / 2.0), spacingMetres * r * Math.sqrt(3) / 2),
        Math.floorMod(q + stride * r, reuse));
  }
}
