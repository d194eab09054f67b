package org.hetsim.input.internal;

import static org.hetsim.input.internal.FileFaults.quote;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hetsim.input.BadInputException;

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

  private final FileFaults faults;
  private final TableLayout layout;
  private final Rows rows;
  private final CellNumbers numbers;
  private final int namedWidth;
  private final List<String> firstCells;
  private List<String> cells = List.of();
  private int line;
  private List<String> firstRow = List.of();

  /** A row that is too short is a fault only once another follows it. */
  private int shortLine;

  private int shortWidth;

  private Table(TextStream text, TableLayout layout) {
    this.faults = text.faults();
    this.layout = layout;
    this.numbers = new CellNumbers(faults, layout.delimiter());
    this.namedWidth = filledWidth(layout.header());
    this.firstCells = layout.firstRow(text.head());
    this.rows = new Rows(text, layout);
  }

  /** Opens the table under the line whose cells pass a test; without one, nothing is consumed. */
  public static Optional<Table> find(TextStream text, Predicate<List<String>> isHeader) {
    return TableLayout.find(text.head(), isHeader, text.faults()).map(at -> new Table(text, at));
  }

  /** As {@link #find}, for cells that only blanks part. */
  public static Optional<Table> findSpaced(TextStream text, Predicate<List<String>> isHeader) {
    return TableLayout.findSpaced(text.head(), isHeader).map(at -> new Table(text, at));
  }

  /** Opens a table, with or without a header, that has values in a column counted from 1. */
  public static Optional<Table> findByNumber(TextStream text, int number) {
    return NumberedColumns.find(text.head(), number).map(at -> new Table(text, at));
  }

  /**
   * Opens the table, with or without a header, of the first row that passes a test. Lines above a
   * table without a header are counted in a warning, since they may be spoilt rows.
   *
   * @param suits tests the header and that row
   */
  public static Optional<Table> findByRow(
      TextStream text,
      Predicate<List<String>> isRow,
      BiPredicate<List<String>, List<String>> suits) {
    List<String> lines = text.head();
    Optional<TableLayout> found =
        RowSearch.find(lines, isRow).filter(at -> suits.test(at.header(), at.firstRow(lines)));
    for (int i = 0;
        found.isPresent() && found.get().isNumbered() && i < found.get().linesAbove();
        i++) {
      if (!lines.get(i).matches("[#%].*|[\\s,;|]*")) {
        text.faults().skip(i + 1, "line(s) above the first row", "");
      }
    }
    return found.map(at -> new Table(text, at));
  }

  /** As {@link #findByRow}, for a format that is known to have other lines above its rows. */
  public static Optional<Table> findKnown(TextStream text, Predicate<List<String>> isRow) {
    return RowSearch.find(text.head(), isRow).map(at -> new Table(text, at));
  }

  /** Opens a single column that has no header; messages call it by the given name. */
  public static Table headless(TextStream text, String name) {
    return new Table(text, new TableLayout(0, ',', List.of(name)));
  }

  /** Returns the names of the columns. */
  public List<String> header() {
    return layout.header();
  }

  /** Returns the cells of one of the first rows, which show what each column holds. */
  public List<String> firstCells() {
    return firstCells;
  }

  /** Returns the number of columns up to the last that has a name. Each row has these. */
  public int namedWidth() {
    return namedWidth;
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
    return only(names.indexesIn(header()), role, mend);
  }

  /** As {@link #column}, given the indexes of the columns that match. */
  public int only(List<Integer> matches, String role, String mend) {
    if (matches.size() > 1) {
      String listed = listed(matches.stream().map(header()::get).toList());
      throw refuse("several columns could be the " + role + ": " + listed, mend);
    }
    return matches.isEmpty() ? ABSENT : matches.get(0);
  }

  /** Returns the exception for a fault of the columns, which stands at the header's line. */
  public BadInputException refuse(String cause, String mend) {
    return faults.fatal(headerLine(), cause, mend);
  }

  /** Counts something in the row that is left out; see {@link FileFaults#skip}. */
  public void skip(String things, String advice) {
    faults.skip(line, things, advice);
  }

  /** Moves to the next well-formed row. At the end it throws any faults, or returns false. */
  public boolean next() {
    for (List<String> row = rows.next(); row != null; row = rows.next()) {
      cells = row;
      line = rows.line();
      if (isData()) {
        return true;
      }
    }
    if (shortLine > 0) {
      faults.skip(shortLine, "row(s) cut short at the end", "Check that the file is whole.");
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

  /** Returns whether a cell of the row has no value: it is empty, a dash, n/a or the like. */
  public boolean isMissing(int column) {
    return Decimals.isMissing(text(column));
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

  private boolean isData() {
    int filled = filledWidth(cells);
    if (filled == 0 || isComment(filled)) {
      return false;
    }
    if (shortLine > 0) {
      refuseWidth(shortLine, shortWidth, false);
      shortLine = 0;
    }
    boolean first = firstRow.isEmpty();
    if (first) {
      firstRow = cells;
    }
    int width = header().size();
    // Spare separators at the end pass only if each row has them: in one row they may mean that a
    // decimal comma has pushed the cells along.
    boolean tooWide = filled > width || cells.size() > Math.max(width, firstRow.size());
    if (cells.equals(header()) && !Decimals.looksNumeric(cells.get(width - 1))) {
      skip(
          "repeat(s) of the header",
          "If files were joined, check that their times, blocks and names go together.");
    } else if (cells.size() < namedWidth && !first) {
      shortLine = line;
      shortWidth = cells.size();
    } else if (tooWide || cells.size() < namedWidth) {
      refuseWidth(line, cells.size(), tooWide);
    } else if (width > 1 && isMarked(cells) != isMarked(firstRow)) {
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

  private void refuseWidth(int rowLine, int rowWidth, boolean tooWide) {
    faults.add(
        rowLine,
        "the row has "
            + rowWidth
            + (rowWidth == 1 ? " cell" : " cells")
            + ", not "
            + header().size(),
        tooWide && layout.delimiter() == ','
            ? "Give each column a name in a header. Decimal commas need quotes, or semicolons"
                + " between cells."
            : "Give the row one cell for each column, or remove it.");
  }

  /** A row with numbers behind a '#' may as well be data whose first cell is a name. */
  private boolean isComment(int filled) {
    return isMarked(cells)
        && (filled == 1 || cells.stream().skip(1).noneMatch(Decimals::looksNumeric));
  }

  private static boolean isMarked(List<String> row) {
    return row.get(0).startsWith("#") && !Decimals.isMissing(row.get(0));
  }

  /** Returns whether the row is a spreadsheet's total, which would pass for one more sample. */
  private boolean isSummary() {
    String first = cells.get(0);
    return TOTAL.matcher(first).matches()
        || (STATISTIC.matcher(first).matches() && Decimals.looksNumeric(firstRow.get(0)));
  }

  static int filledWidth(List<String> cells) {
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
