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
    if (size < 1e10 && size == Math.rint(size)) {
      return Long.toString((long) value);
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
    String plain = Long.toString(digits);
    StringBuilder text = new StringBuilder(value < 0 ? "-" : "");
    int point = plain.length() - decimals;
    if (point <= 0) {
      return text.append("0.").append("0".repeat(-point)).append(plain).toString();
    }
    return text.append(plain, 0, point)
        .append(decimals > 0 ? "." : "")
        .append(plain, point, plain.length())
        .toString();
  }

  /** Returns the value with a fixed number of decimals, for people to read. */
  public static String fixed(double value, int decimals) {
    return new BigDecimal(value)
        .setScale(decimals, java.math.RoundingMode.HALF_EVEN)
        .toPlainString();
  }
}
