package org.hetsim.study.internal.statistics;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hetsim.study.internal.store.Cursor;
import org.hetsim.study.internal.store.Journal;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.Sums;
import org.hetsim.study.internal.store.Unit;

/**
 * Takes {@link Percentiles} from stored units. As many columns as fit are held at a time, and one
 * that does not fit alone is read again for each step. The results are the same either way.
 *
 * @param mostValues that may be held at once
 */
record UserPercentiles(Outline outline, Journal journal, long mostValues) {
  UserPercentiles(Outline outline, Journal journal) {
    this(
        outline,
        journal,
        Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 8 / HeldSample.BYTES_PER_VALUE));
  }

  /** Returns the percentiles of each column. */
  List<List<Ratio.Interval>> of(List<Outline.Column> columns, Unit range) throws IOException {
    List<List<Ratio.Interval>> all = new ArrayList<>();
    while (all.size() < columns.size()) {
      List<Outline.Column> rest = columns.subList(all.size(), columns.size());
      List<HeldSample> held = new ArrayList<>();
      long room = mostValues;
      for (Outline.Column column : rest) {
        long most = (long) column.group().rows() * range.size();
        room -= most;
        if (room < 0) {
          break;
        }
        held.add(new HeldSample((int) most));
      }
      if (held.isEmpty()) {
        all.add(of(rest.get(0), visitor -> scan(range, rest, List.of(visitor))));
      } else {
        scan(range, rest, held);
        for (int i = 0; i < held.size(); i++) {
          all.add(of(rest.get(i), held.get(i)));
        }
      }
    }
    return all;
  }

  private static List<Ratio.Interval> of(Outline.Column column, Sample sample) throws IOException {
    return Percentiles.of(sample, column.group().rows() == 1, column.metric().kind());
  }

  /** Gives each visitor the column at its place. A user without a value is left out. */
  private void scan(
      Unit range, List<Outline.Column> columns, List<? extends Sample.Visitor> visitors)
      throws IOException {
    Cursor cursor = new Cursor(journal, outline, range);
    Sums sums = cursor.sums;
    while (cursor.next()) {
      for (int i = 0; i < visitors.size(); i++) {
        Sample.Visitor visitor = visitors.get(i);
        for (int run = sums.firstRun(columns.get(i)); run < sums.endRun(columns.get(i)); run++) {
          // Adding 0 turns −0 into 0.
          double value = sums.numerator(run) / sums.denominator(run) + 0.0;
          if (sums.denominator(run) > 0 && !Double.isNaN(value)) {
            for (int member = sums.from(run); member < sums.to(run); member++) {
              visitor.value(value);
            }
          }
        }
        visitor.endReplication();
      }
    }
  }
}
