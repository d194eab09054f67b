package org.hetsim.mobility.internal.files;

import java.util.Locale;
import java.util.Objects;
import org.hetsim.input.BadInputException;
import org.hetsim.mobility.Point;
import org.jspecify.annotations.Nullable;

/** Projects one file's places, and refuses those so far away that the plane would distort them. */
final class Projection {
  private final GeoOrigin origin;
  private final String source;

  Projection(@Nullable GeoOrigin origin, String source) {
    this.origin = Objects.requireNonNull(origin, "A geographic file needs an origin");
    this.source = source;
  }

  Point project(double latitudeDegrees, double longitudeDegrees) {
    double distanceMetres = origin.roughDistanceMetres(latitudeDegrees, longitudeDegrees);
    if (distanceMetres > GeoOrigin.MAX_RANGE_METRES) {
      throw new BadInputException(
          source,
          0,
          String.format(
              Locale.ROOT,
              "latitude %.4f, longitude %.4f is %.0f km from the origin at latitude %.4f,"
                  + " longitude %.4f; the limit is %.0f km",
              latitudeDegrees,
              longitudeDegrees,
              distanceMetres / 1000,
              origin.latitudeDegrees(),
              origin.longitudeDegrees(),
              GeoOrigin.MAX_RANGE_METRES / 1000),
          "Set origin near the file's positions, and check that latitude and longitude are not"
              + " swapped.");
    }
    return origin.project(latitudeDegrees, longitudeDegrees);
  }
}
