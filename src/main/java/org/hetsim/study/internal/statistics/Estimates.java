package org.hetsim.study.internal.statistics;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hetsim.scenario.internal.Measure;
import org.hetsim.study.Result;
import org.hetsim.study.internal.store.Column;
import org.hetsim.study.internal.store.Cursor;
import org.hetsim.study.internal.store.Journal;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.Unit;

/** Estimates single measures from stored units, for the decisions that a run takes on its way. */
public record Estimates(Outline outline, Journal journal) {
  /** Returns a measure over a range of replications. A case that lacks it gives a blank row. */
  public Result of(Measure measure, Unit range) throws IOException {
    Optional<Column> column = outline.cases().get(range.caseIndex()).column(measure);
    Ratio.Interval value =
        column.isEmpty()
            ? Ratio.Interval.NONE
            : measure.percentile() == 0
                ? mean(column.get(), range)
                : percentile(column.get(), range, measure.percentile());
    return new Result(
        outline.variant(range.caseIndex()),
        outline.point(range.caseIndex()),
        measure.node(),
        measure.statistic(),
        outline.unit(measure),
        finite(value.mean()),
        finite(value.low()),
        finite(value.high()),
        range.size());
  }

  private Ratio.Interval percentile(Column column, Unit range, int percentile) throws IOException {
    return new UserPercentiles(outline, journal, range, List.of(column))
        .compute()
        .get(0)
        .get(percentile / Measure.PERCENTILE_STEP - 1);
  }

  private Ratio.Interval mean(Column column, Unit range) throws IOException {
    Ratio ratio = new Ratio();
    Cursor cursor = new Cursor(journal, outline, range);
    while (cursor.next()) {
      ratio.add(cursor.sums.pooled(column, 0), cursor.sums.pooled(column, 1));
    }
    return ratio.interval(column.metric().kind());
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
