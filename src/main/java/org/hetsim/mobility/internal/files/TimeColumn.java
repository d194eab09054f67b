package org.hetsim.mobility.internal.files;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hetsim.input.internal.ColumnNames;
import org.hetsim.input.internal.Table;
import org.hetsim.input.internal.TextFile;

/** The column of a CSV trace that says when: in seconds, milliseconds, dates or times of day. */
final class TimeColumn {
  private static final String NAME = "(t|time|timestamp|datetime)";
  private static final ColumnNames TIME =
      ColumnNames.matching(NAME + "((in)?(s|sec|secs|seconds)|utc)?|seconds");
  private static final ColumnNames TIME_IN_MILLIS =
      ColumnNames.matching(NAME + "(in)?(ms|millis|milliseconds)");
  private static final ColumnNames IN_SECONDS = ColumnNames.matching(".*(s|sec)");
  private static final Table.Quantity SECONDS =
      new Table.Quantity("s", "seconds", TraceChecks.MAX_SECONDS);
  private static final Table.Quantity MILLIS =
      new Table.Quantity("ms", "milliseconds", 1000 * TraceChecks.MAX_SECONDS);

  /** No run lasts three years, so a trace that starts later is in Unix time. */
  private static final double LEAST_UNIX_SECONDS = 1e8;

  // Spreadsheets keep a date as the days since 1900; these are about 1995 and 2064.
  private static final double LEAST_SERIAL_DAYS = 35_000;
  private static final double GREATEST_SERIAL_DAYS = 60_000;
  private static final double MAX_SERIAL_SPAN_DAYS = 31;

  private final Table table;
  private final int column;
  private final Timestamps timestamps;
  private final DoubleSummaryStatistics times = new DoubleSummaryStatistics();
  private boolean inMillis;
  private boolean dated;
  private boolean started;

  TimeColumn(Table table) {
    this.table = table;
    this.timestamps = new Timestamps(table.faults());
    this.inMillis = !TIME.isIn(table.header());
    this.column =
        table.column(
            inMillis ? TIME_IN_MILLIS : TIME,
            "time",
            "Rename or remove the columns that hetsim should not use.");
    if (column == Table.ABSENT) {
      throw table
          .faults()
          .fatal(
              table.headerLine(),
              "no column is the time in seconds; the columns are " + table.columnList(),
              "Name it time, or time_ms. For places that do not move, use position: {file: ...}.");
    }
  }

  /** Returns the row's time in seconds, or NaN after noting a fault. */
  double read() {
    String text = TextFile.plain(table.text(column));
    if (!started) {
      started = true;
      dated = Timestamps.resembles(text);
      // Unix time has had 13 digits in milliseconds since 2001.
      inMillis |= text.matches("[1-9]\\d{12}([.,]\\d*)?");
    }
    double seconds;
    if (dated) {
      seconds = timestamps.seconds(text, table.line());
    } else {
      seconds = inMillis ? table.number(column, MILLIS) / 1000 : table.number(column, SECONDS);
    }
    if (!Double.isNaN(seconds)) {
      times.accept(seconds);
    }
    return seconds;
  }

  /** Returns whether the times come from a clock, as dates or times of day. */
  boolean isDated() {
    return dated;
  }

  /** Ends the reading, and returns the time that is the trace's 0. */
  double finish() {
    double startSeconds = times.getMin();
    if (startSeconds > LEAST_SERIAL_DAYS
        && startSeconds < GREATEST_SERIAL_DAYS
        && times.getMax() - startSeconds < MAX_SERIAL_SPAN_DAYS
        && !IN_SECONDS.isIn(List.of(table.header().get(column)))) {
      table
          .faults()
          .add(
              table.headerLine(),
              "times such as " + startSeconds + " may be seconds, or a spreadsheet's dates in days",
              "Name the column time_s if they are seconds, or save dates as 2024-05-31 14:30:00.");
    }
    return dated || startSeconds >= LEAST_UNIX_SECONDS ? startSeconds : 0;
  }
}
