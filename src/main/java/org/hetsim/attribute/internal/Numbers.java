package org.hetsim.attribute.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers the same way in every locale and on every JDK. */
public final class Numbers {
  private static final int DIGITS = 10;

  private Numbers() {}

  /**
   * Returns ten significant digits without trailing zeros; nothing for a value that is not finite.
   */
  public static String text(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    double size = Math.abs(value);
    if (size == 0) {
      return "0";
    }
    if (size < 1e-9 || size >= 1e10) {
      return new BigDecimal(value).round(new MathContext(DIGITS)).stripTrailingZeros().toString();
    }
    // Result files hold millions of numbers, and this is many times as fast as rounding decimals.
    int decimals = DIGITS - 1 - (int) Math.floor(Math.log10(size));
    long digits = Math.round(size * Math.pow(10, decimals));
    while (decimals > 0 && digits % 10 == 0) {
      digits /= 10;
      decimals--;
    }
    return BigDecimal.valueOf(value < 0 ? -digits : digits, decimals).toPlainString();
  }

  /** Returns the value with a fixed number of decimals, for people to read. */
  public static String fixed(double value, int decimals) {
    return new BigDecimal(value)
        .setScale(decimals, java.math.RoundingMode.HALF_EVEN)
        .toPlainString();
  }
}
