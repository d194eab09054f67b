package org.hetsim.study.internal.statistics;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hetsim.network.internal.tally.Counts;
import org.hetsim.network.internal.tally.Histogram;
import org.hetsim.network.internal.tally.MetricType;
import org.hetsim.network.internal.tally.Spread;
import org.hetsim.scenario.internal.Measure;
import org.hetsim.study.internal.store.Column;
import org.hetsim.study.internal.store.Cursor;
import org.hetsim.study.internal.store.Journal;
import org.hetsim.study.internal.store.Members;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.Sums;
import org.hetsim.study.internal.store.SweptAxis;
import org.hetsim.study.internal.text.Csv;

/** Turns stored units into the result tables, one case at a time so that memory stays bounded. */
public final class Tables {
  /** Totals over the whole study, known after {@link #write}. */
  public long events;

  public long linkSubblocks;

  private final Outline outline;
  private final Journal journal;
  private final Warnings warnings;

  /** Reads a journal that has all of the outline's units. */
  public Tables(Outline outline, Journal journal) {
    this.outline = outline;
    this.journal = journal;
    warnings = new Warnings(outline);
  }

  /** Returns the warnings that follow from the results, after {@link #write}. */
  public List<String> warnings() {
    return warnings.texts();
  }

  /** Writes all tables, and {@code samples.csv} if that is wanted. */
  public void write(ResultFolder.Batch files, boolean withSamples) throws IOException {
    String[] statistics = {"node", "metric", "unit", "mean", "ci_low", "ci_high", "replications"};
    Csv summary = table(files, ResultFolder.SUMMARY, statistics);
    Csv nodes = table(files, ResultFolder.NODES, statistics);
    Csv comparison = table(files, ResultFolder.COMPARISON, statistics);
    Csv histograms =
        table(files, ResultFolder.HISTOGRAMS, "node", "quantity", "unit", "from", "to", "count");
    Csv percentiles =
        table(
            files,
            ResultFolder.PERCENTILES,
            "node",
            "metric",
            "unit",
            "percentile",
            "value",
            "ci_low",
            "ci_high");
    Map<String, Integer> places = Headings.places(outline);
    Csv replications =
        table(files, ResultFolder.REPLICATIONS, places.keySet().toArray(new String[0]));
    Csv samples =
        withSamples
            ? table(files, ResultFolder.SAMPLES, "replication", "node", "metric", "value")
            : null;
    Tails tails = new Tails(outline, journal);
    for (int caseIndex = 0; caseIndex < outline.cases().size(); caseIndex++) {
      Fold fold = new Fold(journal, outline, caseIndex);
      int[] placeOf =
          fold.series.stream()
              .mapToInt(series -> places.getOrDefault(series.column.heading(), 0))
              .toArray();
      double[] row = new double[places.size()];
      Arrays.fill(row, Double.NaN);
      List<Column> ofUsers = outline.cases().get(caseIndex).userColumns();
      UserPercentiles users =
          new UserPercentiles(outline, journal, outline.range(caseIndex), ofUsers);
      while (fold.next()) {
        users.add(fold.cursor.sums);
        row[0] = fold.cursor.replication;
        for (int i = 0; i < placeOf.length; i++) {
          row[placeOf[i]] = fold.series.get(i).latest;
        }
        start(replications, caseIndex).numbers(row).end();
        if (samples != null) {
          writeSamples(samples, caseIndex, ofUsers, fold.cursor);
        }
      }
      writeMeans(summary, comparison, caseIndex, fold);
      writeMembers(nodes, caseIndex, fold);
      writeHistograms(histograms, caseIndex, fold.cursor.counts);
      List<List<Ratio.Interval>> found = users.finish();
      writePercentiles(percentiles, caseIndex, ofUsers, found);
      for (int c = 0; c < ofUsers.size(); c++) {
        warnings.checkSpread(caseIndex, ofUsers.get(c), found.get(c));
      }
      for (Tails.Pair pair : tails.of(caseIndex, found)) {
        MetricType metric = pair.column().metric();
        Measure measure =
            new Measure(pair.column().group().name(), metric.key(), pair.percentile());
        row(
            comparison,
            caseIndex,
            measure.node(),
            measure.statistic(),
            metric.unit(),
            pair.difference().interval());
      }
      events += fold.cursor.events;
      linkSubblocks += fold.cursor.linkSubblocks;
      warnings.check(caseIndex, fold.cursor.counts);
    }
  }

