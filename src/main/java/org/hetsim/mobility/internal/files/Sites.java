package org.hetsim.mobility.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hetsim.input.internal.FileFaults;
import org.hetsim.input.internal.Table;
import org.hetsim.input.internal.TextFile;
import org.hetsim.input.internal.TextStream;
import org.hetsim.mobility.Point;
import org.jspecify.annotations.Nullable;

/** A CSV list of places, in metres or in latitude and longitude. It never changes. */
public final class Sites {
  /** The most bytes in a list, after inflation. */
  public static final long MAX_BYTES = 1L << 30;

  /** The most places in a list. */
  static final int MAX_SITES = 1_000_000;

  private final String source;
  private final List<PositionColumns.Position> positions;
  private final @Nullable GeoOrigin centre;

  private Sites(
      String source, List<PositionColumns.Position> positions, @Nullable GeoOrigin centre) {
    this.source = source;
    this.positions = positions;
    this.centre = centre;
  }

  /**
   * Reads a list. Columns other than the coordinates are ignored.
   *
   * @throws org.hetsim.input.BadInputException if any row is bad or there is none
   */
  public static Sites read(Path file) {
    try (TextStream text = TextFile.open(file, MAX_BYTES)) {
      FileFaults faults = text.faults();
      Table table =
          Table.find(text, PositionColumns::areIn)
              .orElseThrow(
                  () ->
                      faults.fatal(
                          1,
                          "no header names the coordinates; the file starts with "
                              + FileFaults.quote(text.head().get(0)),
                          "Name the columns x and y (in metres), or lat and lon (in degrees)."));
      PositionColumns columns = new PositionColumns(table);
      List<PositionColumns.Position> positions = new ArrayList<>();
      while (table.next()) {
        columns.read().ifPresent(positions::add);
        if (positions.size() > MAX_SITES) {
          throw faults.tooMany(table.line(), MAX_SITES, "places", "Keep the area that you study.");
        }
      }
      if (positions.isEmpty()) {
        throw faults.fatal(table.headerLine(), "the list has no rows", "Add a row for each place.");
      }
      return new Sites(file.toString(), positions, columns.finish());
    }
  }

  /** Returns the number of places, which is at least 1. */
  public int size() {
    return positions.size();
  }

  /** Returns the middle of the places if they are latitudes and longitudes. */
  public Optional<GeoOrigin> centre() {
    return Optional.ofNullable(centre);
  }

  /**
   * Returns the places in the order of the rows.
   *
   * @param origin needed if there is a {@link #centre}, and ignored otherwise
   * @throws org.hetsim.input.BadInputException if a place is too far from the origin
   */
  public List<Point> points(@Nullable GeoOrigin origin) {
    if (centre == null) {
      return positions.stream().map(place -> new Point(place.x(), place.y())).toList();
    }
    Projection projection = new Projection(origin, source);
    return positions.stream().map(place -> projection.project(place.y(), place.x())).toList();
  }
}
