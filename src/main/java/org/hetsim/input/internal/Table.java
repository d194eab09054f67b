package org.hetsim.input.internal;

import static org.hetsim.input.internal.FileFaults.quote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A CSV or TSV table, read row by row. It finds the separator and the header, passes over titles
 * and empty rows, and notes each bad row in the file's faults, which it throws after the last row.
 */
public final class Table {
  /** The index of a column that the table does not have. */
  public static final int ABSENT = -1;

  /** The most characters in a name, such as a user's. */
  public static final int MAX_LABEL_CHARS = 100;

  static final int MAX_ROW_CHARS = 1_000_000;

  private static final int MAX_LISTED_COLUMNS = 30;
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?totals?:?");
  private static final Pattern STATISTIC =
      Pattern.compile("(?i)(sum|mean|average|avg|median|min|max):?");

  /**
   * What a column of numbers holds.
   *
   * @param unit the symbol that may follow each value
   * @param unitName the unit as messages name it
   * @param maxMagnitude the greatest value, and the negative of the least
   */
  public record Quantity(String unit, String unitName, double maxMagnitude) {}

  private final TextStream text;
  private final FileFaults faults;
  private final TableLayout layout;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private final CellNumbers numbers;
  private final int namedWidth;
  private List<String> cells = List.of();
  private int line;
  private List<String> firstRow = List.of();

  private Table(TextStream text, TableLayout layout) {
    this.text = text;
    this.faults = text.faults();
    this.layout = layout;
    this.numbers = new CellNumbers(faults, layout.delimiter());
    this.namedWidth = filledWidth(layout.header());
    for (int i = 0; i < layout.linesAbove(); i++) {
      text.nextLine();
    }
    try {
      this.parser = TableLayout.format(layout.delimiter()).parse(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    this.records = parser.iterator();
  }

  /** Opens the table under the line whose cells pass a test; without one, nothing is consumed. */
  public static Optional<Table> find(TextStream text, Predicate<List<String>> isHeader) {
    return TableLayout.find(text.head(), isHeader, text.faults()).map(at -> new Table(text, at));
  }

  /** Opens a single column that has no header; messages call it by the given name. */
  public static Table headless(TextStream text, String name) {
    return new Table(text, new TableLayout(0, ',', List.of(name)));
  }

  /** Returns the names of the columns. */
  public List<String> header() {
    return layout.header();
  }

  /** Returns the line of the header. */
  public int headerLine() {
    return layout.linesAbove();
  }

  /** Returns the faults found in the file so far. */
  public FileFaults faults() {
    return faults;
  }

  /** Returns the names of the columns for use in a message. */
  public String columnList() {
    return listed(header());
  }

  /** Returns a column's index or {@link #ABSENT}. Several matches are refused with the mend. */
  public int column(ColumnNames names, String role, String mend) {
    List<Integer> matches = names.indexesIn(header());
    if (matches.size() > 1) {
      String listed = listed(matches.stream().map(header()::get).toList());
      throw faults.fatal(
          headerLine(), "several columns could be the " + role + ": " + listed, mend);
    }
    return matches.isEmpty() ? ABSENT : matches.get(0);
  }

  /** Moves to the next well-formed row. At the end it throws any faults, or returns false. */
  public boolean next() {
    while (readRow()) {
      if (isData()) {
        return true;
      }
    }
    numbers.finish();
    faults.throwIfAny();
    return false;
  }

  /** Returns the line on which the row starts. */
  public int line() {
    return line;
  }

  /** Returns a cell of the row, without the spaces around it. */
  public String text(int column) {
    return cells.get(column);
  }

  /** Returns a cell that names something, and notes a fault if it cannot be a name. */
  public String label(int column) {
    String label = text(column);
    if (label.length() > MAX_LABEL_CHARS || label.indexOf('\n') >= 0) {
      faults.add(
          line,
          quote(label) + " spans lines or has more than " + MAX_LABEL_CHARS + " characters",
          "Look for an unclosed quote, or use a shorter name.");
    }
    return label;
  }

  /** Returns a cell's number, or NaN after noting a fault. */
  public double number(int column, Quantity quantity) {
    return numbers.read(text(column), header().get(column), quantity, line);
  }

  private boolean readRow() {
    line = layout.linesAbove() + (int) parser.getCurrentLineNumber() + 1;
    text.startItem(line, MAX_ROW_CHARS);
    try {
      if (!records.hasNext()) {
        return false;
      }
    } catch (UncheckedIOException e) {
      throw faults.fatal(
          line,
          "a quoted cell is not closed, or has text after its closing quote",
          "Put quotes around the whole cell, and write a quote inside it twice.");
    }
    String[] values = records.next().values();
    for (int i = 0; i < values.length; i++) {
      values[i] = TextFile.trim(values[i]);
    }
    cells = List.of(values);
    return true;
  }

  private boolean isData() {
    int filled = filledWidth(cells);
    if (filled == 0 || (filled == 1 && cells.get(0).startsWith("# "))) {
      return false;
    }
    if (firstRow.isEmpty()) {
      firstRow = cells;
    }
    int width = header().size();
    // Spare separators at the end pass only if each row has them: in one row they may mean that a
    // decimal comma has pushed the cells along.
    boolean tooWide = filled > width || cells.size() > Math.max(width, firstRow.size());
    if (cells.equals(header())) {
      faults.add(line, "the header appears again", "Keep one table, with one header, in a file.");
    } else if (tooWide || cells.size() < namedWidth) {
      faults.add(
          line,
          "the row has "
              + cells.size()
              + (cells.size() == 1 ? " cell" : " cells")
              + ", not "
              + width,
          tooWide && layout.delimiter() == ','
              ? "Give each column a name in a header. Decimal commas need quotes, or semicolons"
                  + " between cells."
              : "Give the row one cell for each column, or remove it.");
    } else if (width > 1 && cells.get(0).startsWith("#") != firstRow.get(0).startsWith("#")) {
      throw faults.fatal(
          line,
          "some rows start with '#' and some do not",
          "Remove the rows that are comments or errors, and the '#' from the others.");
    } else if (isSummary()) {
      faults.add(line, "the row " + quote(cells.get(0)) + " looks like a summary", "Remove it.");
    } else {
      return true;
    }
    return false;
  }

  /** Returns whether the row is a spreadsheet's total, which would pass for one more sample. */
  private boolean isSummary() {
    String first = cells.get(0);
    return TOTAL.matcher(first).matches()
        || (STATISTIC.matcher(first).matches() && Decimals.looksNumeric(firstRow.get(0)));
  }

  private static int filledWidth(List<String> cells) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  private static String listed(List<String> names) {
    return names.stream()
        .limit(MAX_LISTED_COLUMNS)
        .map(FileFaults::quote)
        .collect(Collectors.joining(", "));
  }
}
