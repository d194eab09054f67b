package org.hetsim.cli;

import org.hetsim.attribute.internal.Numbers;
import org.hetsim.study.Result;

/**
 * Writes results for people: shares as percentages, and as many decimals as the interval warrants.
 */
final class Figures {
  private Figures() {}

  /** Returns the mean with its unit, or "-" if there is none. */
  static String mean(Result row) {
    return row.mean().isEmpty() ? "-" : number(row, row.mean().getAsDouble()) + " " + unit(row);
  }

  /** Returns the interval's ends, or nothing if there are none. */
  static String interval(Result row) {
    return row.ciLow().isEmpty() || row.ciHigh().isEmpty()
        ? ""
        : number(row, row.ciLow().getAsDouble()) + " to " + number(row, row.ciHigh().getAsDouble());
  }

  /** Returns the mean with its interval in brackets, without the unit. */
  static String both(Result row) {
    if (row.mean().isEmpty()) {
      return "-";
    }
    return number(row, row.mean().getAsDouble())
        + (interval(row).isEmpty() ? "" : " (" + interval(row) + ")");
  }

  static String unit(Result row) {
    return row.unit().equals("fraction") ? "%" : row.unit();
  }

  private static String number(Result row, double value) {
    double scale = row.unit().equals("fraction") ? 100 : 1;
    double size = Math.abs(row.mean().orElse(0)) * scale;
    boolean small = size > 0 && size < 1 && !row.unit().startsWith("dB");
    return Numbers.fixed(
        value * scale, small ? (int) Math.min(6, 2 - Math.floor(Math.log10(size))) : 2);
  }
}
