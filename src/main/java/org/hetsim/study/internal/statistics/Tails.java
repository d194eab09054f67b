package org.hetsim.study.internal.statistics;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.scenario.internal.Measure;
import org.hetsim.study.internal.store.Column;
import org.hetsim.study.internal.store.Cursor;
import org.hetsim.study.internal.store.Journal;
import org.hetsim.study.internal.store.Outline;

/** The paired differences of the edge, the median and the 95th percentile over single users. */
final class Tails {

  /**
   * Beyond so many columns, the first variant's percentiles are worked out again for each other.
   */
  private static final int MOST_KEPT = 20_000;

  private final Outline outline;
  private final Journal journal;

  /** Those of the first variant, by point and column. */
  private final Map<Integer, List<List<Ratio.Interval>>> baselines = new HashMap<>();

  private int kept;

  /** A percentile of a column, beside the same column of the first variant. */
  record Pair(Column column, Column baseline, int percentile, PercentileDifference difference) {}

  Tails(Outline outline, Journal journal) {
    this.outline = outline;
    this.journal = journal;
  }

  /**
   * Returns a case's differences from the first variant, which has none. Cases come in order.
   *
   * @param percentiles those of each of its users' columns
   */
  List<Pair> of(int caseIndex, List<List<Ratio.Interval>> percentiles) throws IOException {
    int first = outline.point(caseIndex);
    List<Pair> pairs = new ArrayList<>();
    if (first == caseIndex) {
      kept += percentiles.size();
      if (outline.variants().size() > 1 && kept <= MOST_KEPT) {
        baselines.put(first, tails(percentiles));
      }
      return pairs;
    }
    List<Column> others = outline.cases().get(first).userColumns();
    List<List<Ratio.Interval>> theirs = baselines.get(first);
    if (theirs == null) {
      theirs = tails(new UserPercentiles(outline, journal, outline.range(first), others).compute());
    }
    Map<String, Integer> places = new HashMap<>();
    others.forEach(column -> places.put(column.heading(), places.size()));
    List<Column> columns = outline.cases().get(caseIndex).userColumns();
    List<List<Ratio.Interval>> ours = tails(percentiles);
    for (int c = 0; c < columns.size(); c++) {
      Integer place = places.get(columns.get(c).heading());
      for (int p = 0; place != null && p < Measure.HEADLINE_PERCENTILES.size(); p++) {
        pairs.add(
            new Pair(
                columns.get(c),
                others.get(place),
                Measure.HEADLINE_PERCENTILES.get(p),
                new PercentileDifference(
                    Measure.HEADLINE_PERCENTILES.get(p),
                    ours.get(c).get(p),
                    theirs.get(place).get(p))));
      }
    }
    Cursor own = new Cursor(journal, outline, outline.range(caseIndex));
    Cursor other = new Cursor(journal, outline, outline.range(first));
    while (!pairs.isEmpty() && own.next() && other.next()) {
      for (Pair pair : pairs) {
        pair.difference.add(own.sums, pair.column, other.sums, pair.baseline);
      }
    }
    return pairs;
  }

  private static List<List<Ratio.Interval>> tails(List<List<Ratio.Interval>> percentiles) {
    return percentiles.stream()
        .map(
            all ->
                Measure.HEADLINE_PERCENTILES.stream()
                    .map(p -> all.get(p / Measure.PERCENTILE_STEP - 1))
                    .toList())
        .toList();
  }
}
