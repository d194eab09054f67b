package org.hetsim.cli;

import org.hetsim.input.BadInputException;
import org.hetsim.kernel.internal.Kernels;
import org.hetsim.study.internal.run.RunOptions;
import org.hetsim.study.internal.store.Shard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of the commands that simulate. */
final class WorkFlags {
  private static final int MOST_THREADS = 4096;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use. Default: all cores.")
  private int threads = RunOptions.usual().threads();

  @Option(
      names = "--kernel",
      paramLabel = "NAME",
      description = "The event kernel: ssj (the default) or desmoj.")
  private String kernel = Kernels.DEFAULT;

  @Option(
      names = "--force",
      description =
          "Start afresh in a folder that is not empty. Only hetsim's own files are removed.")
  boolean force;

  @Option(
      names = "--quiet",
      description = "Show no progress and no notes, only results and warnings.")
  private boolean quiet;

  @Option(names = "--verbose", description = "Say more, and show a failing plugin's stack trace.")
  private boolean verbose;

  RunOptions options(Terminal terminal, Shard shard, @Nullable String spark, boolean trace) {
    terminal.quiet = quiet;
    terminal.verbose = verbose;
    if (threads < 1 || threads > MOST_THREADS) {
      throw new BadInputException(
          "--threads", 0, threads + " is out of range", "Give 1 to " + MOST_THREADS + ".");
    }
    return new RunOptions(threads, kernel, shard, spark, trace, force);
  }
}
