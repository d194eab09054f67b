package org.hetsim.mobility.internal.files;

import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import org.hetsim.input.internal.FileFaults;
import org.jspecify.annotations.Nullable;

/** The box around one file's latitudes and longitudes. It may lie across the date line. */
final class GeoExtent {
  private final FileFaults faults;
  private final String otherMend;
  private final DoubleSummaryStatistics latitudesDegrees = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics eastOfFirstDegrees = new DoubleSummaryStatistics();
  private @Nullable GeoOrigin first;
  private int firstLine;

  GeoExtent(FileFaults faults) {
    this(faults, "");
  }

  /** Takes a sentence to add to the mend for a file of several regions. */
  GeoExtent(FileFaults faults, String otherMend) {
    this.faults = faults;
    this.otherMend = otherMend;
  }

  /** Adds a place, and refuses one that no origin could share a plane with the first. */
  void add(double latitudeDegrees, double longitudeDegrees, int line) {
    if (first == null) {
      first = new GeoOrigin(latitudeDegrees, longitudeDegrees);
      firstLine = line;
    }
    double distanceMetres = first.roughDistanceMetres(latitudeDegrees, longitudeDegrees);
    if (distanceMetres > 2 * GeoOrigin.MAX_RANGE_METRES) {
      throw faults.fatal(
          line,
          "latitude "
              + latitudeDegrees
              + ", longitude "
              + longitudeDegrees
              + " is "
              + Math.round(distanceMetres / 1000)
              + " km from the file's first position"
              + (firstLine > 0 ? ", on line " + firstLine : ""),
          "Keep one region in a file. Look for swapped coordinates, a lost sign or a 0, 0."
              + otherMend);
    }
    latitudesDegrees.accept(latitudeDegrees);
    eastOfFirstDegrees.accept(Math.IEEEremainder(longitudeDegrees - first.longitudeDegrees(), 360));
  }

  /** Returns the middle of the box, which holds at least one place. */
  GeoOrigin centre() {
    double longitudeDegrees =
        Objects.requireNonNull(first).longitudeDegrees() + middle(eastOfFirstDegrees);
    return new GeoOrigin(middle(latitudesDegrees), Math.IEEEremainder(longitudeDegrees, 360));
  }

  private static double middle(DoubleSummaryStatistics values) {
    return (values.getMin() + values.getMax()) / 2;
  }
}
