package org.hetsim.study.internal.text;

import java.io.IOException;
import java.io.Writer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.hetsim.attribute.internal.Numbers;

/**
 * Writes result tables. Text that a spreadsheet would take for a formula gets a leading apostrophe.
 */
public final class Csv {
  private static final String RISKY_STARTS = "=+-@\t\r'";

  private final CSVPrinter printer;
  private final Writer out;
  private final StringBuilder cells = new StringBuilder();
  private boolean rowStarted;

  /** Writes to a stream, which the caller closes. */
  public Csv(Writer out) throws IOException {
    this.out = out;
    printer = new CSVPrinter(out, CSVFormat.RFC4180.builder().setRecordSeparator('\n').get());
  }

  /** Undoes {@link #text}'s guard. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") ? cell.substring(1) : cell;
  }

  /** Adds cells of text. */
  public Csv text(String... texts) throws IOException {
    for (String cell : texts) {
      printer.print(
          !cell.isEmpty() && RISKY_STARTS.indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell);
      rowStarted = true;
    }
    return this;
  }

  /** Adds numbers. One that is not finite leaves its cell empty. */
  public Csv numbers(double... values) throws IOException {
    cells.setLength(0);
    for (double value : values) {
      if (rowStarted) {
        Numbers.append(cells.append(','), value);
      } else {
        number(Numbers.text(value));
      }
    }
    out.append(cells);
    return this;
  }

  /** Adds a number that is already written out. */
  public Csv number(String digits) throws IOException {
    if (rowStarted) {
      // A number never needs quotes, and skipping the printer's checks is most of a large table's
      // time.
      out.append(',').append(digits);
    } else {
      printer.print(digits);
      rowStarted = true;
    }
    return this;
  }

  /** Ends the row. */
  public void end() throws IOException {
    printer.println();
    rowStarted = false;
  }
}
