package org.hetsim.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.report.Chart.Axis;
import org.hetsim.report.Chart.Scale;
import org.hetsim.report.Chart.Style;
import org.hetsim.report.Chart.View;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.StoredStudy;
import org.hetsim.study.internal.text.Digits;

/** The macro users with the most outage, from {@code nodes.csv}. */
final class UserOutages {
  private static final int MOST_USERS = 12;

  private record User(String name, double mean, double low, double high) {}

  private UserOutages() {}

  /** Returns the chart, with a view for each of the cases that has a target and several users. */
  static Chart of(StoredStudy study, Findings summary, List<Integer> cases) {
    Headline outage = summary.headline(summary.judge.metric());
    Map<Integer, List<User>> worst = new LinkedHashMap<>();
    for (int caseIndex : cases) {
      if (users(summary, caseIndex) > 1 && summary.worstJudged(caseIndex) != null) {
        worst.put(caseIndex, new ArrayList<>());
      }
    }
    if (!worst.isEmpty()) {
      study.scan(
          ResultFolder.NODES,
          cells -> {
            if (cells.text("metric").equals(outage.metric()) && cells.number("mean").isPresent()) {
              int point = Integer.parseInt(cells.text("point"));
              List<User> users = worst.get(summary.caseOf(cells.text("variant"), point));
              if (users != null) {
                rank(users, cells);
              }
            }
          });
    }
    Chart chart =
        new Chart(
            "users",
            "The macro users with the most outage",
            "Up to " + MOST_USERS + " users, each over all replications, with its 95 % interval.",
            new Axis("macro user", Scale.ROWS),
            new Axis(outage.label(), Scale.ZERO, outage.unit()));
    worst.forEach(
        (caseIndex, users) -> {
          View view = new View(summary.caseLabel(caseIndex));
          List<double[]> points = new ArrayList<>();
          for (User user : users) {
            points.add(new double[] {points.size(), user.mean(), user.low(), user.high()});
            view.rows.add(user.name());
          }
          view.add(outage.metric(), Style.POINTS, caseIndex / summary.outline.points(), points);
          summary.markTargets(view, caseIndex, outage.metric());
          chart.add(view);
        });
    return chart.unlessFlat();
  }

  private static long users(Findings summary, int caseIndex) {
    return summary.outline.cases().get(caseIndex).groups().stream()
        .mapToLong(
            group ->
                group.role() == Role.MACRO_USER || group.role() == Role.USER ? group.count() : 0)
        .sum();
  }

  private static void rank(List<User> users, StoredStudy.Cells cells) {
    String unit = cells.text("unit");
    users.add(
        new User(
            cells.text("node"),
            Digits.shown(cells.number("mean"), unit),
            Digits.shown(cells.number("ci_low"), unit),
            Digits.shown(cells.number("ci_high"), unit)));
    users.sort(Comparator.comparingDouble(User::mean).reversed());
    if (users.size() > MOST_USERS) {
      users.remove(MOST_USERS);
    }
  }
}
