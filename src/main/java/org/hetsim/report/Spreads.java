package org.hetsim.report;

import java.util.ArrayList;
import java.util.List;
import org.hetsim.report.Chart.Axis;
import org.hetsim.report.Chart.Scale;
import org.hetsim.report.Chart.Style;
import org.hetsim.report.Chart.View;
import org.hetsim.scenario.internal.Measure;
import org.hetsim.study.Result;

/** The distributions of single users' values, through the points of {@code percentiles.csv}. */
final class Spreads {
  private final Findings summary;

  private record Curve(int caseIndex, List<double[]> points) {}

  Spreads(Findings summary) {
    this.summary = summary;
  }

  /** Returns a metric's chart, which is empty if the study has no percentiles of it. */
  Chart chart(String metric) {
    Headline headline = summary.headline(metric);
    List<Facets.Line<Curve>> lines = new ArrayList<>();
    for (int caseIndex : summary.detailed) {
      String setting = summary.names.pointLabel(summary.outline.point(caseIndex), -1);
      for (Result mean : summary.subjects(caseIndex, headline)) {
        Curve curve = new Curve(caseIndex, points(caseIndex, mean));
        if (!curve.points().isEmpty()
            && lines.size() < Distributions.MOST_GROUPS * summary.detailed.size()) {
          lines.add(summary.names.line(caseIndex, setting, mean.node(), curve));
        }
      }
    }
    String title = Headline.capitalised(Headline.noun(metric));
    String unit = headline.unit();
    Chart chart =
        new Chart(
            "users-" + metric,
            title + ", user by user",
            headline.meaning(),
            new Axis(
                new Headline(metric, title, "", unit).label(),
                unit.startsWith("dB") ? Scale.FREE : Scale.ZERO_OR_LOG,
                unit),
            new Axis("Share of users below (%)", Scale.SHARE));
    for (Facets.Panel<Curve> panel : Facets.arrange(lines)) {
      View view = new View(panel.label());
      for (Facets.Entry<Curve> entry : panel.entries()) {
        view.add(entry, Style.SPREAD, entry.content().points()).of(entry.node() + "." + metric);
        summary.markTargets(view, "x", entry.content().caseIndex(), metric);
      }
      chart.add(view);
    }
    return chart.unlessUpright();
  }

  private List<double[]> points(int caseIndex, Result mean) {
    List<double[]> points = new ArrayList<>();
    for (int p = Measure.PERCENTILE_STEP; p < 100; p += Measure.PERCENTILE_STEP) {
      Result row = summary.of(caseIndex, mean.metric() + ".p" + p, mean.node());
      if (row != null) {
        double[] value = Chart.point(0, row);
        points.add(new double[] {value[1], p, Double.NaN, Double.NaN, value[2], value[3]});
      }
    }
    return points;
  }
}
