package org.hetsim.network.internal.drop;

import java.util.ArrayList;
import java.util.List;
import org.hetsim.mobility.Point;
import org.hetsim.mobility.internal.Nearest;
import org.hetsim.mobility.internal.Plane;
import org.hetsim.network.internal.link.Node;
import org.jspecify.annotations.Nullable;

/** Some sites, where they stood when this was made, arranged for finding the nearest. */
public final class Sites {
  private final List<Node> sites;
  private final @Nullable Nearest nearest;

  /** Arranges them. */
  public Sites(List<Node> sites, Plane plane) {
    this.sites = sites;
    List<Point> points = new ArrayList<>(sites.size());
    sites.forEach(site -> points.add(site.position()));
    nearest = sites.size() > 1 ? new Nearest(points, plane) : null;
  }

  /** Returns the nearest, or the first of several that are as near; null if there is no site. */
  public @Nullable Node nearestTo(Point place) {
    return sites.isEmpty() ? null : sites.get(nearest == null ? 0 : nearest.to(place));
  }
}
