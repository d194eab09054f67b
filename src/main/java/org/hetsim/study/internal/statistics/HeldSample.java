package org.hetsim.study.internal.statistics;

import java.util.Arrays;
import java.util.BitSet;

/** A sample that fits in memory. It is filled as a visitor, and only then read. */
final class HeldSample implements Sample, Sample.Visitor {
  /** A value is held in its replication's place, and once more in order. */
  static final int BYTES_PER_VALUE = 2 * Double.BYTES + 1;

  private final double[] values;
  private final BitSet ends = new BitSet();
  private double[] sorted = {};
  private int size;
  private boolean varies;

  HeldSample(int capacity) {
    values = new double[capacity];
  }

  @Override
  public void value(double value) {
    values[size++] = value;
    varies |= value != values[0];
  }

  @Override
  public void endReplication() {
    if (size > 0) {
      ends.set(size - 1);
    }
  }

  @Override
  public void scan(Visitor visitor) {
    for (int i = 0; i < size; i++) {
      visitor.value(values[i]);
      if (ends.get(i)) {
        visitor.endReplication();
      }
    }
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public double[] select(long[] ranks) {
    if (sorted.length < size) {
      sorted = Arrays.copyOf(values, size);
      if (varies) {
        Arrays.sort(sorted);
      }
    }
    double[] found = new double[ranks.length];
    for (int i = 0; i < found.length; i++) {
      found[i] = sorted[(int) ranks[i]];
    }
    return found;
  }
}