  private void writeMeans(Csv summary, Csv comparison, int caseIndex, Fold fold)
      throws IOException {
    for (Fold.Series series : fold.series) {
      MetricType metric = series.column.metric();
      String name = series.column.group().name();
      Ratio.Interval pooled = series.pooled.interval(metric.kind());
      row(summary, caseIndex, name, metric.key(), metric.unit(), pooled);
      if (!series.column.isPooled()) {
        warnings.check(caseIndex, series.column, pooled);
      }
      if (series.baseline != null) {
        row(
            comparison,
            caseIndex,
            name,
            metric.key(),
            metric.unit(),
            series.pooled.minus(series.baselineRatio, series.shared));
      }
    }
  }

  /** Writes the values that the percentiles are taken from. */
  private void writeSamples(Csv csv, int caseIndex, List<Column> columns, Cursor cursor)
      throws IOException {
    Sums sums = cursor.sums;
    for (Column column : columns) {
      for (int run = sums.firstRun(column);
          !column.isPooled() && run < sums.endRun(column);
          run++) {
        double value = sums.value(column, run);
        for (int member = sums.from(run); !Double.isNaN(value) && member < sums.to(run); member++) {
          start(csv, caseIndex)
              .numbers(cursor.replication)
              .text(column.group().rowName(member), column.metric().key())
              .numbers(value)
              .end();
        }
      }
    }
  }

  private void writeMembers(Csv nodes, int caseIndex, Fold fold) throws IOException {
    int first = 0;
    for (Members group : outline.cases().get(caseIndex).groups()) {
      List<Fold.Series> own = fold.series.subList(first, first + group.metrics().size());
      first += own.size();
      for (int member = 0; member < group.rows(); member++) {
        for (Fold.Series series : own) {
          MetricType metric = series.column.metric();
          row(
              nodes,
              caseIndex,
              group.rowName(member),
              metric.key(),
              metric.unit(),
              series.member(member).interval(metric.kind()));
        }
      }
    }
  }

  private void writePercentiles(
      Csv csv, int caseIndex, List<Column> columns, List<List<Ratio.Interval>> all)
      throws IOException {
    for (int c = 0; c < columns.size(); c++) {
      MetricType metric = columns.get(c).metric();
      for (int i = 0; i < Percentiles.COUNT; i++) {
        Ratio.Interval value = all.get(c).get(i);
        start(csv, caseIndex)
            .text(columns.get(c).group().name(), metric.key(), metric.unit())
            .numbers(Percentiles.percentile(i), value.mean(), value.low(), value.high())
            .end();
      }
    }
  }

  private void writeHistograms(Csv csv, int caseIndex, Counts counts) throws IOException {
    List<Members> groups = outline.cases().get(caseIndex).groups();
    Map<String, Integer> places = new HashMap<>();
    groups.forEach(group -> places.put(group.name(), places.size()));
    for (Members node : outline.cases().get(caseIndex).nodes()) {
      for (Spread spread : Spread.values()) {
        long[] bins = new long[Histogram.BINS];
        for (Members group : node.parts().isEmpty() ? List.of(node) : node.parts()) {
          if (spread.isOf(group.role())) {
            Histogram histogram = counts.histogram(places.getOrDefault(group.name(), 0), spread);
            Arrays.setAll(bins, bin -> bins[bin] + histogram.count(bin));
          }
        }
        for (int bin = 0; bin < Histogram.BINS; bin++) {
          if (bins[bin] > 0) {
            start(csv, caseIndex)
                .text(node.name(), spread.name().toLowerCase(Locale.ROOT), spread.unit())
                .numbers(spread.inUnit(Histogram.edge(bin)), spread.inUnit(Histogram.edge(bin + 1)))
                .number(Long.toString(bins[bin]))
                .end();
          }
        }
      }
    }
  }

  private Csv table(ResultFolder.Batch files, String name, String... headings) throws IOException {
    Csv csv = new Csv(files.open(name)).text("variant", "point");
    for (SweptAxis axis : outline.axes()) {
      csv.text(axis.path());
    }
    csv.text(headings).end();
    return csv;
  }

  private Csv start(Csv csv, int caseIndex) throws IOException {
    int point = outline.point(caseIndex);
    csv.text(outline.variant(caseIndex)).number(Integer.toString(point));
    List<String> cells = outline.cells(point);
    for (int a = 0; a < cells.size(); a++) {
      if (outline.axes().get(a).unit() == null) {
        csv.text(cells.get(a));
      } else {
        csv.number(cells.get(a));
      }
    }
    return csv;
  }

  private void row(
      Csv csv, int caseIndex, String node, String metric, String unit, Ratio.Interval value)
      throws IOException {
    start(csv, caseIndex)
        .text(node, metric, unit)
        .numbers(value.mean(), value.low(), value.high(), outline.range(caseIndex).size())
        .end();
  }
}
