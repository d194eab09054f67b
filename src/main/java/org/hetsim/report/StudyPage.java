package org.hetsim.report;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.report.Distributions.Quantity;
import org.hetsim.report.Table.Cell;
import org.hetsim.study.Result;
import org.hetsim.study.internal.snapshot.StoredSnapshot;
import org.hetsim.study.internal.store.GoalOutcome;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.StoredStudy;
import org.hetsim.study.internal.text.Digits;

/** The report of one study, from its answer down to the command that repeats it. */
final class StudyPage {
  private final StoredStudy study;
  private final Findings summary;
  private final List<StoredSnapshot> snapshots;
  private final Setup setup;
  private final Page page;

  private StudyPage(StoredStudy study) {
    this.study = study;
    summary = new Findings(study, ResultFolder.SUMMARY);
    snapshots = StoredSnapshot.of(study);
    setup = new Setup(study.outline(), study.scenario());
    page = new Page(study.outline().name(), facts(study, summary.rows));
  }

  static Page of(StoredStudy study) {
    return new StudyPage(study).build();
  }

  /** Returns the line under the title. */
  static String facts(StoredStudy study, List<Result> rows) {
    IntSummaryStatistics counts = rows.stream().mapToInt(Result::replications).summaryStatistics();
    int most = Math.max(0, counts.getMax());
    return (counts.getMin() < most ? counts.getMin() + " to " : "")
        + most
        + (most == 1 ? " replication" : " replications")
        + (study.outline().cases().size() > 1 ? " of each case" : "")
        + " · seed "
        + study.outline().seed()
        + " · hetsim "
        + study.version();
  }

  private Page build() {
    page.comment = setup.comment();
    page.account = setup.account();
    Section answer = page.section("answer", "The answer");
    GoalOutcome goal = study.goal();
    if (goal != null) {
      answer.goal.add("Goal: " + goal.question(summary.outline) + ".");
      answer.goal.addAll(goal.answer(summary.outline));
    }
    new Answer(summary, goal == null ? null : goal.best()).fill(answer);
    answer.warnings.addAll(study.warnings());
    if (summary.outline.cases().size() > 1) {
      addCurves();
    }
    if (summary.names.hasVariants()) {
      addDifferences();
    }
    Scenes.add(page, summary, snapshots);
    page.section("setup", "What was simulated").add(setup.table());
    addDistributions();
    Section results = page.section("results", "All results");
    results.add(everything(summary, false));
    results.add(meanings());
    Section repeat = page.section("repeat", "Repeat the run");
    repeat.command = Launcher.locate(study.outline().command());
    repeat.listing("The resolved scenario: scenario.yaml", study.scenario());
    return page;
  }

  private void addCurves() {
    Section section =
        page.section("curves", summary.outline.points() > 1 ? "The sweep" : "The variants");
    section.leads.add("Bands and bars are 95 % intervals.");
    Curves curves = new Curves(summary, false);
    List<Chart> tradeOffs = TradeOff.of(summary, study.goal());
    if (study.goal() != null) {
      tradeOffs.forEach(section::add);
    }
    section.add(curves.overLoad().chart(summary.headline("file_time")));
    summary.headlines().forEach(headline -> section.add(curves.chart(headline)));
    if (study.goal() == null) {
      tradeOffs.forEach(section::add);
    }
    if (summary.has("file_time")) {
      section.add(curves.overLoad().chart(summary.headline("utilisation")));
    }
    for (String metric : List.of("power", "cross_gain_error", "measured_snr")) {
      section.add(curves.chart(summary.headline(metric)));
    }
  }

  private void addDifferences() {
    Findings comparison = new Findings(study, ResultFolder.COMPARISON);
    Section section = page.section("differences", "Paired differences");
    section.leads.add(
        "Each variant minus “"
            + summary.outline.variant(0)
            + "”, on the same random draws. An interval that leaves out 0 shows a difference.");
    Curves curves = new Curves(comparison, true);
    section.add(curves.overLoad().chart(summary.headline("file_time")));
    // A value that the answer leaves out for the first variant is nothing to compare with.
    summary.headlines().stream()
        .filter(
            headline ->
                summary.subjects(headline).stream()
                    .anyMatch(row -> row.variant().equals(summary.outline.variant(0))))
        .forEach(headline -> section.add(curves.chart(headline)));
    section.add(everything(comparison, true));
  }

