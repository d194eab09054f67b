package org.hetsim.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** A plain-text table. */
final class Columns {
  private final int leftAligned;
  private final List<List<String>> rows = new ArrayList<>();

  /** Starts a table whose first columns are aligned left, and the rest right. */
  Columns(int leftAligned, String... headings) {
    this.leftAligned = leftAligned;
    add(headings);
  }

  void add(String... cells) {
    rows.add(Arrays.stream(cells).map(Columns::plain).toList());
  }

  /** A name must not be able to move the cursor or break the row. */
  static String plain(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }

  List<String> lines() {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, c -> Math.max(widths[c], row.get(c).length()));
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int c = 0; c < widths.length; c++) {
        String padding = " ".repeat(widths[c] - row.get(c).length());
        line.add(c < leftAligned ? row.get(c) + padding : padding + row.get(c));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}
