package org.hetsim.input.internal;

/** Numbers as data files write them. */
public final class Decimals {
  private Decimals() {}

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
