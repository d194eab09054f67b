package org.hetsim.study.internal.run;

import org.hetsim.kernel.internal.Kernels;
import org.hetsim.study.internal.store.Shard;
import org.jspecify.annotations.Nullable;

/**
 * How a study is run. Only the shard changes what it computes.
 *
 * @param spark the Spark master, or null to run in this process
 * @param force whether to start afresh in a folder that is not empty
 * @param snapshot whether to record the first replication for a report
 */
public record RunOptions(
    int threads,
    String kernel,
    Shard shard,
    @Nullable String spark,
    boolean trace,
    boolean force,
    boolean snapshot) {
  /** Makes the options of a run whose folder is kept. */
  public RunOptions(
      int threads,
      String kernel,
      Shard shard,
      @Nullable String spark,
      boolean trace,
      boolean force) {
    this(threads, kernel, shard, spark, trace, force, true);
  }

  /** Returns the defaults. */
  public static RunOptions usual() {
    return new RunOptions(
        Runtime.getRuntime().availableProcessors(),
        Kernels.DEFAULT,
        Shard.WHOLE,
        null,
        false,
        false);
  }

  /** Returns this with other threads and another kernel. */
  public RunOptions on(int threadCount, String kernelName) {
    return new RunOptions(threadCount, kernelName, shard, spark, trace, force, snapshot);
  }

  /** Returns this for a run whose folder nobody will draw a report from. */
  public RunOptions withoutSnapshot() {
    return new RunOptions(threads, kernel, shard, spark, trace, force, false);
  }
}
