package org.hetsim.mobility.internal.files;

import org.hetsim.mobility.Point;

/**
 * The place on Earth that is [0 m, 0 m]. Other places are projected onto the plane that touches the
 * WGS 84 ellipsoid there, which shortens distances by at most 0.003 % within 50 km and 0.3 % within
 * 500 km.
 */
public record GeoOrigin(double latitudeDegrees, double longitudeDegrees) {
  /** The farthest that a file's positions may lie from the origin. */
  static final double MAX_RANGE_METRES = 500_000;

  private static final double EQUATORIAL_RADIUS_METRES = 6_378_137;
  private static final double FLATTENING = 1 / 298.257223563;
  private static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

  /** Checks that the latitude is within 90 degrees and that the longitude is finite. */
  public GeoOrigin {
    if (!(Math.abs(latitudeDegrees) <= 90) || !Double.isFinite(longitudeDegrees)) {
      throw new IllegalArgumentException(
          "No place has latitude " + latitudeDegrees + " and longitude " + longitudeDegrees);
    }
  }

  /** Returns a place's east and north coordinates, for places within {@link #MAX_RANGE_METRES}. */
  Point project(double latitudeDegrees, double longitudeDegrees) {
    // Earth-centred coordinates, turned so that the origin has longitude 0: the date line is then
    // nothing special. StrictMath gives each machine of a cluster the same bits.
    double latitude = Math.toRadians(latitudeDegrees);
    double longitude = Math.toRadians(longitudeDegrees - this.longitudeDegrees);
    double sin = StrictMath.sin(latitude);
    double originSin = StrictMath.sin(Math.toRadians(this.latitudeDegrees));
    double originCos = StrictMath.cos(Math.toRadians(this.latitudeDegrees));
    double normalMetres = normalRadiusMetres(sin);
    double originNormalMetres = normalRadiusMetres(originSin);
    double fromAxisMetres = normalMetres * StrictMath.cos(latitude);
    double outwardMetres =
        fromAxisMetres * StrictMath.cos(longitude) - originNormalMetres * originCos;
    double upAxisMetres =
        (1 - ECCENTRICITY_SQUARED) * (normalMetres * sin - originNormalMetres * originSin);
    return new Point(
        fromAxisMetres * StrictMath.sin(longitude),
        originCos * upAxisMetres - originSin * outwardMetres);
  }

  /** Returns the great-circle distance, to 1 %. Unlike the plane, it holds for the far side too. */
  double roughDistanceMetres(double latitudeDegrees, double longitudeDegrees) {
    double from = Math.toRadians(this.latitudeDegrees);
    double to = Math.toRadians(latitudeDegrees);
    double north = Math.sin((to - from) / 2);
    double east = Math.sin(Math.toRadians(longitudeDegrees - this.longitudeDegrees) / 2);
    double haversine = north * north + Math.cos(from) * Math.cos(to) * east * east;
    return 2 * EQUATORIAL_RADIUS_METRES * Math.asin(Math.min(1, Math.sqrt(haversine)));
  }

  /** Returns the radius of curvature in the prime vertical. */
  private static double normalRadiusMetres(double sinLatitude) {
    return EQUATORIAL_RADIUS_METRES
        / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLatitude * sinLatitude);
  }
}
