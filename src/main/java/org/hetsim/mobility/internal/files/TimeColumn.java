package org.hetsim.mobility.internal.files;

import static org.hetsim.input.internal.FileFaults.quote;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hetsim.input.internal.ColumnNames;
import org.hetsim.input.internal.Table;
import org.hetsim.mobility.internal.files.Columns.Role;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a tabular trace that say when: a number, a clock, and perhaps a date beside it.
 */
final class TimeColumn {
  private static final String NAME = "(t|time|timestamp|datetime)";
  private static final ColumnNames TIME =
      ColumnNames.matching(NAME + "((in)?(s|sec|secs|seconds)|utc)?|seconds");
  private static final ColumnNames TIME_IN_MILLIS =
      ColumnNames.matching(NAME + "(in)?(ms|millis|milliseconds)");
  private static final ColumnNames OTHER_TIME =
      ColumnNames.matching("(unix|epoch|sim|simulation)(time|timestamp)(s|ms)?|epoch");
  private static final ColumnNames DATE =
      ColumnNames.matching(".*(date|day|datum|fecha|jour).*|data");
  private static final ColumnNames OF_CALENDAR =
      ColumnNames.matching(".*(date|datum|fecha|jour)|(week)?day.*|month|year");
  private static final Pattern TIME_OF_DAY = Pattern.compile("\\d\\d?:\\d.*");

  /** No run lasts three years, so a trace that starts later is in Unix time. */
  static final double LEAST_UNIX_SECONDS = 1e8;

  private static final double DAY_SECONDS = 86_400;

  // Spreadsheets keep a date as the days since 1900; these are about 1995 and 2064.
  private static final double LEAST_SERIAL_DAYS = 35_000;
  private static final double GREATEST_SERIAL_DAYS = 60_000;
  private static final double MAX_SERIAL_SPAN_DAYS = 31;

  private final Table table;
  private final Field time;
  private final @Nullable Field date;
  private final Timestamps timestamps;
  private final DoubleSummaryStatistics times = new DoubleSummaryStatistics();

  /** Columns that may hold the day and are not read as it. They must not change. */
  private final List<Integer> unreadDays;

  private int changedDay = Table.ABSENT;
  private List<String> firstDays = List.of();
  private boolean clock;
  private boolean wholeDates;
  private boolean started;

  TimeColumn(Table table, Columns columns) {
    this.table = table;
    time =
        Field.named(table, columns, Role.TIME)
            .or(() -> Field.usual(table, Role.TIME, TIME))
            .or(() -> Field.usual(table, Role.TIME, TIME_IN_MILLIS))
            .or(() -> Field.usual(table, Role.TIME, OTHER_TIME))
            .or(() -> Field.usual(table, Role.TIME, i -> Timestamps.isDateAndTime(first(i))))
            .or(
                () ->
                    Field.usual(
                        table, Role.TIME, i -> first(i).matches("\\d\\d?:\\d\\d:\\d\\d.{0,10}")))
            .orElseThrow(
                () ->
                    table.refuse(
                        "no column is the time in seconds; the columns are " + table.columnList(),
                        "Name it beside 'file', with 'columns: {time: NAME or NUMBER}'. For"
                            + " places that do not move, use position: {file: ...}."));
    boolean said = columns.mentions(Role.DATE);
    date = (said ? Field.named(table, columns, Role.DATE) : usualDate()).orElse(null);
    unreadDays =
        IntStream.range(0, said || date != null ? 0 : table.namedWidth())
            .filter(i -> !time.indexes().contains(i))
            .filter(i -> isNamed(i, OF_CALENDAR) || Timestamps.isDate(first(i)))
            .boxed()
            .toList();
    timestamps = new Timestamps(table.faults(), (date == null ? time : date).form());
  }

  private String first(int column) {
    return column < table.firstCells().size() ? table.firstCells().get(column) : "";
  }

  private boolean isNamed(int column, ColumnNames names) {
    return names.matches(table.header().get(column));
  }

