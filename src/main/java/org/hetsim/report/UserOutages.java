package org.hetsim.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.report.Chart.Axis;
import org.hetsim.report.Chart.Scale;
import org.hetsim.report.Chart.Style;
import org.hetsim.report.Chart.View;
import org.hetsim.study.Result;
import org.hetsim.study.internal.store.Members;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.StoredStudy;
import org.jspecify.annotations.Nullable;

/**
 * Who has the most outage. A group shows its mean and its 95th percentile side by side. Its members
 * are named only if they have fixed places, since a name means nothing in a random drop.
 */
final class UserOutages {
  private static final int MOST_ROWS = 12;

  private final Findings summary;
  private final Headline outage;
  private final Map<Integer, List<Row>> rows = new LinkedHashMap<>();

  private record Row(String name, Result mean, @Nullable Result tail) {
    double worst() {
      return Math.max(mean.mean().orElse(0), tail == null ? 0 : tail.mean().orElse(0));
    }
  }

  private UserOutages(Findings summary) {
    this.summary = summary;
    outage = summary.headline(summary.judge.metric());
  }

  /** Returns the chart, with a view for each case that has a target and several rows to show. */
  static Chart of(StoredStudy study, Findings summary, Setup setup) {
    UserOutages outages = new UserOutages(summary);
    Map<Members, Boolean> fixed = new HashMap<>();
    Map<Integer, List<Members>> named = new HashMap<>();
    for (int caseIndex : summary.detailed) {
      for (Members group : summary.outline.cases().get(caseIndex).nodes()) {
        if (summary.worstJudged(caseIndex) != null
            && (group.role() == Role.MACRO_USER || group.role() == Role.USER)) {
          outages.addGroup(caseIndex, group);
          if (group.count() > 1 && fixed.computeIfAbsent(group, setup::hasFixedPlaces)) {
            named.computeIfAbsent(caseIndex, key -> new ArrayList<>()).add(group);
          }
        }
      }
    }
    if (!named.isEmpty()) {
      study.scan(ResultFolder.NODES, cells -> outages.addMember(cells, named));
    }
    return outages.chart();
  }

  private void addGroup(int caseIndex, Members group) {
    Result mean = summary.of(caseIndex, outage.metric(), group.name());
    if (mean != null) {
      String name =
          group.name()
              + (!group.parts().isEmpty() ? " (pool)" : group.count() > 1 ? " (group)" : "");
      rank(caseIndex, new Row(name, mean, summary.of(caseIndex, tail(), group.name())));
    }
  }

  private String tail() {
    return outage.metric() + ".p95";
  }

  private void addMember(StoredStudy.Cells cells, Map<Integer, List<Members>> named) {
    if (!cells.text("metric").equals(outage.metric()) || cells.number("mean").isEmpty()) {
      return;
    }
    int caseIndex = cells.caseIndex();
    String name = cells.text("node");
    String group = name.substring(0, Math.max(0, name.lastIndexOf('-')));
    if (named.getOrDefault(caseIndex, List.of()).stream().anyMatch(one -> one.name().equals(group))
        && summary.of(caseIndex, outage.metric(), name) == null) {
      rank(caseIndex, new Row(name, cells.result(), null));
    }
  }

  private void rank(int caseIndex, Row row) {
    List<Row> worst = rows.computeIfAbsent(caseIndex, key -> new ArrayList<>());
    worst.add(row);
    worst.sort(Comparator.comparingDouble(Row::worst).reversed());
    if (worst.size() > MOST_ROWS) {
      worst.remove(MOST_ROWS);
    }
  }

  private Chart chart() {
    Chart chart =
        new Chart(
            "users",
            "Who has the most outage",
            "A mean is over all replications. A 95th percentile is over single users in single"
                + " replications, so it shows a bad draw and can lie far above each mean. Users"
                + " who are placed at random are shown as their group. Up to "
                + MOST_ROWS
                + " rows, with 95 % intervals.",
            new Axis("macro user", Scale.ROWS),
            new Axis(outage.label(), Scale.ZERO, outage.unit()));
    rows.forEach(
        (caseIndex, worst) -> {
          if (worst.size() > 1) {
            chart.add(view(caseIndex, worst));
          }
        });
    return chart.unlessFlat();
  }

  private View view(int caseIndex, List<Row> worst) {
    View view = new View(summary.names.caseLabel(caseIndex));
    List<double[]> means = new ArrayList<>();
    List<double[]> tails = new ArrayList<>();
    for (Row row : worst) {
      means.add(Chart.point(view.rows.size(), row.mean()));
      if (row.tail() != null) {
        tails.add(Chart.point(view.rows.size(), row.tail()));
      }
      view.rows.add(row.name());
    }
    int shade = caseIndex / summary.outline.points();
    view.add("mean", Style.POINTS, shade, means).of(outage.metric()).marked(0);
    view.add("95th percentile", Style.POINTS, shade, tails).of(tail()).marked(6);
    summary.markTargets(view, caseIndex, outage.metric());
    return view;
  }
}
