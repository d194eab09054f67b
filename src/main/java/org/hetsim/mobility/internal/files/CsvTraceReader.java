package org.hetsim.mobility.internal.files;

import static org.hetsim.input.internal.FileFaults.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hetsim.input.internal.ColumnNames;
import org.hetsim.input.internal.DoubleList;
import org.hetsim.input.internal.FileFaults;
import org.hetsim.input.internal.Table;
import org.hetsim.input.internal.TextFile;
import org.hetsim.input.internal.TextStream;

/** Reads a table with a time, a position and perhaps a node's id in each row. */
final class CsvTraceReader {
  private static final ColumnNames TIME =
      ColumnNames.matching("(t|time|timestamp|datetime)((in)?(s|sec|secs|seconds)|utc)?|seconds");
  private static final ColumnNames ID =
      ColumnNames.matching("id|(node|user|ue|vehicle|veh|person|device|track)(id|name|no|number)?");
  private static final Pattern OTHER_ID = Pattern.compile("(?i:name|.*[ _.-]id)|.*[a-z]I[dD]");
  private static final Table.Quantity SECONDS =
      new Table.Quantity("s", "seconds", TraceChecks.MAX_SECONDS);

  /** No run lasts three years, so a trace that starts later is in Unix time. */
  private static final double LEAST_UNIX_SECONDS = 1e8;

  // Spreadsheets keep a date as the days since 1900; these are about 1995 and 2064.
  private static final double LEAST_SERIAL_DAYS = 35_000;
  private static final double GREATEST_SERIAL_DAYS = 60_000;
  private static final double MAX_SERIAL_SPAN_DAYS = 31;
  private static final ColumnNames IN_SECONDS = ColumnNames.matching(".*(s|sec)");

  private record Node(Waypoints points, DoubleList lines) {}

  private final Table table;
  private final FileFaults faults;
  private final TraceChecks checks;
  private final Timestamps timestamps;
  private final PositionColumns positions;
  private final int timeColumn;
  private final int idColumn;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private boolean dated;
  private double startSeconds = Double.POSITIVE_INFINITY;
  private double endSeconds = Double.NEGATIVE_INFINITY;

  private CsvTraceReader(Table table) {
    this.table = table;
    this.faults = table.faults();
    this.checks = new TraceChecks(faults);
    this.timestamps = new Timestamps(faults);
    this.positions = new PositionColumns(table);
    String mend = "Rename or remove the columns that hetsim should not use.";
    this.timeColumn = table.column(TIME, "time", mend);
    this.idColumn = table.column(ID, "node's id", mend);
  }

  /** Returns a reader if the text has a header with coordinates. */
  static Optional<CsvTraceReader> open(TextStream text) {
    return Table.find(text, PositionColumns::areIn).map(CsvTraceReader::new);
  }

  Trace read() {
    checkHeader();
    for (boolean first = true; table.next(); first = false) {
      dated = first ? Timestamps.resembles(table.text(timeColumn)) : dated;
      readRow();
    }
    refuseSerialDates();
    GeoOrigin centre = positions.finish();
    nodes.values().forEach(this::finish);
    List<Waypoints> points = nodes.values().stream().map(Node::points).toList();
    return new Trace(points, centre);
  }

  private void checkHeader() {
    if (timeColumn == Table.ABSENT) {
      throw faults.fatal(
          table.headerLine(),
          "no column is the time in seconds; the columns are " + table.columnList(),
          "Name it time. For places that do not move, use position: {file: ...}.");
    }
    for (String name : table.header()) {
      if (idColumn == Table.ABSENT && OTHER_ID.matcher(name).matches()) {
        throw faults.fatal(
            table.headerLine(),
            "the column " + quote(name) + " may or may not tell nodes apart",
            "Rename it to id if it does, or remove it if all rows are of one node.");
      }
    }
  }

  private void refuseSerialDates() {
    if (startSeconds > LEAST_SERIAL_DAYS
        && startSeconds < GREATEST_SERIAL_DAYS
        && endSeconds - startSeconds < MAX_SERIAL_SPAN_DAYS
        && !IN_SECONDS.isIn(List.of(table.header().get(timeColumn)))) {
      faults.add(
          table.headerLine(),
          "times such as " + startSeconds + " may be seconds, or a spreadsheet's dates in days",
          "Name the column time_s if they are seconds, or save dates as 2024-05-31 14:30:00.");
    }
  }

  private void readRow() {
    int line = table.line();
    double seconds =
        dated
            ? timestamps.seconds(TextFile.plain(table.text(timeColumn)), line)
            : table.number(timeColumn, SECONDS);
    Optional<PositionColumns.Position> position = positions.read();
    String id = idColumn == Table.ABSENT ? "only" : table.label(idColumn);
    if (id.isEmpty()) {
      faults.add(line, "the row has no id", "Name the node in each row.");
    } else if (position.isPresent() && !Double.isNaN(seconds)) {
      Node node = nodes.computeIfAbsent(id, key -> new Node(new Waypoints(), new DoubleList()));
      checks.checkNodes(nodes.size(), line);
      checks.countPoints(1, line);
      // Without ids, a time that goes back may be the start of another node.
      if (idColumn == Table.ABSENT
          && node.points.size() > 0
          && seconds < node.points.lastSeconds()) {
        faults.add(
            line,
            "the time goes back",
            "Sort the rows by time, or add a column named id if they are of several nodes.");
      }
      node.points.add(seconds, position.get().x(), position.get().y());
      node.lines.add(line);
      startSeconds = Math.min(startSeconds, seconds);
      endSeconds = Math.max(endSeconds, seconds);
    }
  }

  private void finish(Node node) {
    Waypoints points = node.points;
    int[] rows = points.sortByTime();
    for (int i = 1; i < points.size(); i++) {
      boolean moved = points.x(i) != points.x(i - 1) || points.y(i) != points.y(i - 1);
      if (moved && points.seconds(i) == points.seconds(i - 1)) {
        faults.add(
            (int) node.lines.get(rows[i]),
            "line "
                + (int) node.lines.get(rows[i - 1])
                + " puts this node elsewhere at the same time",
            "Give each node its own value in a column named id, and each row of a node its own"
                + " time.");
      }
    }
    if (dated || startSeconds >= LEAST_UNIX_SECONDS) {
      points.countFrom(startSeconds);
    }
    if (idColumn != Table.ABSENT) {
      points.join(points.seconds(0));
      points.stayUntil(points.lastSeconds());
    }
  }
}
