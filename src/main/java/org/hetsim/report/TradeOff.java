package org.hetsim.report;

import java.util.ArrayList;
import java.util.List;
import org.hetsim.report.Chart.Axis;
import org.hetsim.report.Chart.Scale;
import org.hetsim.report.Chart.Style;
import org.hetsim.report.Chart.View;
import org.hetsim.study.Result;

/** The macro users' outage against the small cells' throughput, for each variant. */
final class TradeOff {
  private TradeOff() {}

  static Chart of(Findings summary) {
    Chart chart =
        new Chart(
            "trade-off",
            "Outage against throughput",
            "Lower and further right is better. Of several groups, the worst on each axis counts.",
            new Axis(Headline.THROUGHPUT.label(), Scale.ZERO),
            new Axis(summary.outage().label(), Scale.ZERO));
    int points = summary.outline.points();
    if (points > 1 && summary.outline.axes().size() == 1) {
      chart.add(view(summary, "all points, joined in the order of the sweep", 0, points));
    }
    for (int point = 0; point < points; point++) {
      chart.add(view(summary, summary.pointLabel(point, -1), point, point + 1));
    }
    return chart;
  }

  private static View view(Findings summary, String label, int fromPoint, int toPoint) {
    View view = new View(label);
    int shade = 0;
    for (String variant : summary.outline.variants()) {
      List<double[]> points = new ArrayList<>();
      for (int point = fromPoint; point < toPoint; point++) {
        int caseIndex = summary.caseOf(variant, point);
        Result outage = summary.worst(caseIndex, summary.outage());
        Result throughput = summary.worst(caseIndex, Headline.THROUGHPUT);
        if (outage != null && throughput != null) {
          double[] x = Chart.point(0, throughput);
          double[] y = Chart.point(0, outage);
          points.add(new double[] {x[1], y[1], y[2], y[3], x[2], x[3]});
          view.markTarget(
              "y", summary.outage() == Headline.SHARED ? summary.target(caseIndex) : null);
        }
      }
      view.add(variant, points.size() > 1 ? Style.PATH : Style.POINTS, shade++, points);
    }
    return view;
  }
}
