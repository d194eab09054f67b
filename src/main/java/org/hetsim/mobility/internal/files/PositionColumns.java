package org.hetsim.mobility.internal.files;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.hetsim.input.internal.ColumnNames;
import org.hetsim.input.internal.Table;

/** The two columns of a site list or a CSV trace that say where something is. */
final class PositionColumns {
  private static final String IN_METRES = "((in)?(m|metres|meters))?";
  private static final String IN_DEGREES = "((in)?(deg|degrees)|dd|wgs84)?";
  private static final ColumnNames X = ColumnNames.matching(axis("x", "easting"));
  private static final ColumnNames Y = ColumnNames.matching(axis("y", "northing"));
  private static final ColumnNames X_WITH_UNIT = ColumnNames.matching(".*(m|metres|meters)");
  private static final ColumnNames LATITUDE =
      ColumnNames.matching("(gps)?(lat|latitude)" + IN_DEGREES);
  private static final ColumnNames LONGITUDE =
      ColumnNames.matching("(gps)?(lon|long|lng|longitude)" + IN_DEGREES);
  private static final Table.Quantity METRES =
      new Table.Quantity("m", "metres", TraceChecks.MAX_METRES);
  private static final Table.Quantity NORTH = new Table.Quantity("°", "degrees north", 90);
  private static final Table.Quantity EAST = new Table.Quantity("°", "degrees east", 360);

  /** Metres, or a longitude as x and a latitude as y. */
  record Position(double x, double y) {}

  private final Table table;
  private final boolean geographic;
  private final int xColumn;
  private final int yColumn;
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();

  PositionColumns(Table table) {
    this.table = table;
    this.geographic = hasDegrees(table.header());
    String mend = "Rename or remove the columns that hetsim should not use.";
    if (geographic && hasMetres(table.header())) {
      throw table
          .faults()
          .fatal(table.headerLine(), "there are both x and y, and latitude and longitude", mend);
    }
    this.xColumn = table.column(geographic ? LONGITUDE : X, geographic ? "longitude" : "x", mend);
    this.yColumn = table.column(geographic ? LATITUDE : Y, geographic ? "latitude" : "y", mend);
  }

  static boolean areIn(List<String> header) {
    return hasMetres(header) || hasDegrees(header);
  }

  /** Returns whether the positions are longitudes and latitudes. */
  boolean geographic() {
    return geographic;
  }

  /** Returns whether the header says what unit the positions have. */
  boolean statesUnit() {
    return geographic || X_WITH_UNIT.isIn(List.of(table.header().get(xColumn)));
  }

  /** Returns whether the row has no position, and counts it if so. Half of one is a fault. */
  boolean skips() {
    boolean missing = table.isMissing(xColumn) && table.isMissing(yColumn);
    if (missing) {
      table.faults().skip(table.line(), "row(s) with no position", "");
    }
    return missing;
  }

  /** Returns the row's position, or nothing after noting a fault. */
  Optional<Position> read() {
    double x = table.number(xColumn, geographic ? EAST : METRES);
    double y = table.number(yColumn, geographic ? NORTH : METRES);
    if (Double.isNaN(x) || Double.isNaN(y)) {
      return Optional.empty();
    }
    xs.accept(x);
    ys.accept(y);
    return Optional.of(new Position(x, y));
  }

  /** Ends the reading. Map programs export longitude and latitude under the names X and Y. */
  void finish() {
    if (!statesUnit() && Math.abs(ys.getMin()) <= 90 && TraceDoubts.looksLikeDegrees(xs, ys)) {
      throw table
          .faults()
          .fatal(
              table.headerLine(),
              "all positions lie within 1 of each other, so x and y look like degrees",
              "Name the columns lon and lat if they are degrees, or x_m and y_m if they are"
                  + " metres.");
    }
  }

  private static boolean hasMetres(List<String> header) {
    return X.isIn(header) && Y.isIn(header);
  }

  private static boolean hasDegrees(List<String> header) {
    return LATITUDE.isIn(header) && LONGITUDE.isIn(header);
  }

  private static String axis(String letter, String word) {
    String qualifier = "(pos|position|coord|coordinate)?";
    return "(" + qualifier + letter + qualifier + "|" + word + ")" + IN_METRES;
  }
}
