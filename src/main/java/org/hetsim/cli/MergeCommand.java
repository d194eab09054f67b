package org.hetsim.cli;

import java.nio.file.Path;
import java.util.List;
import org.hetsim.report.Report;
import org.hetsim.study.internal.run.Merger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Join the result folders of a study's shards.")
final class MergeCommand implements Subcommand {
  @Parameters(paramLabel = "DIR", arity = "1..*", description = "The shards' folders.")
  private List<Path> shards;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for the whole study.")
  private Path out;

  @Option(names = "--force", description = "Start afresh in a folder that is not empty.")
  private boolean force;

  @Option(
      names = "--samples",
      description = "Also write each single user's values in each replication to samples.csv.")
  private boolean samples;

  @Override
  public void run(Terminal terminal) {
    RunCommand.present(
        Merger.merge(shards, out, force, samples, Report::write), List.of(), terminal);
  }
}
