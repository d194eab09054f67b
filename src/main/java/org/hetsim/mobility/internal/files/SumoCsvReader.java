package org.hetsim.mobility.internal.files;

import java.util.List;
import java.util.stream.Stream;
import org.hetsim.input.internal.ColumnNames;
import org.hetsim.input.internal.Decimals;
import org.hetsim.input.internal.Table;

/** Reads SUMO's floating car data as a table, with columns such as timestep_time and vehicle_x. */
final class SumoCsvReader {
  private static final ColumnNames TIME = ColumnNames.matching("timesteptime");
  private static final List<String> KINDS = List.of("vehicle", "person");
  private static final Table.Quantity COORDINATE =
      new Table.Quantity("", "metres or degrees", TraceChecks.MAX_METRES);

  /** The columns of vehicles or of persons. */
  private record Kind(String name, int id, int x, int y, int speed) {}

  private final Table table;
  private final int timeColumn;
  private final List<Kind> kinds;
  private final SumoNodes nodes;

  SumoCsvReader(Table table) {
    this.table = table;
    timeColumn = column("timesteptime");
    kinds =
        KINDS.stream()
            .filter(kind -> has(kind, table.header()))
            .map(
                kind ->
                    new Kind(
                        kind,
                        column(kind + "id"),
                        column(kind + "x"),
                        column(kind + "y"),
                        column(kind + "speed")))
            .toList();
    nodes =
        new SumoNodes(
            table.faults(),
            new SumoUnits(
                "", "Name the columns id, time, and x_m and y_m for metres or lon and lat."));
  }

  static boolean isHeader(List<String> header) {
    return TIME.isIn(header) && KINDS.stream().anyMatch(kind -> has(kind, header));
  }

  Trace read() {
    while (table.next()) {
      double seconds = nodes.seconds(table.text(timeColumn).replace(',', '.'), table.line());
      if (!Double.isNaN(seconds)) {
        nodes.step(seconds, table.line());
        kinds.forEach(this::readSample);
      }
    }
    return nodes.finish();
  }

  /** An empty step has a row of its time alone, and a person's row has no vehicle. */
  private void readSample(Kind kind) {
    if (table.text(kind.id).isEmpty() && table.isMissing(kind.x)) {
      return;
    }
    nodes.add(
        kind.name,
        table.text(kind.id),
        new PositionColumns.Position(
            table.number(kind.x, COORDINATE), table.number(kind.y, COORDINATE)),
        kind.speed == Table.ABSENT
            ? Double.NaN
            : Decimals.parse(table.text(kind.speed).replace(',', '.')),
        table.line());
  }

  private int column(String name) {
    return table.column(ColumnNames.matching(name), name, "Keep one of them.");
  }

  private static boolean has(String kind, List<String> header) {
    return Stream.of("id", "x", "y").allMatch(key -> ColumnNames.matching(kind + key).isIn(header));
  }
}
