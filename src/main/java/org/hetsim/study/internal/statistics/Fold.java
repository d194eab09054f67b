package org.hetsim.study.internal.statistics;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.study.internal.store.Column;
import org.hetsim.study.internal.store.Cursor;
import org.hetsim.study.internal.store.Journal;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.Sums;
import org.jspecify.annotations.Nullable;

/**
 * The statistics of one case, gathered replication by replication beside those of the first
 * variant.
 */
final class Fold {
  final Cursor cursor;
  final List<Series> series = new ArrayList<>();

  private final @Nullable Cursor baselineCursor;

  /** One metric of one group. */
  static final class Series {
    final Column column;
    final Ratio pooled = new Ratio();

    /** The same metric in the first variant; null in that variant, or when it lacks the node. */
    final @Nullable Column baseline;

    final Ratio baselineRatio = new Ratio();
    final Ratio.Products shared = new Ratio.Products();

    /** The value in the current replication; NaN if it has none. */
    double latest;

    private final Ratio[] members;

    Series(Column column, @Nullable Column baseline) {
      this.column = column;
      this.baseline = baseline;
      members =
          new Ratio[column.group().rows() == 1 || column.isPooled() ? 0 : column.group().rows()];
      Arrays.setAll(members, member -> new Ratio());
    }

    Ratio member(int member) {
      return members.length == 0 ? pooled : members[member];
    }
  }

  Fold(Journal journal, Outline outline, int caseIndex) {
    cursor = new Cursor(journal, outline, outline.range(caseIndex));
    int first = outline.point(caseIndex);
    baselineCursor = first == caseIndex ? null : new Cursor(journal, outline, outline.range(first));
    Map<String, Column> baselines = new HashMap<>();
    if (baselineCursor != null) {
      outline
          .cases()
          .get(first)
          .columns()
          .forEach(column -> baselines.put(column.heading(), column));
    }
    for (Column column : outline.cases().get(caseIndex).columns()) {
      series.add(new Series(column, baselines.get(column.heading())));
    }
  }

  /** Takes in the next replication, if there is one. */
  boolean next() throws IOException {
    if (!cursor.next() || (baselineCursor != null && !baselineCursor.next())) {
      return false;
    }
    for (Series one : series) {
      double numerator = cursor.sums.pooled(one.column, 0);
      double denominator = cursor.sums.pooled(one.column, 1);
      one.pooled.add(numerator, denominator);
      one.latest = numerator / denominator;
      if (one.members.length > 0) {
        addMembers(one, cursor.sums);
      }
      if (baselineCursor != null && one.baseline != null) {
        one.baselineRatio.add(
            baselineCursor.sums.pooled(one.baseline, 0),
            baselineCursor.sums.pooled(one.baseline, 1));
        one.shared.add(one.pooled, one.baselineRatio);
      }
    }
    return true;
  }

  /** Sums of 0 would change no member's ratio. */
  private static void addMembers(Series one, Sums sums) {
    boolean bySector = Metric.sectorFactor(one.column.metric().key(), 2) > 1;
    for (int run = sums.firstRun(one.column); run < sums.endRun(one.column); run++) {
      double numerator = sums.numerator(run);
      double denominator = sums.denominator(run);
      for (int member = sums.from(run); member < sums.to(run); member++) {
        one.members[member].add(
            numerator,
            bySector ? one.column.group().sectors().at(member) * denominator : denominator);
      }
    }
  }
}
