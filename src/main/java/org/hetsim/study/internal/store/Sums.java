package org.hetsim.study.internal.store;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.hetsim.network.internal.tally.Metric;

/**
 * One replication's numerators and denominators. Each column holds runs of neighbouring members
 * whose sums are alike, and leaves out those whose sums are 0. In a large network most members are
 * absent or alike, so both the store and the statistics then skip most of them.
 */
public final class Sums {
  /** Those that are stored. */
  final List<Column> columns;

  private final List<Column> ofPools;
  private final int[] firstRuns;
  private int[] bounds = new int[32];
  private double[] values = new double[32];
  private int runs;

  Sums(List<Column> columns) {
    this.columns = columns.stream().filter(column -> !column.isPooled()).toList();
    ofPools = columns.subList(this.columns.size(), columns.size());
    firstRuns = new int[columns.size() + 1];
  }

  /** Returns a column's first run. */
  public int firstRun(Column column) {
    return firstRuns[column.index()];
  }

  /** Returns one past a column's last run. */
  public int endRun(Column column) {
    return firstRuns[column.index() + 1];
  }

  /** Returns a run's first member. */
  public int from(int run) {
    return bounds[2 * run];
  }

  /** Returns one past a run's last member. */
  public int to(int run) {
    return bounds[2 * run + 1];
  }

  /** Returns the numerator of each of a run's members. */
  public double numerator(int run) {
    return values[2 * run];
  }

  /** Returns the denominator of each of a run's members. */
  public double denominator(int run) {
    return values[2 * run + 1];
  }

  /** Returns the value of each of a run's members in this replication; NaN if they have none. */
  public double value(Column column, int run) {
    // A user whose files or packets were all cut off fares worst, and must not be left out.
    boolean waits = column.metric().is(Metric.FILE_TIME) || column.metric().is(Metric.DELAY);
    double denominator = waits ? Math.max(1, denominator(run)) : denominator(run);
    // Adding 0 turns −0 into 0.
    return denominator > 0 ? numerator(run) / denominator + 0.0 : Double.NaN;
  }

  /** Returns a column's numerator (part 0) or denominator (part 1), added up over its members. */
  public double pooled(Column column, int part) {
    double sum = 0;
    for (int run = firstRun(column); run < endRun(column); run++) {
      double value = values[2 * run + part];
      // A product would round differently from the sum that format 1's tables hold.
      for (int member = from(run); member < to(run); member++) {
        sum += value;
      }
    }
    return sum;
  }

  /** Takes the next replication from a buffer that has every member's sums, 8 bytes each. */
  void readPlain(ByteBuffer in) {
    int start = in.position();
    int width = 0;
    clear();
    for (Column column : columns) {
      int rows = column.group().rows();
      int stride = 2 * Double.BYTES * column.group().metrics().size();
      int at = start + column.first() * Double.BYTES;
      for (int from = 0, to; from < rows; from = to) {
        long numerator = in.getLong(at);
        long denominator = in.getLong(at + Double.BYTES);
        to = from;
        do {
          to++;
          at += stride;
        } while (to < rows
            && in.getLong(at) == numerator
            && in.getLong(at + Double.BYTES) == denominator);
        if ((numerator | denominator) != 0) {
          add(from, to, Double.longBitsToDouble(numerator), Double.longBitsToDouble(denominator));
        }
      }
      end(column);
      width += 2 * rows;
    }
    in.position(start + width * Double.BYTES);
  }

  /** Fills the pools' columns with their groups' runs, once those have been read. */
  void pool() {
    for (Column column : ofPools) {
      int before = 0;
      for (Column part : column.parts()) {
        for (int run = firstRun(part); run < endRun(part); run++) {
          add(before + from(run), before + to(run), numerator(run), denominator(run));
        }
        before += part.group().rows();
      }
      end(column);
    }
  }

  void clear() {
    runs = 0;
  }

  void add(int from, int to, double numerator, double denominator) {
    if (2 * runs == bounds.length) {
      bounds = Arrays.copyOf(bounds, 4 * runs);
      values = Arrays.copyOf(values, 4 * runs);
    }
    bounds[2 * runs] = from;
    bounds[2 * runs + 1] = to;
    values[2 * runs] = numerator;
    values[2 * runs + 1] = denominator;
    runs++;
  }

  /** Closes a column. Columns are filled in order. */
  void end(Column column) {
    firstRuns[column.index() + 1] = runs;
  }
}
