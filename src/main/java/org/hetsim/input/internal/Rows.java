package org.hetsim.input.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The cells of each line below a table's header, whatever they hold. */
final class Rows {
  private final TextStream text;
  private final int linesAbove;
  private final @Nullable CSVParser parser;
  private final Iterator<CSVRecord> records;
  private int line;

  Rows(TextStream text, TableLayout layout) {
    this.text = text;
    this.linesAbove = layout.linesAbove();
    for (int i = 0; i < linesAbove; i++) {
      text.nextLine();
    }
    try {
      parser = layout.isSpaced() ? null : TableLayout.format(layout.delimiter()).parse(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    records = parser == null ? List.<CSVRecord>of().iterator() : parser.iterator();
  }

  /** Returns the line on which the latest row starts. */
  int line() {
    return line;
  }

  /** Returns the next row's cells without the spaces around them, or null at the end. */
  @Nullable List<String> next() {
    if (parser == null) {
      String words = text.nextLine();
      line = text.line();
      return words == null ? null : TableLayout.words(words);
    }
    line = linesAbove + (int) parser.getCurrentLineNumber() + 1;
    text.startItem(line, Table.MAX_ROW_CHARS);
    try {
      if (!records.hasNext()) {
        return null;
      }
    } catch (UncheckedIOException e) {
      throw text.faults()
          .fatal(
              line,
              "a quoted cell is not closed, or has text after its closing quote",
              "Put quotes around the whole cell, and write a quote inside it twice.");
    }
    String[] values = records.next().values();
    for (int i = 0; i < values.length; i++) {
      values[i] = TextFile.trim(values[i]);
    }
    return List.of(values);
  }
}
