package org.hetsim.mobility.internal.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hetsim.input.internal.FileFaults;
import org.hetsim.input.internal.Table;
import org.hetsim.input.internal.TextFile;
import org.hetsim.input.internal.TextStream;
import org.hetsim.mobility.Point;
import org.jspecify.annotations.Nullable;

/** A list of places in CSV, GeoJSON, KML or GPX. It never changes. */
public final class Sites {
  /** The most bytes in a list, after inflation. */
  public static final long MAX_BYTES = 1L << 30;

  /** The most places in a list. */
  static final int MAX_SITES = 1_000_000;

  /** The start of XML or JSON, whose text might pass for a header. */
  private static final Pattern MARKUP =
      Pattern.compile("\\s*(<(\\?xml|!--|kml|gpx)|\\{\\s*(\"|$))");

  /** The greatest radius of a {@link Disc}. It leaves room for the error of a rough distance. */
  public static final double MAX_RADIUS_METRES = 0.98 * GeoOrigin.MAX_RANGE_METRES;

  /**
   * The area around [0 m, 0 m] whose places are kept.
   *
   * @param origin needed if the places are in degrees
   */
  public record Disc(@Nullable GeoOrigin origin, double radiusMetres) {}

  private final String source;
  private final List<PositionColumns.Position> positions;
  private final @Nullable GeoOrigin centre;
  private final List<String> warnings;

  private Sites(String source, Places places, int headerLine, FileFaults faults) {
    this.source = source;
    this.positions = places.all(headerLine);
    this.centre = places.centre();
    this.warnings = faults.warnings();
  }

  /**
   * Reads a list in one pass, finding the format from the content.
   *
   * @param disc null to keep all places
   * @throws org.hetsim.input.BadInputException if any row is bad or there is none
   */
  public static Sites read(Path file, @Nullable Disc disc) {
    try (TextStream text = TextFile.open(file, MAX_BYTES)) {
      Places places = new Places(text.faults(), disc);
      String first = text.head().stream().filter(line -> !line.isBlank()).findFirst().orElse("");
      Optional<Table> table =
          MARKUP.matcher(first).lookingAt()
              ? Optional.empty()
              : Table.find(text, PositionColumns::areIn)
                  .or(() -> Table.findSpaced(text, PositionColumns::areIn));
      if (table.isPresent()) {
        readRows(table.get(), places);
      } else if (first.strip().startsWith("<")) {
        XmlSitesReader.read(new XmlCursor(text), places);
      } else if (first.strip().startsWith("{")) {
        new GeoJsonReader(text, places).read();
      } else {
        throw text.faults()
            .fatal(
                1,
                "no header names the coordinates; the file starts with " + FileFaults.quote(first),
                "Name the columns x and y (in metres), or lat and lon (in degrees). GeoJSON, KML"
                    + " and GPX are read too.");
      }
      return new Sites(
          file.toString(), places, table.map(Table::headerLine).orElse(0), text.faults());
    }
  }

  private static void readRows(Table table, Places places) {
    PositionColumns columns = new PositionColumns(table);
    while (table.next()) {
      if (!columns.skips()) {
        columns.read().ifPresent(place -> places.add(place, columns.geographic(), table.line()));
      }
    }
    columns.finish();
  }

  /** Returns what was left out in reading. */
  public List<String> warnings() {
    return warnings;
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
