package org.hetsim.study.internal.statistics;

import java.io.IOException;
import java.util.Arrays;

/** The values of single users, grouped by replication. No value is NaN or −0. */
interface Sample {
  /** Hears a sample's values. */
  interface Visitor {
    void value(double value);

    default void endReplication() {}
  }

  void scan(Visitor visitor) throws IOException;

  /** Returns the number of values. */
  default long size() throws IOException {
    long[] size = {0};
    scan(value -> size[0]++);
    return size[0];
  }

  /**
   * Returns the values at ranks, counted from 0. It finds their bits from the top down, in five
   * scans, so that it is exact in a fixed amount of memory.
   */
  default double[] select(long[] ranks) throws IOException {
    int digitBits = 13;
    long[] keys = new long[ranks.length];
    long[] within = ranks.clone();
    for (int unknown = Long.SIZE; unknown > 0; unknown -= digitBits) {
      int shift = Math.max(0, unknown - digitBits);
      long known = unknown == Long.SIZE ? 0 : -1L << unknown;
      long[] prefixes = Arrays.stream(keys).distinct().sorted().toArray();
      long[][] counts = new long[prefixes.length][1 << digitBits];
      scan(
          value -> {
            long bits = Double.doubleToLongBits(value);
            // As unsigned numbers, these keys are in the order of their values.
            long key = bits < 0 ? ~bits : bits ^ Long.MIN_VALUE;
            int prefix = Arrays.binarySearch(prefixes, key & known);
            if (prefix >= 0) {
              counts[prefix][(int) ((key & ~known) >>> shift)]++;
            }
          });
      for (int i = 0; i < keys.length; i++) {
        long[] digits = counts[Arrays.binarySearch(prefixes, keys[i])];
        int digit = 0;
        while (within[i] >= digits[digit]) {
          within[i] -= digits[digit++];
        }
        keys[i] |= (long) digit << shift;
      }
    }
    return Arrays.stream(keys)
        .mapToDouble(key -> Double.longBitsToDouble(key < 0 ? key ^ Long.MIN_VALUE : ~key))
        .toArray();
  }
}
