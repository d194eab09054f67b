package org.hetsim.mobility.internal.files;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hetsim.input.internal.ColumnNames;
import org.hetsim.input.internal.Decimals;
import org.hetsim.input.internal.Table;
import org.hetsim.mobility.internal.files.Columns.Role;
import org.jspecify.annotations.Nullable;

/** The columns of a site list or a tabular trace that say where something is. */
final class PositionColumns {
  private static final ColumnNames LATITUDE_FIRST = ColumnNames.matching(".*lat.*l(on|ng).*");
  private static final ColumnNames LONGITUDE_FIRST = ColumnNames.matching(".*l(on|ng).*lat.*");

  /** The origin settles the order of two bare numbers if one order is this many times nearer. */
  private static final double NEARER = 10;

  /** Metres, or a longitude as x and a latitude as y. */
  record Position(double x, double y) {}

  private final Table table;
  private final List<Field> fields;
  private final @Nullable GeoOrigin origin;
  private final boolean geographic;
  private final boolean chosen;
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
  private @Nullable Boolean bareLatitudeFirst;

  /** Takes the scenario's origin, which may show the order of two numbers in one cell. */
  PositionColumns(Table table, Columns columns, @Nullable GeoOrigin origin) {
    this.table = table;
    this.origin = origin;
    chosen = columns.hasPosition();
    fields =
        chosen
            ? Stream.of(Role.X, Role.Y, Role.LONGITUDE, Role.LATITUDE, Role.POSITION)
                .flatMap(role -> Field.named(table, columns, role).stream())
                .toList()
            : CoordinateNames.find(table);
    geographic = fields.get(0).role() != Role.X && !"x-y".equals(fields.get(0).form());
  }

  /** Returns whether the positions are longitudes and latitudes. */
  boolean geographic() {
    return geographic;
  }

  /** Returns whether the header or the scenario says what unit the positions have. */
  boolean statesUnit() {
    return fields.get(0).role() != Role.X || fields.get(0).statesUnit();
  }

  /** Returns whether the row has no position, and counts it if so. Half of one is a fault. */
  boolean skips() {
    boolean missing = fields.get(0).isMissing() && fields.get(fields.size() - 1).isMissing();
    if (missing) {
      table.skip("row(s) with no position", "");
    }
    return missing;
  }

  /** Returns the row's position, or nothing after noting a fault. */
  Optional<Position> read() {
    Position at =
        fields.size() == 1
            ? point(fields.get(0))
            : new Position(coordinate(fields.get(0)), coordinate(fields.get(1)));
    if (Double.isNaN(at.x + at.y)) {
      return Optional.empty();
    }
    xs.accept(at.x);
    ys.accept(at.y);
    return Optional.of(at);
  }

  /** Ends the reading. Map programs export longitude and latitude under the names X and Y. */
  void finish() {
    if (!statesUnit() && Math.abs(ys.getMin()) <= 90 && TraceDoubts.looksLikeDegrees(xs, ys)) {
      String x = Columns.yaml(fields.get(0).header());
      String y = Columns.yaml(fields.get(1).header());
      throw table.refuse(
          "all positions lie within 1 of each other, so x and y look like degrees",
          "If they are, add 'columns: {lon: "
              + x
              + ", lat: "
              + y
              + "}' beside 'file'. If they"
              + " are metres, add 'columns: {x: {column: "
              + x
              + ", unit: m}, y: "
              + y
              + "}'"
              + (chosen ? "." : ", or name them x_m and y_m."));
    }
  }

  private double coordinate(Field field) {
    if (!geographic) {
      return field.number(TraceChecks.MAX_METRES);
    }
    boolean latitude = field.role() == Role.LATITUDE;
    String text = field.text(" ");
    boolean inParts = field.indexes().size() > 1;
    if (inParts || !Decimals.looksNumeric(text)) {
      double degrees = Angles.parse(text, latitude);
      if (!Double.isNaN(degrees) && !field.lacksPart()) {
        return degrees;
      } else if (inParts) {
        field.refuse(
            "and the columns with it is no " + field.role().key(),
            "Give degrees, minutes and seconds below 60, and "
                + (latitude ? "N or S." : "E or W."));
        return Double.NaN;
      }
    }
    return field.number(latitude ? 90 : 360);
  }

  private Position point(Field field) {
    PointCell cell = PointCell.parse(field.text("")).orElse(null);
    if (cell == null) {
      field.refuse("is not a position", "Write it as POINT(11.5 48.1) or as 48.1, 11.5.");
      return new Position(Double.NaN, Double.NaN);
    }
    boolean swapped =
        geographic
            && cell.form() != PointCell.Form.LABELLED
            && (field.form() != null
                ? "lat-lon".equals(field.form())
                : cell.form() == PointCell.Form.BARE && isLatitudeFirst(field, cell));
    Position at =
        swapped
            ? new Position(cell.second(), cell.first())
            : new Position(cell.first(), cell.second());
    boolean fits =
        geographic
            ? Math.abs(at.x) <= 360
                && Math.abs(at.y) <= 90
                && cell.form() != PointCell.Form.PROJECTED
            : Math.hypot(at.x, at.y) <= TraceChecks.MAX_METRES
                && cell.form() != PointCell.Form.LABELLED;
    if (!fits) {
      field.refuse(geographic ? "is no longitude and latitude" : "is no x and y", sayOrder(field));
      return new Position(Double.NaN, Double.NaN);
    }
    return at;
  }

  /** The header or the origin must show it in the first row. */
  private boolean isLatitudeFirst(Field field, PointCell cell) {
    if (bareLatitudeFirst != null) {
      return bareLatitudeFirst;
    }
    String name = field.header();
    double[] metres = {Double.NaN, Double.NaN};
    if (origin != null) {
      metres[0] = origin.roughDistanceMetres(cell.first(), cell.second());
      metres[1] = origin.roughDistanceMetres(cell.second(), cell.first());
    }
    if (LATITUDE_FIRST.matches(name) != LONGITUDE_FIRST.matches(name)) {
      bareLatitudeFirst = LATITUDE_FIRST.matches(name);
    } else if (NEARER * Math.min(metres[0], metres[1]) < Math.max(metres[0], metres[1])) {
      bareLatitudeFirst = metres[0] < metres[1];
    } else {
      throw table
          .faults()
          .fatal(
              table.line(),
              "the two numbers in column '"
                  + field.header()
                  + "' could be in either order, or metres",
              sayOrder(field));
    }
    return bareLatitudeFirst;
  }

  private static String sayOrder(Field field) {
    return "Say what they are beside 'file': 'columns: {position: {column: "
        + Columns.yaml(field.header())
        + ", order: lat-lon}}', or lon-lat, or x-y for metres.";
  }
}
