package org.hetsim.study.internal.store;

import java.util.List;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.attribute.internal.Units;
import org.hetsim.scenario.internal.Sweep;
import org.hetsim.scenario.internal.tree.YamlWriter;
import org.jspecify.annotations.Nullable;

/**
 * A swept path.
 *
 * @param unit null when the cells are text
 * @param written the same in the scenario's unit, such as km/h, where that is another
 */
public record SweptAxis(
    String path, @Nullable String unit, List<String> cells, @Nullable SweptAxis written) {
  static SweptAxis of(Sweep.Axis axis) {
    List<Units.Written> values =
        axis.values().stream()
            .flatMap(value -> Units.split(YamlWriter.line(value)).stream())
            .toList();
    List<String> units = values.stream().map(Units.Written::unit).distinct().toList();
    boolean other =
        axis.unit() != null
            && units.size() == 1
            && !units.get(0).isEmpty()
            && !units.get(0).equals(axis.unit());
    List<String> numbers =
        values.stream().map(value -> Numbers.text(value.number().doubleValue())).toList();
    return new SweptAxis(
        axis.path(),
        axis.unit(),
        axis.cells(),
        other ? new SweptAxis(axis.path(), units.get(0), numbers, null) : null);
  }

  /** Returns one of its cells with its unit, for people. */
  public String withUnit(String cell) {
    return (cell + " " + (unit == null || unit.equals("fraction") ? "" : unit)).strip();
  }
}
