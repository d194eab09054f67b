package org.hetsim.study.internal.store;

import java.nio.ByteBuffer;

/**
 * Format 2's lossless form of a unit's {@link Sums}: replication by replication and column by
 * column, tokens that together cover the column's members. A token is 4 × its members + its kind,
 * as a LEB128 number, and then the sums that differ from the column's last ones in the unit. A sum
 * is twice its value as a LEB128 number if it is a small whole one, and else a 1 and its 8 bytes.
 */
final class Packing {
  private static final int ZERO = 0;
  private static final int AS_BEFORE = 1;
  private static final int NEW_NUMERATOR = 2;
  private static final int NEW_PAIR = 3;

  /** A gap's token, a run's token and two sums in full. */
  private static final int MOST_RUN_BYTES = 5 + 5 + 2 * 9;

  private final double[] numerators;
  private final double[] denominators;
  private ByteBuffer bytes;

  /** Starts to write or read a unit at a buffer's position. */
  Packing(int columns, ByteBuffer bytes) {
    numerators = new double[columns];
    denominators = new double[columns];
    this.bytes = bytes;
  }

  /** Returns the buffer, which writing replaces when it is full. */
  ByteBuffer bytes() {
    return bytes;
  }

  void write(Sums sums) {
    for (Column column : sums.columns) {
      int c = column.index();
      int member = 0;
      for (int run = sums.firstRun(column); run < sums.endRun(column); run++) {
        gap(sums.from(run) - member);
        member = sums.to(run);
        int kind =
            Double.compare(sums.denominator(run), denominators[c]) != 0
                ? NEW_PAIR
                : Double.compare(sums.numerator(run), numerators[c]) != 0
                    ? NEW_NUMERATOR
                    : AS_BEFORE;
        putWhole(4L * (member - sums.from(run)) + kind);
        numerators[c] = sums.numerator(run);
        denominators[c] = sums.denominator(run);
        if (kind >= NEW_NUMERATOR) {
          putSum(numerators[c]);
        }
        if (kind == NEW_PAIR) {
          putSum(denominators[c]);
        }
      }
      gap(column.group().rows() - member);
    }
  }

  void read(Sums sums) {
    sums.clear();
    for (Column column : sums.columns) {
      int c = column.index();
      for (int from = 0, to; from < column.group().rows(); from = to) {
        long token = getWhole();
        int kind = (int) (token & 3);
        to = from + (int) (token >> 2);
        if (kind >= NEW_NUMERATOR) {
          numerators[c] = getSum();
        }
        if (kind == NEW_PAIR) {
          denominators[c] = getSum();
        }
        if (kind != ZERO) {
          sums.add(from, to, numerators[c], denominators[c]);
        }
      }
      sums.end(column);
    }
  }

  /** Skips members, if any, and leaves room for a run. */
  private void gap(int members) {
    if (bytes.remaining() < MOST_RUN_BYTES) {
      bytes = ByteBuffer.allocate(2 * bytes.capacity() + MOST_RUN_BYTES).put(bytes.flip());
    }
    if (members > 0) {
      putWhole(4L * members + ZERO);
    }
  }

  private void putSum(double sum) {
    int whole = (int) sum;
    if (whole >= 0 && Double.compare(whole, sum) == 0) {
      putWhole(2L * whole);
    } else {
      bytes.put((byte) 1).putDouble(sum);
    }
  }

  private double getSum() {
    long code = getWhole();
    return code == 1 ? bytes.getDouble() : (double) (code >> 1);
  }

  private void putWhole(long value) {
    long rest = value;
    for (; rest >= 0x80; rest >>= 7) {
      bytes.put((byte) (rest | 0x80));
    }
    bytes.put((byte) rest);
  }

  private long getWhole() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte part = bytes.get();
      value |= (part & 0x7fL) << shift;
      if (part >= 0) {
        return value;
      }
    }
  }
}
