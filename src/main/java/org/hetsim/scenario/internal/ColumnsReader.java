package org.hetsim.scenario.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hetsim.mobility.internal.files.Columns;
import org.hetsim.mobility.internal.files.Columns.Column;
import org.hetsim.mobility.internal.files.Columns.Role;
import org.hetsim.scenario.internal.tree.Spelling;
import org.hetsim.scenario.internal.tree.Value;
import org.jspecify.annotations.Nullable;

/** Reads {@code columns}, which stands beside the {@code file} of a site list or a trace. */
final class ColumnsReader {
  private ColumnsReader() {}

  /**
   * Returns what a map of roles says.
   *
   * @param value null if the key is not set
   * @throws org.hetsim.input.BadInputException at the first fault
   */
  static Columns read(@Nullable Value value, String path, List<Role> roles) {
    if (value == null || value instanceof Value.Nothing) {
      return Columns.USUAL;
    }
    if (!(value instanceof Value.Mapping map)) {
      throw value.refuse(
          path + " must be a map",
          "Write, say, {lat: Latitude, lon: 9}: a header, or a number from 1.");
    }
    Map<Role, Column> named = new EnumMap<>(Role.class);
    for (Map.Entry<String, Value> entry : map.entries().entrySet()) {
      String key = entry.getKey();
      Value given = entry.getValue();
      Role role =
          roles.stream()
              .filter(known -> known.keys().contains(key))
              .findFirst()
              .orElseThrow(
                  () ->
                      given.refuse(
                          "unknown key '" + key + "' in " + path,
                          Spelling.suggest(
                              key,
                              roles.stream().flatMap(known -> known.keys().stream()).toList())));
      if (!(given instanceof Value.Nothing)
          && named.put(role, column(given, path + "." + key, role)) != null) {
        throw given.refuse(path + " names the " + role.key() + " twice", "Keep one.");
      }
    }
    Columns columns = new Columns(named);
    check(columns, map, path);
    return columns;
  }

  private static void check(Columns columns, Value.Mapping map, String path) {
    if (columns.has(Role.X) != columns.has(Role.Y)
        || columns.has(Role.LATITUDE) != columns.has(Role.LONGITUDE)
        || Stream.of(Role.X, Role.LATITUDE, Role.POSITION).filter(columns::has).count() > 1) {
      throw map.refuse(
          path + " does not name one position", "Name x and y, or lat and lon, or position.");
    }
    List<String> names =
        columns.named().entrySet().stream()
            .filter(entry -> entry.getKey() != Role.ID)
            .flatMap(entry -> entry.getValue().names().stream())
            .toList();
    if (names.stream().distinct().count() < names.size()) {
      throw map.refuse(
          path + " names one column twice",
          "Give each its own. 'position' names a column that holds both coordinates.");
    }
  }

  private static Column column(Value value, String path, Role role) {
    if (value instanceof Value.Scalar word && word.text().equals("none")) {
      if (role == Role.TIME || role.compareTo(Role.POSITION) <= 0) {
        throw value.refuse(path + " cannot be none", "Name a column, or leave the key out.");
      }
      return new Column(List.of(), null);
    }
    if (!(value instanceof Value.Mapping map)) {
      return new Column(names(value, path, role), null);
    }
    String form = null;
    for (Map.Entry<String, Value> entry : map.entries().entrySet()) {
      String key = entry.getKey();
      List<String> forms =
          key.equals("unit") ? role.units() : key.equals("order") ? role.orders() : List.of();
      String text = entry.getValue() instanceof Value.Scalar scalar ? scalar.text() : "";
      if (key.equals("column")) {
        continue;
      } else if (forms.isEmpty() || form != null) {
        throw entry
            .getValue()
            .refuse(
                "unknown key '" + key + "' in " + path,
                "Beside 'column' it takes "
                    + (role.units().isEmpty() ? "" : "a 'unit' or ")
                    + (role.orders().isEmpty() ? "nothing." : "an 'order'."));
      } else if (!forms.contains(text)) {
        throw entry
            .getValue()
            .refuse(
                path + "." + key + ": '" + text + "' is not a choice",
                Spelling.suggest(text, forms));
      }
      form = text;
    }
    return new Column(names(map.entries().getOrDefault("column", map), path, role), form);
  }

  private static List<String> names(Value value, String path, Role role) {
    List<Value> items = role.hasParts() ? value.items() : List.of(value);
    List<String> names =
        items.stream().map(item -> item instanceof Value.Scalar name ? name.text() : "").toList();
    if (names.isEmpty() || names.stream().anyMatch(String::isBlank)) {
      throw value.refuse(
          path + " names no column",
          "Give a header or a number from 1" + (role.hasParts() ? ", or a list of them." : "."));
    }
    return names;
  }
}
