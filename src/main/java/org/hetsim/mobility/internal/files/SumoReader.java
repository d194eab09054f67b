package org.hetsim.mobility.internal.files;

import static org.hetsim.input.internal.FileFaults.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hetsim.input.internal.Decimals;
import org.hetsim.input.internal.FileFaults;
import org.hetsim.input.internal.Table;

/** Reads the vehicles and persons of SUMO's floating car data (FCD). */
final class SumoReader {
  /** The form of --human-readable-time: days if any, hours, minutes and seconds. */
  private static final Pattern CLOCK =
      Pattern.compile("(?:(\\d{1,4}):)?(\\d\\d):([0-5]\\d):([0-5]\\d(?:\\.\\d+)?)");

  private final XmlCursor xml;
  private final FileFaults faults;
  private final TraceChecks checks;
  private final SumoUnits units;
  private final Map<String, Waypoints> nodes = new LinkedHashMap<>();
  private double stepSeconds = Double.NEGATIVE_INFINITY;
  private double previousStepSeconds;

  SumoReader(XmlCursor xml) {
    this.xml = xml;
    this.faults = xml.faults();
    this.checks = new TraceChecks(faults);
    this.units = new SumoUnits(xml.prologue());
  }

  Trace read() {
    while (xml.nextChild(1)) {
      if (xml.name().equals("timestep")) {
        readStep();
      } else if (!xml.name().equals("metadata")) {
        refuseElement("timestep");
      }
    }
    xml.finish();
    faults.throwIfAny();
    List<Waypoints> points = List.copyOf(nodes.values());
    if (points.isEmpty() || !units.areDegrees(faults)) {
      return new Trace(points, null);
    }
    GeoExtent extent = new GeoExtent(faults);
    for (Waypoints node : points) {
      for (int i = 0; i < node.size(); i++) {
        extent.add(node.y(i), node.x(i), 0);
      }
    }
    return new Trace(points, extent.centre());
  }

  private void readStep() {
    String time = xml.attribute("time");
    double seconds = seconds(time);
    if (seconds <= stepSeconds) {
      faults.add(
          xml.line(),
          "the time " + time + " is not after that of the step before",
          "Put the steps in order of time, each once.");
    }
    if (!(seconds > stepSeconds)) {
      return;
    }
    previousStepSeconds = stepSeconds;
    stepSeconds = seconds;
    // A passenger may be written inside its vehicle.
    for (int step = xml.depth(); xml.nextDescendant(step); ) {
      if (xml.name().equals("vehicle") || xml.name().equals("person")) {
        readSample();
      } else if (xml.depth() == step + 1 && !xml.name().equals("container")) {
        refuseElement("vehicle or person");
      }
    }
  }

  private void readSample() {
    int line = xml.line();
    String id = xml.attribute("id");
    double x = checks.number(xml.attribute("x"), "x", TraceChecks.MAX_METRES, line);
    double y = checks.number(xml.attribute("y"), "y", TraceChecks.MAX_METRES, line);
    if (id.isEmpty() || id.length() > Table.MAX_LABEL_CHARS) {
      faults.add(
          line,
          "the id is missing or too long",
          "Give it an id of 1 to " + Table.MAX_LABEL_CHARS + " characters.");
      return;
    }
    // A vehicle and a person may share an id.
    Waypoints node = nodes.computeIfAbsent(xml.name() + " " + id, key -> new Waypoints());
    checks.checkNodes(nodes.size(), line);
    int last = node.size() - 1;
    if (last >= 0 && node.lastSeconds() == stepSeconds) {
      faults.add(line, quote(id) + " appears twice in this step", "Remove one of the two.");
      return;
    } else if (last >= 0 && node.lastSeconds() == previousStepSeconds) {
      node.stayUntil(stepSeconds);
      double speed = Decimals.parse(xml.attribute("speed"));
      units.addStep(x - node.x(last), y - node.y(last), stepSeconds - previousStepSeconds, speed);
    } else {
      node.join(stepSeconds);
      checks.countPoints(last >= 0 ? 1 : 0, line); // A return takes the room of a point.
    }
    checks.countPoints(1, line);
    units.addPosition(x, y);
    node.add(stepSeconds, x, y);
  }

  private double seconds(String time) {
    Matcher clock = CLOCK.matcher(time);
    if (!clock.matches()) {
      return checks.number(time, "time", TraceChecks.MAX_SECONDS, xml.line());
    }
    int days = clock.group(1) == null ? 0 : Integer.parseInt(clock.group(1));
    int hours = 24 * days + Integer.parseInt(clock.group(2));
    return 60.0 * (60 * hours + Integer.parseInt(clock.group(3))) + Decimals.parse(clock.group(4));
  }

  private void refuseElement(String expected) {
    faults.add(
        xml.line(),
        "expected a " + expected + " element, not " + quote(xml.name()),
        "Correct its name, or remove it.");
  }
}
