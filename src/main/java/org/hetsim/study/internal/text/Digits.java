package org.hetsim.study.internal.text;

import java.util.OptionalDouble;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.study.Result;

/** Writes results for people, with shares in per cent. */
public final class Digits {
  private static final int USUAL_DECIMALS = 2;
  private static final int MOST_DECIMALS = 6;

  private Digits() {}

  /** Returns the unit in which a stored one is shown. */
  public static String unit(String stored) {
    return stored.equals("fraction") ? "%" : stored;
  }

  /** Returns the unit of a difference between two values. */
  public static String differenceUnit(String stored) {
    return switch (stored) {
      case "fraction" -> "percentage points";
      case "dBm" -> "dB";
      default -> stored;
    };
  }

  /** Converts a stored value to the unit shown. What does not exist becomes NaN. */
  public static double shown(OptionalDouble value, String storedUnit) {
    return value.orElse(Double.NaN) * (storedUnit.equals("fraction") ? 100 : 1);
  }

  /** Returns the mean with its unit, or a dash. */
  public static String withUnit(Result row) {
    return row.mean().isEmpty() ? mean(row) : (mean(row) + " " + unit(row.unit())).strip();
  }

  /** Returns the mean with its interval in brackets. */
  public static String withInterval(Result row) {
    return mean(row) + (interval(row).isEmpty() ? "" : " (" + interval(row) + ")");
  }

  /** Returns the mean, or a dash. */
  public static String mean(Result row) {
    return text(row, row.mean());
  }

  /** Returns the interval's ends, or nothing. */
  public static String interval(Result row) {
    boolean known = row.ciLow().isPresent() && row.ciHigh().isPresent();
    return known ? text(row, row.ciLow()) + " to " + text(row, row.ciHigh()) : "";
  }

  /** Returns a share in per cent. */
  public static String percent(double share) {
    return Numbers.text(100 * share) + " %";
  }

  /** Returns a value that a user gave, with all its digits and its unit. */
  public static String exact(double value, String storedUnit) {
    return (Numbers.text(shown(OptionalDouble.of(value), storedUnit)) + " " + unit(storedUnit))
        .strip();
  }

  /** Two decimals, or three significant digits of a mean below 1. */
  private static String text(Result row, OptionalDouble value) {
    double shown = shown(value, row.unit());
    if (!Double.isFinite(shown)) {
      return "-";
    }
    int decimals = USUAL_DECIMALS;
    double size = row.unit().startsWith("dB") ? 0 : Math.abs(shown(row.mean(), row.unit()));
    for (; size > 0 && size < 1 && decimals < MOST_DECIMALS; size *= 10) {
      decimals++;
    }
    return Numbers.fixed(shown, decimals);
  }
}
