package org.hetsim.report;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.hetsim.report.Table.Cell;
import org.hetsim.study.Result;
import org.hetsim.study.internal.snapshot.StoredSnapshot;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.StoredStudy;
import org.hetsim.study.internal.text.Digits;
import org.hetsim.study.internal.text.Json;
import org.jspecify.annotations.Nullable;

/** The report of one study, from its answer down to the command that repeats it. */
final class StudyPage {
  private final StoredStudy study;
  private final Findings summary;
  private final List<StoredSnapshot> snapshots;
  private final Page page;

  private StudyPage(StoredStudy study) {
    this.study = study;
    summary = new Findings(study, ResultFolder.SUMMARY);
    snapshots = StoredSnapshot.of(study);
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
    Section answer = page.section("answer", "The answer");
    new Answer(summary).fill(answer);
    answer.warnings.addAll(study.warnings());
    if (summary.outline.cases().size() > 1) {
      addCurves();
    }
    if (summary.hasVariants()) {
      addDifferences();
    }
    addScenes();
    addDistributions();
    page.section("results", "All results").add(everything(summary, false));
    Section repeat = page.section("repeat", "Repeat the run");
    repeat.listing("The command, from inside the result folder", study.outline().command(), true);
    repeat.listing("The resolved scenario: scenario.yaml", study.scenario(), false);
    return page;
  }

  private void addCurves() {
    Section section =
        page.section("curves", summary.outline.points() > 1 ? "The sweep" : "The variants");
    section.leads.add("Bands and bars are 95 % intervals.");
    Curves curves = new Curves(summary, false);
    section.add(curves.chart(summary.outage()));
    section.add(curves.chart(Headline.THROUGHPUT));
    if (summary.hasVariants()) {
      section.add(TradeOff.of(summary));
    }
    section.add(curves.chart(Headline.ERROR));
    if (summary.outage() == Headline.SHARED) {
      section.add(curves.chart(Headline.ADDED));
    }
    section.add(curves.chart(Headline.POWER));
    section.add(curves.chart(Headline.SNR));
  }

  private void addDifferences() {
    Findings comparison = new Findings(study, ResultFolder.COMPARISON);
    Section section = page.section("differences", "Paired differences");
    section.leads.add(
        "Each variant minus “"
            + summary.outline.variants().get(0)
            + "”, on the same random draws. An interval that leaves out 0 shows a difference.");
    Curves curves = new Curves(comparison, true);
    for (Headline headline : List.of(summary.outage(), Headline.THROUGHPUT, Headline.ERROR)) {
      section.add(curves.chart(headline));
    }
    section.add(everything(comparison, true));
  }

  private void addScenes() {
    Section section = page.section("first", "The first replication");
    for (StoredSnapshot snapshot : snapshots) {
      if (snapshot.scene() == null) {
        snapshot.notes().stream()
            .map(note -> snapshots.size() > 1 ? "For some cases: " + note : note)
            .filter(note -> !section.notes.contains(note))
            .forEach(section.notes::add);
        continue;
      }
      int caseIndex = summary.caseOf(snapshot.variant(), snapshot.point());
      Map<String, @Nullable Object> scene = Json.object("label", summary.caseLabel(caseIndex));
      scene.put("target", summary.target(caseIndex));
      scene.put("notes", snapshot.notes());
      scene.put("scene", snapshot.scene());
      page.scenes.add(scene);
    }
    section.holdsScenes = !page.scenes.isEmpty();
    if (section.holdsScenes) {
      section.leads.add("One draw of the network, to show how it works. It is not an average.");
      if (page.scenes.size() < summary.outline.cases().size()) {
        section.notes.add(
            "It is kept for "
                + page.scenes.size()
                + " of the "
                + summary.outline.cases().size()
                + " cases.");
      }
    }
  }

  private void addDistributions() {
    Section section = page.section("distributions", "Distributions");
    section.leads.add(
        "Over all replications, from histograms with 16 bins in each factor of 2. A curve is exact"
            + " at its points, which are edges of bins, and straight between them.");
    Distributions distributions = new Distributions(study, summary, snapshots);
    for (Distributions.Quantity quantity : Distributions.Quantity.values()) {
      section.add(distributions.chart(quantity));
    }
    section.add(UserOutages.of(study, summary, distributions.cases()));
    section.notes.addAll(distributions.notes());
  }

  /** Returns each row of a table that has a value. */
  private static Table everything(Findings findings, boolean differences) {
    Table table =
        differences
            ? new Table("comparison", "All differences: comparison.csv", false)
            : new Table(
                "summary",
                "Each metric of each group: summary.csv",
                findings.outline.cases().size() == 1);
    table
        .labels(findings.caseHeadings())
        .labels(List.of("Node", "Metric"))
        .numbers(List.of("Mean", "95 % interval"))
        .labels(differences ? List.of("Unit") : List.of("Unit", "Target"));
    for (Result row : findings.rows) {
      if (row.mean().isPresent()) {
        List<Cell> cells = findings.caseCells(findings.caseOf(row));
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
