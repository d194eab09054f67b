package org.hetsim.mobility.internal.files;

import static org.hetsim.input.internal.FileFaults.quote;

import org.hetsim.input.internal.Decimals;
import org.hetsim.input.internal.FileFaults;

/** The limits and the form of numbers that all trace formats share. */
final class TraceChecks {
  /** The greatest coordinate in metres or speed in metres per second. */
  static final double MAX_METRES = 1e9;

  /** The greatest time: Unix time in seconds is below it, and in milliseconds above. */
  static final double MAX_SECONDS = 1e10;

  private final FileFaults faults;
  private int points;

  TraceChecks(FileFaults faults) {
    this.faults = faults;
  }

  void countPoints(int count, int line) {
    points += count;
    if (points > Movement.MAX_POINTS) {
      throw faults.tooMany(
          line,
          Movement.MAX_POINTS,
          "points",
          "Keep a shorter time, fewer nodes or fewer samples.");
    }
  }

  void checkNodes(int nodes, int line) {
    if (nodes > Movement.MAX_NODES) {
      throw faults.tooMany(line, Movement.MAX_NODES, "nodes", "Keep the nodes near your cells.");
    }
  }

  /** Returns a number within the limit on either side of 0, or NaN after noting a fault. */
  double number(String text, String role, double limit, int line) {
    double value = Decimals.parse(text);
    if (Double.isNaN(value)) {
      faults.add(
          line,
          text.isEmpty()
              ? "the " + role + " is missing"
              : "the " + role + " " + quote(text) + " is not a number",
          text.contains(",")
              ? "This format needs a decimal point, not a comma."
              : "Write a number such as 12.5.");
    } else if (Math.abs(value) > limit) {
      faults.add(
          line,
          "the "
              + role
              + " "
              + quote(text)
              + " is outside -"
              + (long) limit
              + " to "
              + (long) limit,
          "Check the value and its unit.");
      return Double.NaN;
    }
    return value;
  }
}
