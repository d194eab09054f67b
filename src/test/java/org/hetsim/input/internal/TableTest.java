package org.hetsim.input.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hetsim.input.internal.Inputs.assertRefused;
import static org.hetsim.input.internal.Inputs.faultLines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final ColumnNames X = ColumnNames.matching("xm?");

  private static Table table(String text) {
    InputStream in = new ByteArrayInputStream(text.getBytes(UTF_8));
    return Table.find(TextFile.open(in, "f", Long.MAX_VALUE), X::isIn).orElseThrow();
  }

  private static List<Double> xs(String text) {
    Table table = table(text);
    int column = table.column(X, "x", "Rename one.");
    List<Double> values = new ArrayList<>();
    while (table.next()) {
      values.add(table.number(column, new Table.Quantity("m", "metres", 1e6)));
    }
    return values;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x\n1250.5\n-2",
        "x\n1250,5\n-2",
        "x;\n1250,5;\n-2;",
        "n,x\na,\"1250,5\"\nb,-2",
        "n;X (m)\na;1.250,5\nb;−2",
        "n\tx\na\t1,250.5\nb\t-2 m",
        "x|n\n1 250.5|a\n-2|b",
        "sep=:\nn:x\na:1.2505E3\nb:-2.",
        "X\n\nn,x\n,\na , +1250.5\n# note\nb,-2",
        "x,10\nrate,5\nn,x\na,1250.5\nb,-2",
        "# n,x\na,1250.5,\nb,-2,",
        "X, m\n1250.5\n-2",
        "x\n1250.5\n-2\n#eof",
        "x,n\n#start, at last\n1250.5,a\n-2,b\n#eof",
        "X, m;n\n1250.5;a\n-2;b",
        "x,n\n1250.5,\"two\nlines\"\n-2,6\" mast"
      })
  void readsDialects(String text) {
    assertEquals(List.of(1250.5, -2.0), xs(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NaN",
        "Infinity",
        "1d",
        "1f",
        "0x1p3",
        "1e999",
        "1_0",
        "1.2.3",
        "-",
        "5 km",
        "1 2",
        "(5)"
      })
  void refusesWhatIsNotANumber(String cell) {
    assertRefused(3, "not a number", () -> xs("x;n\n1;a\n" + cell + ";b"));
  }

  @Test
  void doesNotGuessAtThousands() {
    assertRefused(2, "thousands", () -> xs("x;n\n1.250;a\n900;b"));
    assertRefused(2, "thousands", () -> xs("x,n\n\"1,250\",a"));
    assertRefused(3, "line 2 has '.'", () -> xs("x;n\n1.5;a\n1,250;b"));
    assertEquals(List.of(1.25, 0.5), xs("x;n\n1,250;a\n0,500;b"));
    assertEquals(List.of(1.25), xs("x,n\n1.250,a"));
  }

  @Test
  void doesNotGuessAtColumns() {
    assertRefused(1, "several columns", () -> xs("x,X (m)\n1,2"));
    assertRefused(1, "more than one way", () -> xs("X, m;Time, s\n1,5;2,5"));
    assertRefused(1, "more than one way", () -> xs("X, m\n1,5"));
  }

  @Test
  void refusesRowsThatAreNotPlainData() {
    assertRefused(3, "3 cells, not 2", () -> xs("x,n\n1,a\n1,5,"));
    assertRefused(2, "1 cell, not 2", () -> xs("x,n\n1"));
    assertRefused(3, "1 cell, not 2", () -> xs("x,n\n1,a\n2\n3,c"));
    assertRefused(1, "header is below", () -> xs("1,2\nx,n\n3,4"));
    assertRefused(3, "summary", () -> xs("n,x\na,1\nTotal,1"));
    assertRefused(3, "summary", () -> xs("n,x\n1,1\nMean,1"));
    assertRefused(3, "'#'", () -> xs("n,x\n1,1\n#2,1"));
    assertRefused(3, "not closed", () -> xs("x,n\n1,a\n2,\"b\n3,c\n"));
    assertRefused(2, "limit", () -> xs("x,n\n2,\"b\n" + "3,c\n".repeat(300_000)));
  }

  @Test
  void passesOverAJoinAndALastRowThatIsCutShortWithAWarning() {
    Table table = table("x,n\n1,a\nx,n\n2,b\n3");
    assertTrue(table.next() && table.next());
    assertEquals("2", table.text(0));
    assertFalse(table.next());
    List<String> warnings = table.faults().warnings();
    assertTrue(warnings.get(0).contains("header, on line 3"), warnings::toString);
    assertTrue(warnings.get(1).contains("cut short at the end, on line 5"), warnings::toString);
  }

  @Test
  void reportsFaultsTogetherOnTheLinesOfAnEditor() {
    assertEquals(List.of(6, 8), faultLines(() -> xs("Title\n\nx,n\n1,\"a\nb\"\n?,c\n\n?,d")));
    assertEquals(FileFaults.MAX_FAULTS + 1, faultLines(() -> xs("x\n" + "?\n".repeat(99))).size());
  }
}
