package org.hetsim.input.internal;

import java.util.regex.Pattern;

/** Numbers as data files write them. */
public final class Decimals {
  /** The last is Android's mark for a measurement that is unavailable. */
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)|[-—]{1,3}|n/?a|[+-]?nan|null|none|[+-]?inf(inity)?"
              + "|#(n/a|div/0!|value!|num!)|2147483647");

  private Decimals() {}

  /** Returns whether a cell is empty, or holds what loggers write when they have no value. */
  public static boolean isMissing(String text) {
    return MISSING.matcher(TextFile.plain(text)).matches();
  }

  /**
   * Returns the value of digits with an optional sign, decimal point and exponent, and NaN for any
   * other text: also for Infinity, values too large for a double, and Java's 1d and 0x1p3.
   */
  public static double parse(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && ".-+eE".indexOf(c) < 0) {
        return Double.NaN;
      }
    }
    try {
      double value = Double.parseDouble(text);
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Returns whether text is a number with a decimal point or a decimal comma. */
  public static boolean looksNumeric(String text) {
    return !Double.isNaN(parse(TextFile.plain(text).strip().replace(',', '.')));
  }
}
