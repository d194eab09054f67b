package org.hetsim.study.internal.statistics;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hetsim.study.internal.store.Column;
import org.hetsim.study.internal.store.Cursor;
import org.hetsim.study.internal.store.Journal;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.Sums;
import org.hetsim.study.internal.store.Unit;

/**
 * Takes {@link Percentiles} from stored units. All columns share each scan of the store, and a
 * study of any size needs at most five. The memory at hand changes no result.
 */
final class UserPercentiles {
  /** What a {@link RankFinder} without room for all values takes in all, over its room. */
  private static final int OVERHEAD = 6;

  private final Outline outline;
  private final Journal journal;
  private final Unit range;
  private final List<Column> columns;
  private final long mostValues;
  private final boolean allFit;
  private List<Pending> batch;

  private record Pending(Column column, Percentiles percentiles) {}

  UserPercentiles(Outline outline, Journal journal, Unit range, List<Column> columns) {
    this(
        outline,
        journal,
        range,
        columns,
        Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 8 / Double.BYTES));
  }

  UserPercentiles(
      Outline outline, Journal journal, Unit range, List<Column> columns, long mostValues) {
    this.outline = outline;
    this.journal = journal;
    this.range = range;
    this.columns = columns;
    this.mostValues = mostValues;
    allFit = columns.stream().mapToLong(this::values).sum() <= mostValues;
    batch = batch(0);
  }

  /** Takes a replication from a caller that steps through the range anyway, which saves a scan. */
  void add(Sums sums) {
    visit(sums, batch);
  }

  /** Returns the percentiles of each column, without any help from {@link #add}. */
  List<List<Ratio.Interval>> compute() throws IOException {
    scan(batch);
    return finish();
  }

  /** Returns the percentiles of each column, once each replication has been added. */
  List<List<Ratio.Interval>> finish() throws IOException {
    List<List<Ratio.Interval>> all = new ArrayList<>();
    while (!batch.isEmpty()) {
      List<Pending> open = new ArrayList<>(batch);
      while (!open.isEmpty()) {
        open.removeIf(one -> !one.percentiles.endScan());
        scan(open);
      }
      batch.forEach(one -> all.add(one.percentiles.intervals()));
      batch.clear();
      batch = batch(all.size());
      scan(batch);
    }
    return all;
  }

  private long values(Column column) {
    return (long) column.group().rows() * range.size();
  }

  /** Returns as many columns as fit, and at least one. Only thousands of groups need a second. */
  private List<Pending> batch(int firstColumn) {
    List<Pending> pending = new ArrayList<>();
    long free = mostValues;
    for (Column column : columns.subList(firstColumn, columns.size())) {
      long values = values(column);
      int least = RankFinder.leastRoom(values);
      boolean whole = allFit || values <= (long) OVERHEAD * least;
      free -= whole ? values : (long) OVERHEAD * least;
      if (free < 0 && !pending.isEmpty()) {
        break;
      }
      pending.add(
          new Pending(
              column,
              new Percentiles(
                  whole ? (int) values : least,
                  column.group().rows() == 1,
                  column.metric().kind())));
    }
    return pending;
  }

  private void scan(List<Pending> open) throws IOException {
    if (!open.isEmpty()) {
      Cursor cursor = new Cursor(journal, outline, range);
      while (cursor.next()) {
        visit(cursor.sums, open);
      }
    }
  }

  /** A user without a value is left out. */
  private static void visit(Sums sums, List<Pending> open) {
    for (Pending one : open) {
      for (int run = sums.firstRun(one.column); run < sums.endRun(one.column); run++) {
        double value = sums.value(one.column, run);
        if (!Double.isNaN(value)) {
          one.percentiles.add(value, sums.to(run) - sums.from(run));
        }
      }
      one.percentiles.endReplication();
    }
  }
}
