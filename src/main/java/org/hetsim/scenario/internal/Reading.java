package org.hetsim.scenario.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.attribute.internal.ParameterSpec;
import org.hetsim.attribute.internal.Units;
import org.hetsim.mobility.Point;
import org.hetsim.scenario.internal.tree.Origin;
import org.hetsim.scenario.internal.tree.Spelling;
import org.hetsim.scenario.internal.tree.Value;

/**
 * A parameter's value, and how the resolved scenario writes it.
 *
 * @param value of the parameter's type
 */
record Reading(Object value, Value written) {
  private static final Parameter<Double> COORDINATE =
      Parameter.number("coordinate", Dimension.LENGTH, "");

  /**
   * Reads a value as a parameter declares it.
   *
   * @throws BadInputException if it does not fit
   */
  static Reading of(Parameter<?> parameter, Value value, String path, Binding binding) {
    Class<?> type = parameter.type();
    if (type == Point.class) {
      return point(value, path, binding);
    }
    if (type == Point[].class) {
      return points(value, path, binding);
    }
    if (!(value instanceof Value.Scalar scalar)) {
      throw value.refuse(path + " takes one value", "Write it without brackets or nested keys.");
    }
    if (type == Double.class || type == Integer.class || type == Long.class) {
      return number(parameter, scalar, path, binding.units);
    }
    if (type == Path.class) {
      return new Reading(binding.files.frozen(scalar), value);
    }
    String text = scalar.text();
    if (type == Boolean.class) {
      String word = text.toLowerCase(Locale.ROOT);
      if (!word.equals("true") && !word.equals("false")) {
        throw value.refuse(path + ": '" + text + "' is not true or false", "Write one of the two.");
      }
      return new Reading(word.equals("true"), new Value.Scalar(value.origin(), word));
    }
    if (type != String.class) {
      throw value.refuse(
          path + " is declared as a " + type.getSimpleName(),
          "Declare a type that scenarios can hold.");
    }
    List<String> choices = parameter.spec().choices();
    if (!choices.isEmpty() && !choices.contains(text)) {
      throw value.refuse(
          path + ": '" + text + "' is not a choice", Spelling.suggest(text, choices));
    }
    return new Reading(text, value);
  }

  private static Reading number(
      Parameter<?> parameter, Value.Scalar scalar, String path, Units units) {
    ParameterSpec spec = parameter.spec();
    Origin origin = scalar.origin();
    String text = scalar.text();
    if (spec.choices().contains(text)) {
      return new Reading(Double.NaN, scalar);
    }
    if (parameter.type() == Integer.class && spec.name().endsWith("blocks")) {
      // The key names the unit already, so saying it again is harmless.
      text = text.replaceFirst(" *blocks?$", "");
    }
    double number;
    try {
      number = units.parse(text, spec.dimension());
    } catch (Units.UnitException e) {
      String words = spec.choices().isEmpty() ? "" : " Or write " + spec.choices().get(0) + ".";
      throw origin.refuse(path + ": " + e.getMessage(), e.mend() + words);
    }
    if (number < spec.least() || number > spec.greatest()) {
      throw origin.refuse(
          path + ": '" + text + "' is out of range",
          "Keep it within the limits of "
              + spec.rangeText()
              + (spec.dimension() == Dimension.SHARE ? ", or add %." : "."));
    }
    Units.Written written = Units.split(text).orElseThrow();
    Value normal = new Value.Scalar(origin, written.toString());
    if (parameter.type() == Double.class) {
      return new Reading(number, normal);
    }
    if (written.number().stripTrailingZeros().scale() > 0) {
      throw origin.refuse(
          path + ": '" + text + "' is not a whole number", "Leave out the fraction.");
    }
    if (parameter.type() == Long.class) {
      return new Reading(written.number().longValue(), normal);
    }
    return new Reading((int) number, normal);
  }

  private static Reading point(Value value, String path, Binding binding) {
    if (!(value instanceof Value.Sequence list) || list.items().size() != 2) {
      throw value.refuse(
          path + " is not a pair [x, y]",
          "Write it as [100 m, 0 m], with no decimal comma. A node's height has its own key.");
    }
    Reading x = of(COORDINATE, list.items().get(0), path, binding);
    Reading y = of(COORDINATE, list.items().get(1), path, binding);
    return new Reading(
        new Point((Double) x.value, (Double) y.value),
        new Value.Sequence(value.origin(), List.of(x.written, y.written)));
  }

  private static Reading points(Value value, String path, Binding binding) {
    if (!(value instanceof Value.Sequence list) || list.items().isEmpty()) {
      throw value.refuse(
          path + " is not a list of points", "Write it as [[0 m, 0 m], [100 m, 0 m]].");
    }
    List<Reading> points = list.items().stream().map(item -> point(item, path, binding)).toList();
    return new Reading(
        points.stream().map(point -> (Point) point.value).toArray(Point[]::new),
        new Value.Sequence(value.origin(), points.stream().map(Reading::written).toList()));
  }
}
