package org.hetsim.mobility.internal.files;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hetsim.input.internal.FileFaults;
import org.hetsim.input.internal.TextFile;
import org.hetsim.input.internal.TextStream;

/** Reads the Tcl commands of an ns-2 movement file. */
final class Ns2Reader {
  private static final Pattern START = Pattern.compile("\\$(node_\\(|ns_?\\s+at\\s|god_\\s)");
  private static final Pattern TIMED =
      Pattern.compile("\\$ns_?\\s+at\\s+(\\S+)\\s+(?:\"([^\"]*)\"|\\{([^}]*)})");
  private static final Pattern COMMAND =
      Pattern.compile(
          "\\\\?\\$node_\\((\\d{1,9})\\)\\s+"
              + "(?:set\\s+([XYZ])_\\s+(\\S+)|setdest\\s+(\\S+)\\s+(\\S+)\\s+(\\S+)"
              + "(?:\\s+(\\S+))?)");

  /** The setdest generator also writes hop counts for ns-2's routing oracle. */
  private static final Pattern ORACLE =
      Pattern.compile("\\$god_\\s+set-dist(\\s+\\d+){3}|set\\s+god_\\s+\\[God instance]");

  private final TextStream text;
  private final FileFaults faults;
  private final TraceChecks checks;
  private final NavigableMap<Integer, Ns2Node> nodes = new TreeMap<>();

  /** DisasterArea's export also has four numbers: x, y, the speed and a status of 0, 1 or 2. */
  private boolean surelySpatial;

  private int firstSpatialLine;

  Ns2Reader(TextStream text) {
    this.text = text;
    this.faults = text.faults();
    this.checks = new TraceChecks(faults);
  }

  static boolean recognises(String line) {
    return START.matcher(line).lookingAt();
  }

  Trace read() {
    for (String line = text.nextLine(); line != null; line = text.nextLine()) {
      int comment = line.indexOf('#');
      String code =
          withoutSemicolon(TextFile.plain(comment < 0 ? line : line.substring(0, comment)));
      if (!code.isEmpty()) {
        readStatement(code);
      }
    }
    if (firstSpatialLine > 0 && !surelySpatial) {
      faults.add(
          firstSpatialLine,
          "the four numbers may be x, y, z and speed, or DisasterArea's x, y, speed and status",
          "For the first, add a line such as $node_(0) set Z_ 0. For DisasterArea, give"
              + " BonnMotion's own .movements file.");
    }
    faults.throwIfAny();
    List<Waypoints> points = new ArrayList<>();
    while (!nodes.isEmpty()) {
      points.add(nodes.remove(nodes.firstKey()).play());
    }
    return new Trace(points, null, false);
  }

  private void readStatement(String code) {
    Matcher timed = TIMED.matcher(code);
    boolean isTimed = timed.matches();
    String body = isTimed ? withoutSemicolon(timed.group(timed.group(2) != null ? 2 : 3)) : code;
    Matcher command = COMMAND.matcher(body);
    if (command.matches()) {
      Ns2Node node = nodes.computeIfAbsent(Integer.valueOf(command.group(1)), n -> new Ns2Node());
      checks.checkNodes(nodes.size(), text.line());
      if (isTimed || command.group(2) == null) {
        schedule(node, isTimed ? notNegative(timed.group(1), "time") : 0, command);
      } else {
        place(node, command.group(2), coordinate(command.group(3)));
      }
    } else if (!ORACLE.matcher(body).matches()) {
      faults.add(
          text.line(),
          FileFaults.quote(code) + " is not an ns-2 movement command",
          "Write $node_(0) set X_ 10.0 or $ns_ at 2.0 \"$node_(0) setdest X Y SPEED\", or start"
              + " the line with #.");
    }
  }

  private void place(Ns2Node node, String axis, double metres) {
    if (axis.equals("Z")) {
      surelySpatial = true;
      node.startAtHeight(metres);
    } else if (!Double.isNaN(metres) && !node.start(axis.equals("X"), metres)) {
      faults.add(
          text.line(),
          "the node already has another starting " + axis + "_",
          "Remove one of the two lines, or give this one a time with $ns_ at.");
    }
  }

  private void schedule(Ns2Node node, double seconds, Matcher command) {
    checks.countPoints(2, text.line());
    String axis = command.group(2);
    if (axis == null) {
      boolean spatial = command.group(7) != null;
      double speed = notNegative(command.group(spatial ? 7 : 6), "speed");
      if (spatial) {
        firstSpatialLine = firstSpatialLine == 0 ? text.line() : firstSpatialLine;
        surelySpatial |= speed != 0 && speed != 1 && speed != 2;
        node.climb(coordinate(command.group(6)));
      }
      node.move(seconds, coordinate(command.group(4)), coordinate(command.group(5)), speed);
      return;
    }
    double metres = coordinate(command.group(3));
    if (!axis.equals("Z")) {
      node.jump(seconds, axis.equals("X"), metres);
    }
  }

  private double coordinate(String word) {
    return checks.number(word, "coordinate", TraceChecks.MAX_METRES, text.line());
  }

  private double notNegative(String word, String role) {
    double value = checks.number(word, role, TraceChecks.MAX_SECONDS, text.line());
    if (value < 0) {
      faults.add(text.line(), "the " + role + " " + word + " is negative", "Write 0 or more.");
    }
    return value;
  }

  private static String withoutSemicolon(String code) {
    String stripped = code.strip();
    return stripped.endsWith(";") ? stripped.substring(0, stripped.length() - 1).strip() : stripped;
  }
}
