package org.hetsim.mobility;

/** A place on the ground: x to the east and y to the north. */
public record Point(double xMetres, double yMetres) {
  /** Returns the distance along the ground. */
  public double distanceMetres(Point other) {
    double dx = xMetres - other.xMetres;
    double dy = yMetres - other.yMetres;
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** Returns the point at a distance and a bearing, counted anticlockwise from the x axis. */
  public Point offset(double distanceMetres, double bearingRadians) {
    return new Point(
        xMetres + distanceMetres * Math.cos(bearingRadians),
        yMetres + distanceMetres * Math.sin(bearingRadians));
  }

  /** Returns the point that lies a share of the way to another. */
  public Point toward(Point other, double share) {
    return new Point(
        xMetres + share * (other.xMetres - xMetres), yMetres + share * (other.yMetres - yMetres));
  }
}
