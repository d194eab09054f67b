package org.hetsim.scenario.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.attribute.internal.Units;
import org.hetsim.input.BadInputException;
import org.hetsim.input.Fault;
import org.hetsim.scenario.internal.tree.Origin;
import org.hetsim.scenario.internal.tree.Value;
import org.hetsim.scenario.internal.tree.YamlWriter;
import org.jspecify.annotations.Nullable;

/** The grid of a {@code sweep}. The last path runs fastest. */
public record Sweep(List<Sweep.Axis> axes) {
  static final int MOST_CASES = 10_000;

  /**
   * One swept path, or several that take the same values.
   *
   * @param cells each value as result files show it
   * @param unit the unit of the cells if they are all numbers; null if they are text
   */
  public record Axis(
      List<String> paths, List<Value> values, List<String> cells, @Nullable String unit) {
    /** Returns the path that names the column. */
    public String path() {
      return paths.get(0);
    }
  }

  /** Splits a key of the sweep into its paths, at each comma that is not in a node's name. */
  static List<String> paths(String key, Value.Mapping tree) {
    List<String> paths = new ArrayList<>();
    int start = 0;
    for (int comma = key.indexOf(','); comma >= 0; comma = key.indexOf(',', comma + 1)) {
      String rest = key.substring(start).stripLeading();
      if (key.length() - rest.length() + nodePathLength(rest, tree) <= comma) {
        paths.add(key.substring(start, comma).strip());
        start = comma + 1;
      }
    }
    paths.add(paths.isEmpty() ? key : key.substring(start).strip());
    return paths;
  }

  /** Returns how much of a path is the path of a node; 0 if it starts with none. */
  private static int nodePathLength(String path, Value.Mapping tree) {
    String[] parts = path.split("\\.", 2);
    if (parts.length < 2) {
      return 0;
    }
    return tree.entries(parts[0]).keySet().stream()
        .filter(parts[1]::startsWith)
        .mapToInt(name -> parts[0].length() + 1 + name.length())
        .max()
        .orElse(0);
  }

  /** Returns the key under which a scenario sweeps a path, alone or linked with others. */
  static Optional<String> keyOf(String path, Value.Mapping tree) {
    return tree.entries("sweep").keySet().stream()
        .filter(key -> key.equals(path) || paths(key, tree).contains(path))
        .findFirst();
  }

  static Sweep read(Section root) {
    List<Axis> axes = new ArrayList<>();
    if (!root.has("sweep")) {
      return new Sweep(axes);
    }

    double points = 1;
    for (Assignment axis : root.section("sweep").assignments()) {
      List<String> paths = paths(axis.path(), root.given());
      List<Dimension> dimensions = dimensions(paths.get(0), root.binding.catalog);
      Optional<List<Value>> values = root.binding.attempt(() -> values(axis, dimensions));
      if (values.isPresent()) {
        points *= values.get().size();
        if (points > MOST_CASES) {
          root.binding.add(tooMany(axis.value().origin()));
          return new Sweep(List.of());
        }
        axes.add(axis(paths, values.get(), dimensions));
      }
    }
    return new Sweep(axes);
  }

  static Fault tooMany(Origin origin) {
    return origin.fault(
        "the sweep's points times the variants pass the limit of " + MOST_CASES,
        "Use coarser steps, or split the study.");
  }

  /** Returns what a path's values may measure. Watts become dBm, unless the key is a wattage. */
  private static List<Dimension> dimensions(String path, Catalog catalog) {
    String key = path.substring(path.lastIndexOf('.') + 1);
    boolean drawn =
        catalog.declares(key, Dimension.WATTAGE) && !catalog.declares(key, Dimension.POWER);
    return Arrays.stream(Dimension.values())
        .filter(dimension -> !drawn || dimension != Dimension.POWER)
        .toList();
  }

