package org.hetsim.study.internal.statistics;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.study.internal.store.Cursor;
import org.hetsim.study.internal.store.Journal;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.Sums;
import org.hetsim.study.internal.store.Unit;

/**
 * Takes {@link Percentiles} from stored units. As many columns as fit are held at a time, and one
 * that does not fit alone is read again for each step. The results are the same either way.
 */
final class UserPercentiles {
  private final Outline outline;
  private final Journal journal;
  private final Unit range;
  private final List<Outline.Column> columns;
  private final long mostValues;
  private List<HeldSample> held;

  UserPercentiles(Outline outline, Journal journal, Unit range, List<Outline.Column> columns) {
    this(
        outline,
        journal,
        range,
        columns,
        Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 8 / HeldSample.BYTES_PER_VALUE));
  }

  UserPercentiles(
      Outline outline, Journal journal, Unit range, List<Outline.Column> columns, long mostValues) {
    this.outline = outline;
    this.journal = journal;
    this.range = range;
    this.columns = columns;
    this.mostValues = mostValues;
    held = room(0);
  }

  /** Takes a replication from a caller that steps through the range anyway, which saves a scan. */
  void add(Sums sums) {
    visit(sums, 0, held);
  }

  /** Returns the percentiles of each column, without any help from {@link #add}. */
  List<List<Ratio.Interval>> compute() throws IOException {
    scan(0, held);
    return finish();
  }

  /** Returns the percentiles of each column, once each replication has been added. */
  List<List<Ratio.Interval>> finish() throws IOException {
    List<List<Ratio.Interval>> all = new ArrayList<>();
    while (all.size() < columns.size()) {
      int first = all.size();
      if (held.isEmpty()) {
        all.add(of(first, visitor -> scan(first, List.of(visitor))));
      }
      for (int i = 0; i < held.size(); i++) {
        all.add(of(first + i, held.get(i)));
      }
      held.clear();
      held = room(all.size());
      scan(all.size(), held);
    }
    return all;
  }

  /** Returns an empty sample for as many columns as fit. */
  private List<HeldSample> room(int firstColumn) {
    List<HeldSample> samples = new ArrayList<>();
    long room = mostValues;
    for (Outline.Column column : columns.subList(firstColumn, columns.size())) {
      long most = (long) column.group().rows() * range.size();
      room -= most;
      if (room < 0) {
        break;
      }
      samples.add(new HeldSample((int) most));
    }
    return samples;
  }

  private List<Ratio.Interval> of(int index, Sample sample) throws IOException {
    Outline.Column column = columns.get(index);
    return Percentiles.of(sample, column.group().rows() == 1, column.metric().kind());
  }

  private void scan(int firstColumn, List<? extends Sample.Visitor> visitors) throws IOException {
    Cursor cursor = new Cursor(journal, outline, range);
    while (!visitors.isEmpty() && cursor.next()) {
      visit(cursor.sums, firstColumn, visitors);
    }
  }

  /** Gives each visitor a column. A user without a value is left out. */
  private void visit(Sums sums, int firstColumn, List<? extends Sample.Visitor> visitors) {
    for (int i = 0; i < visitors.size(); i++) {
      Sample.Visitor visitor = visitors.get(i);
      Outline.Column column = columns.get(firstColumn + i);
      for (int run = sums.firstRun(column); run < sums.endRun(column); run++) {
        double denominator = sums.denominator(run);
        if (column.metric() == Metric.FILE_TIME) {
          // Leaving out a user whose files were all cut off would leave out those who fare worst.
          denominator = Math.max(1, denominator);
        }
        // Adding 0 turns −0 into 0.
        double value = sums.numerator(run) / denominator + 0.0;
        if (denominator > 0 && !Double.isNaN(value)) {
          for (int member = sums.from(run); member < sums.to(run); member++) {
            visitor.value(value);
          }
        }
      }
      visitor.endReplication();
    }
  }
}
