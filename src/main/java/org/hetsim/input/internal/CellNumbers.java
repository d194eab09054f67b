package org.hetsim.input.internal;

import static org.hetsim.input.internal.FileFaults.quote;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the numbers of one table, which all have the same decimal mark. A value such as 1,250 may
 * hold a thousands separator instead, so it stands only if some other value shows the mark.
 */
final class CellNumbers {
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([ ',.])\\d{3}(?:\\1\\d{3}){0,4}(?:(?!\\1)[.,]\\d+)?");

  private final FileFaults faults;
  private final char delimiter;
  private char mark;
  private int markLine;
  private boolean markIsCertain;
  private String doubtful = "";
  private int doubtfulLine;

  CellNumbers(FileFaults faults, char delimiter) {
    this.faults = faults;
    this.delimiter = delimiter;
  }

  /** Returns a cell's value, or NaN after noting a fault. */
  double read(String cell, String column, Table.Quantity quantity, int line) {
    String text = ungrouped(withoutUnit(TextFile.plain(cell), quantity.unit()));
    double value = Decimals.parse(text.replace(',', '.'));
    if (Double.isNaN(value)) {
      faults.add(
          line,
          cell.isEmpty()
              ? "the cell in column " + quote(column) + " is empty"
              : quote(cell) + " in column " + quote(column) + " is not a number",
          "Write a number in " + quantity.unitName() + ", such as 12.5, or remove the row.");
    } else if (Math.abs(value) > quantity.maxMagnitude()) {
      long limit = (long) quantity.maxMagnitude();
      faults.add(
          line,
          quote(cell) + " in column " + quote(column) + " is outside -" + limit + " to " + limit,
          "Check that this is the right column and that it is in " + quantity.unitName() + ".");
    } else if (agreesOnMark(text, quantity, line)) {
      return value;
    }
    return Double.NaN;
  }

  /** Notes a fault if the whole table left the decimal mark in doubt. */
  void finish() {
    // A point is a thousands separator only in the locales that part cells with semicolons.
    if (doubtfulLine > 0 && !markIsCertain && (mark == ',' || delimiter == ';')) {
      faults.add(
          doubtfulLine,
          quote(doubtful) + " may have a decimal mark or a thousands separator",
          "Save without thousands separators; or, if these are decimals, write " + doubtful + "0.");
    }
  }

  private boolean agreesOnMark(String text, Table.Quantity quantity, int line) {
    char used = text.indexOf(',') >= 0 ? ',' : '.';
    if (text.indexOf(used) < 0) {
      return true;
    } else if (markLine == 0) {
      mark = used;
      markLine = line;
    } else if (used != mark) {
      faults.add(
          line,
          quote(text)
              + " has '"
              + used
              + "' where a number on line "
              + markLine
              + " has '"
              + mark
              + "'",
          "Use one decimal mark throughout, and no thousands separators.");
      return false;
    }
    if (markIsCertain
        || quantity.maxMagnitude() < 1000
        || !MAYBE_THOUSANDS.matcher(text).matches()) {
      markIsCertain = true;
    } else if (doubtfulLine == 0) {
      doubtful = text;
      doubtfulLine = line;
    }
    return true;
  }

  private static String withoutUnit(String text, String unit) {
    int end = text.length() - unit.length();
    return text.regionMatches(true, end, unit, 0, unit.length()) && !text.endsWith("M")
        ? text.substring(0, end).strip()
        : text;
  }

  /** Drops the separators from 1 250, 1,250.5 and 1.250.000, which can be read in only one way. */
  private static String ungrouped(String text) {
    Matcher grouped = GROUPED.matcher(text);
    return grouped.matches() && !MAYBE_THOUSANDS.matcher(text).matches()
        ? text.replace(grouped.group(1), "")
        : text;
  }
}