  private void addDistributions() {
    Section section = page.section("distributions", "Distributions");
    Distributions histograms = new Distributions(study, summary, snapshots);
    Spreads spreads = new Spreads(summary);
    List<String> metrics = new ArrayList<>();
    List<Quantity> quantities = new ArrayList<>(List.of(Quantity.values()));
    Headline gain = summary.compared();
    if (gain != null && summary.has(gain.metric() + ".p5")) {
      metrics.add(gain.metric());
      quantities.remove(Quantity.THROUGHPUT);
    }
    metrics.add("file_time");
    if (summary.highlights.isAboutUsers()) {
      metrics.addAll(List.of("sinr", "geometry_sinr", "coupling_loss", "uplink_sinr"));
      if (gain != null && gain.metric().startsWith("geometry")) {
        metrics.add("geometry_sir");
      }
      quantities.remove(Quantity.THROUGHPUT);
    }
    if (summary.highlights.isAboutUsers() && !summary.isJudged() && !hasMacroUsers()) {
      // Nobody is held to a target SNR, so the threshold of outage is arbitrary.
      quantities.removeAll(List.of(Quantity.SINR, Quantity.OUTAGE));
    }
    if (summary.isJudged() && summary.has(summary.judge.metric() + ".p5")) {
      metrics.add(0, summary.judge.metric());
      quantities.remove(Quantity.OUTAGE);
    }
    metrics.stream().distinct().forEach(metric -> section.add(spreads.chart(metric)));
    int ofPercentiles = section.charts.size();
    if (ofPercentiles > 0) {
      section.notes.add(
          "Curves from 5 to 95 % go through single users' percentiles in"
              + " percentiles.csv. A band is their 95 % interval, given enough replications.");
    }
    quantities.forEach(quantity -> section.add(histograms.chart(quantity)));
    if (section.charts.size() > ofPercentiles) {
      section.notes.add(
          "Curves up to 100 % come from histograms.csv, which has 16 bins in each factor of 2."
              + " The last bin, and one that stands alone, is drawn as a step.");
    }
    section.add(UserOutages.of(study, summary, setup));
    if (!section.charts.isEmpty()) {
      section.leads.add("Over all replications.");
      section.notes.addAll(histograms.notes());
    }
  }

  private boolean hasMacroUsers() {
    return summary.outline.cases().stream()
        .flatMap(one -> one.groups().stream())
        .anyMatch(group -> group.role() == Role.MACRO_USER);
  }

  private Table meanings() {
    Table table =
        new Table("meanings", "What the metrics mean", false).labels(List.of("Metric", "Meaning"));
    summary.helps.forEach(
        (metric, help) -> table.row(List.of(Cell.label(metric), new Cell("prose", help, ""))));
    return table;
  }

  /** Returns each mean of a table that has a value. */
  private static Table everything(Findings findings, boolean differences) {
    Table table =
        differences
            ? new Table("comparison", "All differences of means: comparison.csv", false)
            : new Table(
                "summary",
                "Each metric of each group: summary.csv",
                findings.outline.cases().size() == 1);
    table
        .labels(findings.names.caseHeadings())
        .labels(List.of("Node", "Metric"))
        .numbers(List.of("Mean", "95 % interval"))
        .labels(differences ? List.of("Unit") : List.of("Unit", "Target"));
    for (Result row : findings.rows) {
      if (row.mean().isPresent()) {
        List<Cell> cells = findings.names.caseCells(findings.outline.caseIndex(row));
        cells.add(Cell.label(row.node()));
        cells.add(Cell.label(row.metric()));
        cells.add(Cell.number(Digits.mean(row)));
        cells.add(Cell.number(Digits.interval(row)));
        cells.add(
            Cell.label(differences ? Digits.differenceUnit(row.unit()) : Digits.unit(row.unit())));
        if (!differences) {
          cells.add(Answer.verdict(findings, row));
        }
        table.row(cells);
      }
    }
    return table;
  }
}