  /** Returns the date that belongs to a time of day. */
  private Optional<Field> usualDate() {
    if (!TIME_OF_DAY.matcher(first(time.indexes().get(0))).matches()
        && time.indexes().size() == 1
        && !"hhmmss".equals(time.form())) {
      return Optional.empty();
    }
    List<Integer> parts =
        Stream.of("year", "month", "day")
            .map(name -> table.column(ColumnNames.matching(name), name, Field.choose(Role.DATE)))
            .toList();
    return Field.usual(
            table,
            Role.DATE,
            i ->
                isNamed(i, DATE)
                    && (Timestamps.isDate(first(i)) || first(i).matches("(19|20)\\d{6}")))
        .or(
            () ->
                parts.contains(Table.ABSENT)
                    ? Optional.empty()
                    : Optional.of(new Field(table, Role.DATE, parts, null)));
  }

  /** Returns the row's time in seconds, or NaN after noting a fault. */
  double read() {
    String text = text();
    if (!started) {
      start(text);
    }
    for (int i = 0; i < unreadDays.size() && changedDay == Table.ABSENT; i++) {
      changedDay =
          table.text(unreadDays.get(i)).equals(firstDays.get(i)) ? Table.ABSENT : unreadDays.get(i);
    }
    double seconds;
    if (date == null || wholeDates) {
      seconds =
          clock ? timestamps.seconds(text, table.line()) : time.number(TraceChecks.MAX_SECONDS);
    } else {
      // A spreadsheet gives a date the time 00:00.
      String day = date.text("-").replaceFirst("[T ]00:00(:00)?$", "");
      seconds =
          clock
              ? timestamps.seconds(day + " " + text, table.line())
              : timestamps.seconds(day + " 00:00:00", table.line()) + time.number(DAY_SECONDS);
    }
    if (!Double.isNaN(seconds)) {
      times.accept(seconds);
    }
    return seconds;
  }

  private String text() {
    String text = time.text(":");
    if (time.indexes().size() > 1) {
      return text.replaceAll(":(?=\\d(?!\\d))", ":0");
    } else if ("hhmmss".equals(time.form())) {
      return ("00000" + text).replaceFirst("^0*(\\d\\d)(\\d\\d)(\\d\\d(?:[.,]\\d+)?)$", "$1:$2:$3");
    }
    return text;
  }

  private void start(String text) {
    started = true;
    clock = Timestamps.resembles(text);
    wholeDates = Timestamps.isDateAndTime(text);
    firstDays = unreadDays.stream().map(table::text).toList();
    // Unix time has had 13 digits in milliseconds since 2001.
    boolean millis = text.matches("[1-9]\\d{12}([.,]\\d*)?");
    time.assume(millis || TIME_IN_MILLIS.isIn(List.of(time.header())) ? "ms" : "s");
    if (date != null && !clock && !time.statesUnit()) {
      throw table
          .faults()
          .fatal(
              table.line(),
              quote(text) + " beside a date may be seconds since midnight, or hhmmss",
              "Say which in 'columns': 'time: {column: "
                  + Columns.yaml(time.header())
                  + ", unit: s}', or with 'order: hhmmss' for the unit.");
    }
  }

  /** Returns whether the times come from a clock, as dates or times of day. */
  boolean isDated() {
    return clock || date != null;
  }

  /** Ends the reading, and returns the time that is the trace's 0. */
  double finish() {
    double startSeconds = times.getMin();
    if (changedDay != Table.ABSENT && !wholeDates && times.getMax() < DAY_SECONDS) {
      String name = table.header().get(changedDay);
      table
          .faults()
          .add(
              table.headerLine(),
              "the column " + quote(name) + " changes, so the times may be of different days",
              "If they are, add 'columns: {date: "
                  + Columns.yaml(name)
                  + "}' beside 'file'. If they are not, add 'columns: {date: none}'.");
    } else if (!isDated()
        && startSeconds > LEAST_SERIAL_DAYS
        && startSeconds < GREATEST_SERIAL_DAYS
        && times.getMax() - startSeconds < MAX_SERIAL_SPAN_DAYS
        && !time.statesUnit()) {
      table
          .faults()
          .add(
              table.headerLine(),
              "times such as " + startSeconds + " may be seconds, or a spreadsheet's dates in days",
              "Name the column time_s if they are seconds, or save dates as 2024-05-31 14:30:00.");
    }
    return isDated() || startSeconds >= LEAST_UNIX_SECONDS ? startSeconds : 0;
  }
}
