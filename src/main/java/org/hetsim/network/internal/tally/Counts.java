package org.hetsim.network.internal.tally;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Histograms and notices, added up over any number of replications. Integer sums merge exactly. */
@SuppressWarnings("EnumOrdinal") // The stored form holds ordinals: add constants only at the end.
public final class Counts {
  private static final int SPREADS_PER_GROUP = 16;

  /** The last of a group's histograms has a bin for each notice. */
  private static final int NOTICES = SPREADS_PER_GROUP - 1;

  private final NavigableMap<Integer, Histogram> histograms = new TreeMap<>();
  private final long[] notices = new long[Notice.values().length];

  /** Returns a group's histogram. */
  public Histogram histogram(int group, Spread spread) {
    return histogram(group * SPREADS_PER_GROUP + spread.ordinal());
  }

  private Histogram histogram(int key) {
    return histograms.computeIfAbsent(key, unused -> new Histogram());
  }

  /** Counts one occurrence, at a node of a group. */
  public void note(Notice notice, int group) {
    notices[notice.ordinal()]++;
    histogram(group * SPREADS_PER_GROUP + NOTICES).add(notice.ordinal(), 1);
  }

  /** Returns the number of occurrences at a group. Units of format 1 have only the total. */
  public long count(Notice notice, int group) {
    Histogram byNotice = histograms.get(group * SPREADS_PER_GROUP + NOTICES);
    return byNotice == null ? 0 : byNotice.count(notice.ordinal());
  }

  /** Returns the number of occurrences. */
  public long count(Notice notice) {
    return notices[notice.ordinal()];
  }

  /** Writes the counts that are not 0. */
  public void write(java.io.DataOutput out) throws IOException {
    out.writeInt(notices.length);
    for (long count : notices) {
      out.writeLong(count);
    }
    for (Map.Entry<Integer, Histogram> entry : histograms.entrySet()) {
      for (int bin = 0; bin < Histogram.BINS; bin++) {
        if (entry.getValue().count(bin) > 0) {
          out.writeInt(entry.getKey());
          out.writeShort(bin);
          out.writeLong(entry.getValue().count(bin));
        }
      }
    }
  }

  /** Adds what {@link #write} wrote, which fills the rest of the buffer. */
  public void add(ByteBuffer in) {
    int stored = in.getInt();
    for (int i = 0; i < stored; i++) {
      notices[i] += in.getLong();
    }
    while (in.hasRemaining()) {
      histogram(in.getInt()).add(in.getShort(), in.getLong());
    }
  }
}
