package org.hetsim.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.hetsim.report.Report;
import org.hetsim.scenario.internal.Design;
import org.hetsim.study.internal.run.RunOptions;
import org.hetsim.study.internal.run.Runner;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.Shard;
import org.hetsim.study.internal.store.StoredStudy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Simulate a scenario, print a short table and write the results.")
final class RunCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private ScenarioFlags scenario;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result folder. Default: output/NAME-HASH.")
  private @Nullable Path out;

  @Option(
      names = "--trace",
      description = "Also write each subblock of the first replication to trace.csv.")
  private boolean trace;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only share I of N of the replications, for 'merge'.")
  private String shard = Shard.WHOLE.toString();

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Run the replications on Apache Spark.")
  private @Nullable String spark;

  @Mixin private WorkFlags work;

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    RunOptions options = work.options(terminal, Shard.parse(shard), spark, trace);
    Design design = scenario.read();
    Path folder = out == null ? ResultFolder.usual(design, options.shard()) : out;
    design.warnings().forEach(terminal::warn);
    terminal.debug("The kernel is " + options.kernel() + ", and the folder " + folder + ".");
    Runner.run(design, folder, options, new ProgressView(terminal, design.name(), folder));
    present(folder, design.warnings(), terminal);
    return 0;
  }

  /** Draws a finished folder's report, and prints its table and the warnings not yet given. */
  static void present(Path folder, List<String> warned, Terminal terminal) {
    StoredStudy study = StoredStudy.open(folder);
    new ResultTable(study).lines().forEach(terminal::print);
    Report.write(folder);
    terminal.print("\nResults and report.html: " + folder);
    study.warnings().stream().filter(warning -> !warned.contains(warning)).forEach(terminal::warn);
  }
}
