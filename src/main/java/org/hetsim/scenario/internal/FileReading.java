package org.hetsim.scenario.internal;

import java.util.List;
import org.hetsim.attribute.Parameter;
import org.hetsim.channel.internal.MsiPattern;
import org.hetsim.mobility.Trajectory;
import org.hetsim.mobility.internal.files.Columns;
import org.hetsim.scenario.internal.tree.Value;

/** Reads the parameters of built-in models whose value is what a file holds. */
final class FileReading {
  private static final List<Class<?>> TYPES =
      List.of(Trajectory[].class, MsiPattern.class, Columns.class);

  private FileReading() {}

  static boolean takes(Parameter<?> parameter) {
    return TYPES.contains(parameter.type());
  }

  /**
   * Reads a value in a model's map.
   *
   * @throws org.hetsim.input.BadInputException if it or its file is faulty
   */
  static Reading of(Parameter<?> parameter, Value value, Section model) {
    if (parameter.type() == Columns.class) {
      return new Reading(traceColumns(model), value);
    }
    String path = model.path(parameter.name());
    if (!(value instanceof Value.Scalar name)) {
      throw value.refuse(path + " takes one value", "Write the file's name.");
    }
    Binding binding = model.binding;
    if (parameter.type() == MsiPattern.class) {
      MsiPattern pattern = binding.files.pattern(name);
      pattern.warnings().forEach(text -> binding.warnOfFile(path, name.text(), text));
      return new Reading(pattern, value);
    }
    InputFiles.Traced traced = binding.files.tracks(name, traceColumns(model), binding.origin);
    traced.warnings().forEach(text -> binding.warnOfFile(path, name.text(), text));
    return new Reading(traced.tracks().toArray(new Trajectory[0]), value);
  }

  private static Columns traceColumns(Section model) {
    return ColumnsReader.read(
        model.given().entries().get("columns"), model.path("columns"), Columns.Role.ofTraces());
  }
}
