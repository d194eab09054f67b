package org.hetsim.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.report.Chart.Axis;
import org.hetsim.report.Chart.Scale;
import org.hetsim.report.Chart.Style;
import org.hetsim.report.Chart.View;
import org.hetsim.study.Result;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.text.Digits;

/**
 * A metric across the cases: curves over the longest numeric axis of the sweep, or a row for each
 * case where there is no such axis.
 */
final class Curves {
  private static final int MOST_ROWS = 24;

  /** An axis whose positive values span this factor or more is logarithmic. */
  private static final double WIDE = 100;

  private final Findings findings;
  private final boolean differences;
  private final int axis;

  /** Draws a summary, or the paired differences of a comparison. */
  Curves(Findings findings, boolean differences) {
    this.findings = findings;
    this.differences = differences;
    axis = longestAxis(findings.outline);
  }

  /** Returns the numeric axis with the most values, or −1 if none has two. */
  static int longestAxis(Outline outline) {
    int longest = -1;
    int size = 1;
    for (int a = 0; a < outline.axes().size(); a++) {
      Outline.Axis one = outline.axes().get(a);
      if (one.unit() != null && one.cells().size() > size && !one.cells().contains("")) {
        longest = a;
        size = one.cells().size();
      }
    }
    return longest;
  }

  Chart chart(Headline headline) {
    String label =
        differences
            ? "Difference (" + Digits.differenceUnit(headline.unit()) + ")"
            : headline.label();
    boolean fromZero = differences || !headline.unit().startsWith("dB");
    Chart chart =
        new Chart(
            (differences ? "difference-" : "curve-") + headline.metric,
            headline.title,
            differences ? "" : headline.meaning,
            axis < 0 ? new Axis("case", Scale.ROWS) : new Axis(findings.axisLabel(axis), scale()),
            new Axis(label, fromZero ? Scale.ZERO : Scale.FREE));
    if (axis < 0) {
      addRows(chart, findings.of(headline));
    } else {
      addCurves(chart, findings.of(headline));
    }
    return chart;
  }

  private Scale scale() {
    var values =
        findings.outline.axes().get(axis).cells().stream()
            .mapToDouble(Double::parseDouble)
            .sorted()
            .toArray();
    double greatest = values[values.length - 1];
    // Even steps, such as 1 to 200, stay linear however wide they span.
    boolean bunched = values[(values.length - 1) / 2] < greatest / 5;
    return values[0] > 0 && greatest >= WIDE * values[0] && bunched ? Scale.LOG : Scale.FREE;
  }

  private void addCurves(Chart chart, List<Result> rows) {
    Map<List<String>, Facets.Line<List<Result>>> lines = new LinkedHashMap<>();
    for (Result row : rows) {
      String setting = findings.pointLabel(row.point(), axis);
      lines
          .computeIfAbsent(
              List.of(row.variant(), setting, row.node()),
              key ->
                  findings.line(findings.caseOf(row), setting, row.node(), new ArrayList<Result>()))
          .content()
          .add(row);
    }
    for (Facets.Panel<List<Result>> panel : Facets.arrange(List.copyOf(lines.values()))) {
      View view = new View(panel.label());
      for (Facets.Entry<List<Result>> entry : panel.entries()) {
        List<double[]> points = new ArrayList<>();
        for (Result row : entry.content()) {
          points.add(
              Chart.point(Double.parseDouble(findings.outline.cells(row.point()).get(axis)), row));
          mark(view, row);
        }
        points.sort(Comparator.comparingDouble(point -> point[0]));
        view.add(entry.name(), Style.CURVE, entry.shade(), points);
      }
      chart.add(view);
    }
  }

  private void addRows(Chart chart, List<Result> rows) {
    Map<String, List<Result>> byNode = new LinkedHashMap<>();
    rows.forEach(row -> byNode.computeIfAbsent(row.node(), node -> new ArrayList<>()).add(row));
    boolean together = rows.size() <= MOST_ROWS;
    for (List<Result> group : together ? List.of(rows) : byNode.values()) {
      for (int from = 0; from < group.size(); from += MOST_ROWS) {
        String part = group.size() > MOST_ROWS ? "part " + (from / MOST_ROWS + 1) : "";
        View view = new View(together ? "" : Facets.join(group.get(0).node(), part));
        for (Result row : group.subList(from, Math.min(group.size(), from + MOST_ROWS))) {
          int caseIndex = findings.caseOf(row);
          view.add(
              row.node(),
              Style.POINTS,
              caseIndex / findings.outline.points(),
              List.of(Chart.point(view.rows.size(), row)));
          view.rows.add(
              Facets.join(
                  findings.caseLabel(caseIndex), together && byNode.size() > 1 ? row.node() : ""));
          mark(view, row);
        }
        chart.add(view);
      }
    }
  }

  private void mark(View view, Result row) {
    if (differences) {
      view.mark("y", 0, "");
    } else if (row.metric().equals(Headline.SHARED.metric)) {
      view.markTarget("y", findings.target(findings.caseOf(row)));
    }
  }
}
