package org.hetsim.study.internal.run;

import java.util.List;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.input.BadInputException;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.scenario.internal.Design;
import org.hetsim.scenario.internal.Measure;
import org.hetsim.study.internal.inspect.Cost;
import org.hetsim.study.internal.snapshot.Snapshot;
import org.hetsim.study.internal.store.Case;
import org.hetsim.study.internal.store.Column;

/** Refuses, before any work, a study that this machine cannot hold. */
public final class Capacity {
  private static final double MOST_ROWS = 1e8;
  private static final double MEGABYTE = 1 << 20;

  /** The rest is left free for the collector and the percentiles. */
  private static final double USABLE_SHARE = 0.85;

  private static final double RESERVE_BYTES = 24 * MEGABYTE;

  /** For a unit's place in the plan and in the store's index. */
  private static final int UNIT_BYTES = 200;

  /** For a group in one case: in the scenario, in the outline, and while that is read. */
  private static final int GROUP_BYTES = 4000;

  /** For a row that has been read from a table, and for its places in the report's indexes. */
  private static final int ROW_BYTES = 130;

  private static final int INDEX_BYTES = 330;
  private static final int PERCENTILES = 100 / Measure.PERCENTILE_STEP - 1;

  private Capacity() {}

  /** Returns how many threads fit the heap: at least one, and at most as many as were asked for. */
  public static int threads(Design design, RunOptions options) {
    int replications =
        design.precision() == null
            ? design.replications()
            : Math.max(design.replications(), design.precision().mostReplications());
    double each = 0;
    double shared = RESERVE_BYTES;
    double traceRows = 0;
    double sampleRows = 0;
    for (NetworkSpec spec : design.cases()) {
      Cost cost = Cost.of(spec);
      each = Math.max(each, cost.heapBytes());
      shared +=
          UNIT_BYTES * Math.ceil((double) replications / options.shard().count() / cost.unitSize());
      shared += (double) GROUP_BYTES * spec.groups().size();
      traceRows += cost.traceRows();
      for (Column column : Case.of(spec).userColumns()) {
        sampleRows += (double) column.group().rows() * design.replications();
      }
    }
    if (options.trace()) {
      checkRows(
          "--trace", "the trace", traceRows, "Trace a shorter run, as with --set 'duration=10 s'.");
    }
    if (options.samples()) {
      checkRows(
          "--samples",
          "samples.csv",
          sampleRows / options.shard().count(),
          "Run fewer replications, or use percentiles.csv.");
    }
    checkHeap(design, shared + Math.max(each, options.snapshot() ? reportBytes(design) : 0));
    return (int) Math.max(1, Math.min(options.threads(), (usableBytes() - shared) / each));
  }

  /** Refuses a study whose tables cannot be held at once, as {@code Results} holds them. */
  public static void checkResults(Design design) {
    double rows = 0;
    for (NetworkSpec spec : design.cases()) {
      for (Column column : Case.of(spec).withPools(design.pools()).columns()) {
        rows += 2 + (column.isPooled() ? 0 : column.group().rows());
        rows +=
            column.group().role().isCell() ? 0 : PERCENTILES + Measure.HEADLINE_PERCENTILES.size();
      }
    }
    checkHeap(design, RESERVE_BYTES + rows * ROW_BYTES);
  }

  /** The report holds each case's means and differences, and all percentiles of a few cases. */
  private static double reportBytes(Design design) {
    List<Integer> detailed = Snapshot.cases(design.variants().size(), design.sweep().points());
    double rows = 0;
    for (int c = 0; c < design.cases().size(); c++) {
      Case shape = Case.of(design.cases().get(c)).withPools(design.pools());
      double ofUsers = shape.userColumns().size();
      double own = shape.columns().size() + Measure.HEADLINE_PERCENTILES.size() * ofUsers;
      rows +=
          (c < design.sweep().points() ? 1 : 2) * own
              + (detailed.contains(c) ? PERCENTILES * ofUsers : 0);
    }
    return rows * (ROW_BYTES + INDEX_BYTES);
  }

  private static void checkRows(String flag, String file, double rows, String mend) {
    if (rows > MOST_ROWS) {
      throw new BadInputException(
          flag,
          0,
          file
              + " would have up to "
              + Numbers.text(rows)
              + " rows, more than the limit of "
              + Numbers.text(MOST_ROWS),
          mend);
    }
  }

  private static double usableBytes() {
    return Runtime.getRuntime().maxMemory() * USABLE_SHARE;
  }

  private static void checkHeap(Design design, double bytes) {
    if (bytes > usableBytes()) {
      String needed = Numbers.fixed(Math.ceil(bytes / USABLE_SHARE / MEGABYTE * 1.15), 0);
      throw new BadInputException(
          design.draft().tree().origin().source(),
          0,
          "the study needs a heap of about "
              + needed
              + " MB, and this one has "
              + Numbers.fixed(Runtime.getRuntime().maxMemory() / MEGABYTE, 0)
              + " MB",
          "Give Java more (JAVA_OPTS=-Xmx"
              + needed
              + "m), or use fewer nodes, channels, sensing blocks, cases or replications.");
    }
  }
}