  private static List<Value> values(Assignment axis, List<Dimension> dimensions) {
    Origin origin = axis.value().origin();
    if (axis.value() instanceof Value.Sequence list && !list.items().isEmpty()) {
      return list.items();
    }
    if (!(axis.value() instanceof Value.Mapping range)
        || !range.entries().keySet().equals(Set.of("from", "to", "step"))) {
      throw origin.refuse(
          "sweep: '" + axis.path() + "' has no values",
          "Give a list, or exactly {from, to, step}.");
    }
    List<Units.Written> ends = new ArrayList<>();
    for (String key : List.of("from", "to", "step")) {
      String text = YamlWriter.line(Objects.requireNonNull(range.entries().get(key)));
      ends.add(
          Units.split(text)
              .orElseThrow(
                  () ->
                      origin.refuse(
                          "sweep: '" + text + "' is not a finite number", "Write a quantity.")));
    }
    List<Units.Written> same = inOneUnit(ends, dimensions, origin);
    BigDecimal from = same.get(0).number();
    BigDecimal step = same.get(2).number();
    double steps = same.get(1).number().subtract(from).doubleValue() / step.doubleValue();
    if (step.signum() == 0 || steps < 0) {
      throw origin.refuse(
          "sweep: the step does not lead from 'from' to 'to'", "Change the step's size or sign.");
    }
    if (steps >= MOST_CASES) {
      throw new BadInputException(List.of(tooMany(origin)));
    }
    List<Value> values = new ArrayList<>();
    for (int i = 0; i <= steps + 1e-9; i++) {
      BigDecimal number = from.add(step.multiply(BigDecimal.valueOf(i)));
      values.add(
          new Value.Scalar(origin, new Units.Written(number, same.get(0).unit()).toString()));
    }
    return values;
  }

  private static List<Units.Written> inOneUnit(
      List<Units.Written> ends, List<Dimension> dimensions, Origin origin) {
    String unit = ends.get(0).unit();
    String stepUnit = ends.get(2).unit();
    if (unit.equals(ends.get(1).unit())
        && (unit.equals(stepUnit) || (unit.startsWith("dB") && stepUnit.equals("dB")))) {
      return ends;
    }
    Dimension dimension =
        dimensionOf(ends.stream().map(Units.Written::toString).toList(), dimensions)
            .filter(found -> found != Dimension.POWER)
            .orElseThrow(
                () ->
                    origin.refuse(
                        "sweep: from, to and step have units that do not go together",
                        "Give all three the same unit."));
    return ends.stream()
        .map(
            end ->
                new Units.Written(
                    new BigDecimal(number(end.toString(), dimension)), dimension.unit()))
        .toList();
  }

  private static Axis axis(List<String> paths, List<Value> values, List<Dimension> dimensions) {
    List<String> texts = values.stream().map(YamlWriter::line).toList();
    Optional<Dimension> dimension = dimensionOf(texts, dimensions);
    if (dimension.isPresent()) {
      String unit = dimension.get() == Dimension.SHARE ? "fraction" : dimension.get().unit();
      return new Axis(
          paths, values, texts.stream().map(text -> number(text, dimension.get())).toList(), unit);
    }
    for (String unit : List.of("blocks", "subblocks")) {
      List<Units.Written> counts =
          texts.stream()
              .flatMap(text -> Units.split(text).stream())
              .filter(count -> unit.equals(count.unit()))
              .toList();
      if (counts.size() == texts.size()) {
        return new Axis(
            paths,
            values,
            counts.stream().map(count -> Numbers.text(count.number().doubleValue())).toList(),
            unit);
      }
    }
    return new Axis(paths, values, texts, null);
  }

  private static String number(String text, Dimension dimension) {
    return Numbers.text(Units.plain().parse(text, dimension));
  }

  private static Optional<Dimension> dimensionOf(List<String> texts, List<Dimension> dimensions) {
    return dimensions.stream()
        .filter(
            dimension -> texts.stream().allMatch(text -> Units.plain().accepts(text, dimension)))
        .findFirst();
  }

  /** Returns the number of points. */
  public int points() {
    return axes.stream().mapToInt(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
  }

  /** Returns a point's place along each axis. */
  public int[] places(int point) {
    int[] places = new int[axes.size()];
    int rest = point;
    for (int a = places.length - 1; a >= 0; a--) {
      places[a] = rest % axes.get(a).values().size();
      rest /= axes.get(a).values().size();
    }
    return places;
  }

  List<Assignment> assignments(int point) {
    int[] places = places(point);
    List<Assignment> all = new ArrayList<>();
    for (int a = 0; a < places.length; a++) {
      for (String path : axes.get(a).paths()) {
        all.add(new Assignment(path, axes.get(a).values().get(places[a])));
      }
    }
    return all;
  }
}
