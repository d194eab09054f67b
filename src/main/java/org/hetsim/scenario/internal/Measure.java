package org.hetsim.scenario.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.scenario.internal.tree.Spelling;

/**
 * A result that a scenario refers to, as {@code NODE.METRIC} or {@code NODE.METRIC.p5}.
 *
 * @param node a node or group of the scenario
 * @param percentile over single users; 0 for the mean
 */
public record Measure(String node, String metric, int percentile) {
  /** Results hold the percentiles that are multiples of this. */
  public static final int PERCENTILE_STEP = 5;

  private static final Pattern PERCENTILE =
      Pattern.compile("(.*)\\.p([1-9]\\d{0,2})", Pattern.DOTALL);

  /** A measure with the values that it can take. */
  record Found(Measure measure, Metric.Kind kind) {
    /** Reads a value of the measure, in the unit of the results. */
    Optional<Double> value(Section section, String key) {
      Parameter<Double> parameter = Parameter.number(key, dimension(), "");
      return read(section, parameter.within(kind.clamp(-1e15), kind.clamp(1e15)));
    }

    /** Reads a difference between two values, in the unit of the results. */
    Optional<Double> difference(Section section, String key, String help) {
      Dimension dimension = dimension() == Dimension.POWER ? Dimension.RATIO : dimension();
      return read(section, Parameter.number(key, dimension, help).within(1e-9, 100 * scale()));
    }

    private Optional<Double> read(Section section, Parameter<Double> parameter) {
      return section.find(parameter).map(value -> value / scale());
    }

    /** Scenarios are read in bit/s, and results are in Mbit/s. */
    private double scale() {
      return kind == Metric.Kind.BIT_RATE ? 1e6 : 1;
    }

    private Dimension dimension() {
      return switch (kind) {
        case DB, DB_SIZE -> Dimension.RATIO;
        case DBM -> Dimension.POWER;
        case RATE -> Dimension.NUMBER;
        case BIT_RATE -> Dimension.BIT_RATE;
        case SECONDS -> Dimension.TIME;
        case EVENTS, TIME_SHARE, RELATIVE, RELATIVE_SIZE -> Dimension.SHARE;
      };
    }
  }

  /** Looks a path up in all cases, and reports it at a key if none has it. */
  static Optional<Found> find(
      String written, List<NetworkSpec> cases, Section section, String key) {
    Matcher match = PERCENTILE.matcher(written);
    String path = match.matches() ? match.group(1) : written;
    int percentile = match.matches() ? Integer.parseInt(match.group(2)) : 0;
    Set<String> known = new LinkedHashSet<>();
    for (NetworkSpec spec : cases) {
      for (Group group : spec.groups()) {
        for (Metric metric : Metric.of(spec, group)) {
          String name = group.name() + "." + metric.key();
          known.add(name);
          if (path.equals(name) || path.equals(group.role().section() + "." + name)) {
            if (percentile > 0
                && (group.role().isCell()
                    || percentile >= 100
                    || percentile % PERCENTILE_STEP != 0)) {
              section.fault(
                  key,
                  "there is no percentile '" + written + "'",
                  "Users have p5, p10 and so on up to p95; cells have none.");
              return Optional.empty();
            }
            return Optional.of(
                new Found(new Measure(group.name(), metric.key(), percentile), metric.kind()));
          }
        }
      }
    }
    section.fault(key, "there is no metric '" + path + "'", Spelling.suggest(path, known));
    return Optional.empty();
  }

  /** Returns it without the node, such as {@code bitrate.p5}. */
  public String statistic() {
    return percentile == 0 ? metric : metric + ".p" + percentile;
  }

  @Override
  public String toString() {
    return node + "." + statistic();
  }
}
