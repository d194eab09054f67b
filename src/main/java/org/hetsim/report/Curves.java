package org.hetsim.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.report.Chart.Axis;
import org.hetsim.report.Chart.Scale;
import org.hetsim.report.Chart.Style;
import org.hetsim.report.Chart.View;
import org.hetsim.study.Result;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.SweptAxis;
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
    this(findings, differences, longestAxis(findings.outline, ""));
  }

  private Curves(Findings findings, boolean differences, int axis) {
    this.findings = findings;
    this.differences = differences;
    this.axis = axis;
  }

  /** Returns this over a swept key of the users' traffic, if there is one. */
  Curves overLoad() {
    int load = longestAxis(findings.outline, ".traffic.");
    return load < 0 ? this : new Curves(findings, differences, load);
  }

  /** Returns the numeric axis with the most values among those whose path has a text, or −1. */
  private static int longestAxis(Outline outline, String part) {
    int longest = -1;
    int size = 1;
    for (int a = 0; a < outline.axes().size(); a++) {
      SweptAxis one = outline.axes().get(a);
      if (one.path().contains(part)
          && one.unit() != null
          && one.cells().size() > size
          && !one.cells().contains("")) {
        longest = a;
        size = one.cells().size();
      }
    }
    return longest;
  }

  /** Returns a metric's chart, which is empty if it would be flat. */
  Chart chart(Headline headline) {
    String unit = headline.unit();
    Axis y =
        differences
            ? new Axis("Difference (" + Digits.differenceUnit(unit) + ")", Scale.ZERO)
            : new Axis(headline.label(), unit.startsWith("dB") ? Scale.FREE : Scale.ZERO, unit);
    Chart chart =
        new Chart(
            (differences ? "difference-" : "curve-") + headline.metric().replace('.', '-'),
            headline.title(),
            differences ? "" : headline.meaning(),
            axis < 0
                ? new Axis("case", Scale.ROWS)
                : new Axis(findings.names.axisLabel(axis), scale()),
            y);
    List<Result> rows = findings.subjects(headline);
    if (!saysSomething(rows)) {
      return chart;
    }
    if (axis < 0) {
      addRows(chart, rows);
    } else {
      addCurves(chart, rows);
    }
    return chart;
  }

  /**
   * Returns whether any curve is not level, or any row differs from its group's others or from 0.
   */
  private boolean saysSomething(List<Result> rows) {
    Map<List<String>, Double> firsts = new HashMap<>();
    for (Result row : rows) {
      double mean = row.mean().orElse(0);
      List<String> peers = axis < 0 ? List.of(row.node()) : curveOf(row);
      double first = differences && axis < 0 ? 0 : firsts.computeIfAbsent(peers, key -> mean);
      if (Math.abs(mean - first) > 1e-12 + Chart.SAME * Math.abs(first)) {
        return true;
      }
    }
    return false;
  }

  private List<String> curveOf(Result row) {
    return List.of(row.variant(), findings.names.pointLabel(row.point(), axis), row.node());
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
      String setting = findings.names.pointLabel(row.point(), axis);
      lines
          .computeIfAbsent(
              curveOf(row),
              key ->
                  findings.names.line(
                      findings.outline.caseIndex(row),
                      setting,
                      row.node(),
                      new ArrayList<Result>()))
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
        view.add(entry, Style.CURVE, points).of(measure(entry.content().get(0)));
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
          int caseIndex = findings.outline.caseIndex(row);
          view.add(
                  row.node(),
                  Style.POINTS,
                  caseIndex / findings.outline.points(),
                  List.of(Chart.point(view.rows.size(), row)))
              .of(measure(row));
          view.rows.add(
              Facets.join(
                  findings.names.caseLabel(caseIndex),
                  together && byNode.size() > 1 ? row.node() : ""));
          mark(view, row);
        }
        chart.add(view);
      }
    }
  }

  private String measure(Result row) {
    return row.node()
        + "."
        + row.metric()
        + (differences ? " minus that of " + findings.outline.variant(0) : "");
  }

  private void mark(View view, Result row) {
    if (differences) {
      view.mark("y", 0, "");
    } else {
      findings.markTargets(view, findings.outline.caseIndex(row), row.metric());
    }
  }
}
