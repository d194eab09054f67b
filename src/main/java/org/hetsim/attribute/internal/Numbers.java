package org.hetsim.attribute.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers the same way in every locale and on every JDK. */
public final class Numbers {
  private static final int DIGITS = 10;
  private static final int ROOM = 24;

  private Numbers() {}

  /**
   * Returns ten significant digits without trailing zeros; nothing for a value that is not finite.
   */
  public static String text(double value) {
    StringBuilder text = new StringBuilder();
    append(text, value);
    return text.toString();
  }

  /** Appends a value's {@link #text}. */
  public static void append(StringBuilder text, double value) {
    if (!Double.isFinite(value)) {
      return;
    }
    double size = Math.abs(value);
    if (size < 1e10 && size == Math.rint(size)) {
      text.append((long) value);
      return;
    }
    if (size < 1e-9 || size >= 1e10) {
      text.append(new BigDecimal(value).round(new MathContext(DIGITS)).stripTrailingZeros());
      return;
    }
    // Result files hold millions of numbers, and this is many times as fast as rounding decimals.
    int decimals = DIGITS - 1 - (int) Math.floor(Math.log10(size));
    long digits = Math.round(size * Math.pow(10, decimals));
    while (decimals > 0 && digits % 10 == 0) {
      digits /= 10;
      decimals--;
    }
    char[] room = new char[ROOM];
    int at = ROOM;
    for (int place = 0; digits > 0 || place <= decimals; place++, digits /= 10) {
      if (place == decimals && place > 0) {
        room[--at] = '.';
      }
      room[--at] = (char) ('0' + digits % 10);
    }
    if (value < 0) {
      room[--at] = '-';
    }
    text.append(room, at, ROOM - at);
  }

  /** Returns the value with a fixed number of decimals, for people to read. */
  public static String fixed(double value, int decimals) {
    return new BigDecimal(value)
        .setScale(decimals, java.math.RoundingMode.HALF_EVEN)
        .toPlainString();
  }
}
