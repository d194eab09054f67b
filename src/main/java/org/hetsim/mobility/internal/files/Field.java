package org.hetsim.mobility.internal.files;

import static org.hetsim.input.internal.FileFaults.quote;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hetsim.input.internal.ColumnNames;
import org.hetsim.input.internal.Table;
import org.hetsim.input.internal.TextFile;
import org.hetsim.mobility.internal.files.Columns.Column;
import org.hetsim.mobility.internal.files.Columns.Role;
import org.jspecify.annotations.Nullable;

/** The column, or the few columns, of an open table that hold one value in each row. */
final class Field {
  private final Table table;
  private final Role role;
  private final List<Integer> indexes;
  private final @Nullable String form;
  private final Scale.@Nullable Unit stated;
  private Table.@Nullable Quantity quantity;
  private Scale.@Nullable Unit unit;

  Field(Table table, Role role, List<Integer> indexes, @Nullable String form) {
    this.table = table;
    this.role = role;
    this.indexes = indexes;
    this.form = form;
    Scale scale = role.scale();
    stated =
        scale == null
            ? null
            : scale.units().stream()
                .filter(known -> known.symbol().equals(form))
                .findFirst()
                .or(() -> indexes.size() == 1 ? scale.inHeader(header()) : Optional.empty())
                .orElse(null);
  }

  /** Returns the field of one column. */
  static Field at(Table table, Role role, int index) {
    return new Field(table, role, List.of(index), null);
  }

  /** Returns the field that the scenario names for a role, if it names one. */
  static Optional<Field> named(Table table, Columns columns, Role role) {
    return Optional.ofNullable(columns.named().get(role))
        .filter(column -> !column.names().isEmpty())
        .map(
            column ->
                new Field(
                    table,
                    role,
                    column.names().stream().map(name -> index(table, role, name)).toList(),
                    column.form()));
  }

  /** Returns the one column that has such a name, if there is one. */
  static Optional<Field> usual(Table table, Role role, ColumnNames names) {
    return usual(table, role, index -> names.matches(table.header().get(index)));
  }

  /** Returns the one column whose index passes a test, if there is one. */
  static Optional<Field> usual(Table table, Role role, Predicate<Integer> test) {
    List<Integer> matches = IntStream.range(0, table.namedWidth()).boxed().filter(test).toList();
    int index = table.only(matches, role.key(), choose(role));
    return index == Table.ABSENT ? Optional.empty() : Optional.of(at(table, role, index));
  }

  /** Returns the mend for a role that several columns could have. */
  static String choose(Role role) {
    return "Choose one beside 'file', with 'columns: {" + role.key() + ": NAME or NUMBER}'.";
  }

  private static int index(Table table, Role role, String name) {
    int number = Column.number(name);
    int index =
        number > 0
            ? number - 1
            : table.column(
                ColumnNames.given(name), role.key(), "Give the column's number, from 1.");
    if (index == Table.ABSENT || index >= table.namedWidth()) {
      throw table.refuse(
          "there is no column " + quote(name) + ", which 'columns' names as the " + role.key(),
          "Name one of these, or its number from 1: " + table.columnList() + ".");
    }
    return index;
  }

  Role role() {
    return role;
  }

  /** Returns whether the row has an empty cell among the value's parts. */
  boolean lacksPart() {
    return indexes.stream().anyMatch(table::isMissing);
  }

  List<Integer> indexes() {
    return indexes;
  }

  String header() {
    return table.header().get(indexes.get(0));
  }

  /** Returns the unit or the order that the scenario gives. */
  @Nullable String form() {
    return form;
  }

  /** Returns whether the scenario or the header gives the unit. */
  boolean statesUnit() {
    return stated != null;
  }

  /** Returns whether the row has none of the value's parts. */
  boolean isMissing() {
    for (int index : indexes) {
      if (!table.isMissing(index)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the row's cells, joined. */
  String text(String joint) {
    return indexes.size() == 1
        ? TextFile.plain(table.text(indexes.get(0)))
        : indexes.stream()
            .map(index -> TextFile.plain(table.text(index)))
            .collect(Collectors.joining(joint));
  }

  /** Takes the values to be in a unit, unless another is stated. */
  void assume(String symbol) {
    List<Scale.Unit> units = Objects.requireNonNull(role.scale()).units();
    unit = stated != null ? stated : units.get(role.units().indexOf(symbol));
  }

  /**
   * Returns the row's number in the role's usual unit, or NaN after noting a fault.
   *
   * @param limit the greatest magnitude in that unit; the same in each call
   */
  double number(double limit) {
    if (unit == null) {
      assume(role.units().get(0));
    }
    Scale.Unit in = Objects.requireNonNull(unit);
    if (quantity == null) {
      boolean power = role == Role.POWER;
      quantity =
          new Table.Quantity(
              in.symbol().equals("deg") ? "°" : in.symbol(),
              in.name()
                  + (role == Role.LATITUDE ? " north" : role == Role.LONGITUDE ? " east" : ""),
              power
                  ? (in.symbol().startsWith("dB") ? limit : 1e9)
                  : limit / in.toUsual().applyAsDouble(1));
    }
    double written = table.number(indexes.get(0), quantity);
    double value = in.toUsual().applyAsDouble(written);
    if (Double.isFinite(written) && !Double.isFinite(value)) {
      refuse("is no power in " + in.name(), "Remove the rows of cells that do not transmit.");
      return Double.NaN;
    }
    return value;
  }

  /** Notes a fault in the row's value. */
  void refuse(String cause, String mend) {
    table
        .faults()
        .add(table.line(), quote(text(" ")) + " in column " + quote(header()) + " " + cause, mend);
  }
}
