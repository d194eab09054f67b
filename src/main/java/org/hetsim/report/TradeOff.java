package org.hetsim.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import org.hetsim.report.Chart.Axis;
import org.hetsim.report.Chart.Scale;
import org.hetsim.report.Chart.Style;
import org.hetsim.report.Chart.View;
import org.hetsim.scenario.internal.Goal;
import org.hetsim.scenario.internal.Measure;
import org.hetsim.study.Best;
import org.hetsim.study.Result;
import org.hetsim.study.internal.statistics.Highlights;
import org.hetsim.study.internal.store.GoalOutcome;
import org.hetsim.study.internal.text.Digits;
import org.jspecify.annotations.Nullable;

/** What a study gains against what that costs, with a point for each case. */
final class TradeOff {
  private final Findings summary;
  private final Side x;
  private final Side y;
  private final int bestCase;
  private final Goal.@Nullable Limit limit;

  /** One axis, and how to get a case's row for it. */
  private record Side(Headline headline, IntFunction<@Nullable Result> row) {
    Axis axis() {
      return new Axis(headline.label(), Scale.FREE, headline.unit());
    }
  }

  private TradeOff(Findings summary, Side x, Side y, int bestCase, Goal.@Nullable Limit limit) {
    this.summary = summary;
    this.x = x;
    this.y = y;
    this.bestCase = bestCase;
    this.limit = limit;
  }

  /** Returns a goal's objective against each of its limits, or else the study's own trade-off. */
  static List<Chart> of(Findings summary, @Nullable GoalOutcome outcome) {
    Best best = outcome == null ? null : outcome.best();
    int bestCase = best == null ? -1 : summary.outline.caseIndex(best.variant(), best.point());
    List<Chart> charts = new ArrayList<>();
    if (outcome != null && !outcome.goal().limits().isEmpty()) {
      Goal goal = outcome.goal();
      for (Goal.Limit limit : goal.limits()) {
        TradeOff one =
            new TradeOff(
                summary,
                side(summary, goal.objective()),
                side(summary, limit.measure()),
                bestCase,
                limit);
        charts.add(
            one.chart(
                charts.isEmpty() ? "trade-off" : "trade-off-" + (charts.size() + 1),
                (goal.maximise() ? "Further right" : "Further left")
                    + " is better, with the whole interval "
                    + (limit.atMost() ? "below" : "above")
                    + " the limit."));
      }
      return charts;
    }
    Headline gain = summary.compared();
    Headline cost = summary.cost();
    if (gain != null && cost != null) {
      charts.add(
          new TradeOff(summary, worst(summary, gain), worst(summary, cost), bestCase, null)
              .chart(
                  "trade-off",
                  (Highlights.higherIsBetter(cost.metric()) ? "Higher" : "Lower")
                      + " and further right is better. Of several groups, the worst counts."));
    }
    return charts;
  }

  private static Side worst(Findings summary, Headline headline) {
    return new Side(headline, caseIndex -> summary.worst(caseIndex, headline));
  }

  private static Side side(Findings summary, Measure measure) {
    Headline plain = Headline.of(measure.statistic(), summary.outline.unit(measure));
    String title = measure.node() + ": " + plain.title();
    return new Side(
        new Headline(plain.metric(), title, "", plain.unit()),
        caseIndex -> summary.of(caseIndex, measure.statistic(), measure.node()));
  }

  private Chart chart(String id, String caption) {
    String lines = isLine() ? " A line follows " + summary.names.axisName(0) + "." : "";
    Chart chart = new Chart(id, "The trade-off", caption + lines, x.axis(), y.axis());
    int points = summary.outline.points();
    if (points > 1) {
      chart.add(view(summary.names.hasVariants() ? "all points" : "", 0, points));
    }
    for (int point = 0; point < points && summary.names.hasVariants(); point++) {
      chart.add(view(summary.names.pointLabel(point, -1), point, point + 1));
    }
    return chart.unlessFlat().unlessUpright();
  }

  /** Only along a single axis does the order of the points mean anything. */
  private boolean isLine() {
    return summary.outline.axes().size() == 1;
  }

  private View view(String label, int fromPoint, int toPoint) {
    View view = new View(label);
    List<Integer> shown = new ArrayList<>();
    int shade = 0;
    for (String variant : summary.outline.variants()) {
      List<Integer> cases = new ArrayList<>();
      for (int point = fromPoint; point < toPoint; point++) {
        cases.add(summary.outline.caseIndex(variant, point));
      }
      boolean joined = cases.size() > 1 && isLine();
      String name = summary.names.hasVariants() ? variant : "the sweep";
      add(view, name, joined ? Style.PATH : Style.POINTS, shade++, cases);
      shown.addAll(cases);
    }
    if (shown.contains(bestCase)) {
      add(view, "the goal's best case", Style.POINTS, Chart.INK, List.of(bestCase));
    }
    if (limit != null) {
      String unit = y.headline().unit();
      view.mark(
          "y",
          Digits.shown(OptionalDouble.of(limit.bound()), unit),
          (limit.atMost() ? "at most " : "at least ") + Digits.exact(limit.bound(), unit));
    }
    return view;
  }

  private void add(View view, String name, Style style, int shade, List<Integer> cases) {
    List<double[]> points = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    Set<String> measures = new LinkedHashSet<>();
    for (int caseIndex : cases) {
      Result gain = x.row().apply(caseIndex);
      Result cost = y.row().apply(caseIndex);
      if (gain != null && cost != null) {
        measures.add(
            cost.node() + "." + cost.metric() + " against " + gain.node() + "." + gain.metric());
        double[] along = Chart.point(0, gain);
        double[] up = Chart.point(0, cost);
        points.add(new double[] {along[1], up[1], up[2], up[3], along[2], along[3]});
        labels.add(
            isLine()
                ? summary.names.value(cost.point(), 0)
                : summary.names.pointLabel(cost.point(), -1));
        if (limit == null) {
          summary.markTargets(view, caseIndex, cost.metric());
        }
      }
    }
    view.add(name, style, shade, points).labelled(labels).of(String.join("; ", measures));
  }
}
