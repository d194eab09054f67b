package org.hetsim.mobility.internal.files;

import static org.hetsim.input.internal.FileFaults.quote;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.input.internal.Decimals;
import org.hetsim.input.internal.DoubleList;
import org.hetsim.input.internal.FileFaults;
import org.hetsim.input.internal.Table;

/** Gathers SUMO's floating car data (FCD), from XML or CSV, and finds when each node is present. */
final class SumoNodes {
  /** The form of --human-readable-time: days if any, hours, minutes and seconds. */
  private static final Pattern CLOCK =
      Pattern.compile("(?:(\\d{1,4}):)?(\\d\\d):([0-5]\\d):([0-5]\\d(?:\\.\\d+)?)");

  /** SUMO rounds times to two decimals, so a step may seem to differ from the next by this much. */
  private static final double SLACK_SECONDS = 0.011;

  private final FileFaults faults;
  private final TraceChecks checks;
  private final SumoUnits units;
  private final Map<String, Waypoints> nodes = new LinkedHashMap<>();
  private final DoubleList stepsSeconds = new DoubleList();
  private double stepSeconds = Double.NaN;

  SumoNodes(FileFaults faults, SumoUnits units) {
    this.faults = faults;
    this.checks = new TraceChecks(faults);
    this.units = units;
  }

  /** Returns a step's time, or NaN after noting a fault. */
  double seconds(String time, int line) {
    Matcher clock = CLOCK.matcher(time);
    if (!clock.matches()) {
      return checks.number(time, "time", TraceChecks.MAX_SECONDS, line);
    }
    int days = clock.group(1) == null ? 0 : Integer.parseInt(clock.group(1));
    int hours = 24 * days + Integer.parseInt(clock.group(2));
    return 60.0 * (60 * hours + Integer.parseInt(clock.group(3))) + Decimals.parse(clock.group(4));
  }

  /** Sets the time of the samples that follow. */
  void step(double seconds, int line) {
    if (seconds != stepSeconds) {
      stepSeconds = seconds;
      stepsSeconds.add(seconds);
      if (stepsSeconds.size() > 2 * Movement.MAX_POINTS) {
        throw faults.tooMany(line, 2L * Movement.MAX_POINTS, "steps", "Keep a shorter time.");
      }
    }
  }

  /**
   * Adds a sample.
   *
   * @param kind vehicle or person, which may share an id
   * @param metresPerSecond NaN if the trace has no speeds
   */
  void add(String kind, String id, PositionColumns.Position at, double metresPerSecond, int line) {
    if (id.isEmpty() || id.length() > Table.MAX_LABEL_CHARS) {
      faults.add(
          line,
          "the id is missing or too long",
          "Give it an id of 1 to " + Table.MAX_LABEL_CHARS + " characters.");
      return;
    }
    Waypoints node = nodes.computeIfAbsent(kind + " " + id, key -> new Waypoints());
    checks.checkNodes(nodes.size(), line);
    int last = node.size() - 1;
    if (last >= 0 && node.lastSeconds() >= stepSeconds) {
      faults.add(
          line,
          quote(id) + " appears twice in this step, or after a later one",
          "List each node once in a step, and in order of time.");
      return;
    } else if (last >= 0 && node.lastSeconds() == stepsSeconds.get(stepsSeconds.size() - 2)) {
      units.addStep(
          at.x() - node.x(last),
          at.y() - node.y(last),
          stepSeconds - node.lastSeconds(),
          metresPerSecond);
    } else if (last >= 0) {
      checks.countPoints(1, line); // A return takes the room of a point.
    }
    checks.countPoints(1, line);
    units.addPosition(at.x(), at.y());
    node.add(stepSeconds, at.x(), at.y());
  }

  Trace finish() {
    faults.throwIfAny();
    List<Waypoints> points = List.copyOf(nodes.values());
    findStays(points);
    if (points.isEmpty() || !units.areDegrees(faults)) {
      return new Trace(points, null, true);
    }
    GeoExtent extent = new GeoExtent(faults);
    for (Waypoints node : points) {
      for (int i = 0; i < node.size(); i++) {
        extent.add(node.y(i), node.x(i), 0);
      }
    }
    return new Trace(points, extent.centre(), true);
  }

  /** A node stays from one step to the next, unless SUMO left out empty steps between the two. */
  private void findStays(List<Waypoints> points) {
    double[] steps = stepsSeconds.toArray();
    Arrays.sort(steps);
    double periodSeconds = period(steps);
    int breaks = 0;
    for (Waypoints node : points) {
      node.join(node.seconds(0));
      for (int i = 1; i < node.size(); i++) {
        boolean next = after(steps, node.seconds(i - 1)) == node.seconds(i);
        if (next && node.seconds(i) - node.seconds(i - 1) < 1.5 * periodSeconds) {
          node.stayUntil(node.seconds(i));
        } else {
          node.join(node.seconds(i));
          breaks += next ? 1 : 0;
        }
      }
    }
    if (breaks > 0) {
      faults.warn(
          "The steps are "
              + Numbers.fixed(periodSeconds, 2)
              + " s apart, but some are missing, as when SUMO skips empty ones. A node listed on"
              + " both sides is absent in between, "
              + breaks
              + " time(s). If it stays, save the trace as CSV with id, time, x and y.");
    }
  }

  /** Returns the shortest step if all are multiples of it, as SUMO's are; else infinity. */
  private static double period(double[] steps) {
    double period = Double.POSITIVE_INFINITY;
    for (int i = 1; i < steps.length; i++) {
      period = steps[i] > steps[i - 1] ? Math.min(period, steps[i] - steps[i - 1]) : period;
    }
    for (int i = 1; i < steps.length; i++) {
      if (Math.abs(Math.IEEEremainder(steps[i] - steps[i - 1], period)) > SLACK_SECONDS) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return period;
  }

  /** Returns the first step after a time that is not the last. */
  private static double after(double[] steps, double seconds) {
    int found = Arrays.binarySearch(steps, Math.nextUp(seconds));
    return steps[found < 0 ? -found - 1 : found];
  }
}
