package org.hetsim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hetsim.report.Report;
import org.hetsim.scenario.internal.Design;
import org.hetsim.study.internal.run.Progress;
import org.hetsim.study.internal.run.RunOptions;
import org.hetsim.study.internal.run.Runner;
import org.hetsim.study.internal.store.Outline;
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
final class RunCommand implements Subcommand {
  static final Path OUTPUT = Path.of("output");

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
      names = "--samples",
      description = "Also write each single user's values in each replication to samples.csv.")
  private boolean samples;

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

  /** For the Python package. */
  @Option(names = "--progress-lines", hidden = true)
  private boolean progressLines;

  @Mixin private WorkFlags work;

  @Override
  public void run(Terminal terminal) throws IOException {
    ProgressLines lines = progressLines ? new ProgressLines(terminal) : null;
    RunOptions options =
        work.options(terminal, Shard.parse(shard), spark, trace).withSamples(samples);
    Design design = scenario.read();
    Runner.warmUp(design);
    Outline outline = Outline.of(design, options.shard());
    Path folder = out == null ? ResultFolder.usual(OUTPUT, outline) : out;
    design.warnings().forEach(terminal::warn);
    terminal.debug("The kernel is " + options.kernel() + ", and the folder " + folder + ".");
    Progress progress =
        lines == null
            ? new ProgressView(terminal, design.name(), folder)
            : lines.of(design.name(), folder);
    StoredStudy study = Runner.run(design, outline, folder, options, progress, Report::write);
    present(study, design.warnings(), terminal);
  }

  /** Prints a finished study's table and the warnings not yet given, and sees to its report. */
  static void present(StoredStudy study, List<String> warned, Terminal terminal) {
    new ResultTable(study).lines().forEach(terminal::print);
    drawIfMissing(study.path());
    terminal.print("\nResults and report.html: " + study.path());
    study.warnings().stream().filter(warning -> !warned.contains(warning)).forEach(terminal::warn);
  }

  /** Another build's results may lack their report. One that is there belongs to them. */
  static void drawIfMissing(Path folder) {
    if (!Files.exists(folder.resolve(ResultFolder.REPORT))) {
      Report.write(folder);
    }
  }
}
