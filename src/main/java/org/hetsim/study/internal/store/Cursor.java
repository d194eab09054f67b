package org.hetsim.study.internal.store;

import java.io.IOException;
import org.hetsim.network.internal.tally.Counts;
import org.jspecify.annotations.Nullable;

/**
 * Steps through a case's stored replications in order. All statistics are folded in that order,
 * which is why threads, shards and resuming cannot change a digit.
 */
public final class Cursor {
  /** The numerator and denominator of each metric of each node, in the current replication. */
  public final double[] sums;

  /** Totals of the units that have been reached. */
  public final Counts counts = new Counts();

  public long events;
  public long linkSubblocks;
  public int replication;

  private final Journal journal;
  private final Unit range;
  private @Nullable UnitResult current;

  /** Starts before the first replication. */
  public Cursor(Journal journal, Outline outline, int caseIndex) {
    this.journal = journal;
    range = outline.range(caseIndex);
    sums = new double[outline.cases().get(caseIndex).width()];
    replication = range.from() - 1;
  }

  /** Moves to the next replication, if there is one. */
  public boolean next() throws IOException {
    if (++replication >= range.to()) {
      return false;
    }
    if (current == null || current.unit().to() == replication) {
      current = journal.read(range.caseIndex(), replication, range.to());
      current.addTo(counts);
      events += current.events();
      linkSubblocks += current.linkSubblocks();
    }
    current.sums(replication, sums);
    return true;
  }

  /** Returns a column's numerator (part 0) or denominator (part 1), added up over its members. */
  public double pooled(Outline.Column column, int part) {
    double sum = 0;
    for (int member = 0; member < column.group().rows(); member++) {
      sum += sums[column.offset(member) + part];
    }
    return sum;
  }
}
