package org.hetsim.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.hetsim.report.Report;
import org.hetsim.scenario.internal.Catalog;
import org.hetsim.scenario.internal.Design;
import org.hetsim.scenario.internal.Draft;
import org.hetsim.study.internal.paper.Paper;
import org.hetsim.study.internal.run.RunOptions;
import org.hetsim.study.internal.run.Runner;
import org.hetsim.study.internal.store.Shard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "paper", description = "Reproduce the paper's figures and table.")
final class PaperCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result folder. Default: output/paper.")
  private Path out = Path.of("output", "paper");

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "Trials for each point. Default: the paper's 10000.")
  private @Nullable String replications;

  @Option(names = "--seed", paramLabel = "N", description = "The seed.")
  private @Nullable String seed;

  @Mixin private WorkFlags work;

  PaperCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    RunOptions options = work.options(terminal, Shard.WHOLE, null, false);
    Catalog catalog = Catalog.with(List.of());
    Map<String, Design> designs = new LinkedHashMap<>();
    for (String name : Paper.STUDIES) {
      Draft draft =
          ScenarioFlags.withFlag(
              Paper.draft(name, catalog), "replications", "--replications", replications);
      designs.put(name, ScenarioFlags.withFlag(draft, "seed", "--seed", seed).check());
    }
    Paper.claim(out, work.force);
    designs.forEach(
        (name, design) ->
            Runner.run(design, out.resolve(name), options, new ProgressView(terminal, name, out)));
    new PaperTables(out).lines().forEach(terminal::print);
    Report.write(out);
    terminal.print("Results and report.html: " + out);
    return 0;
  }
}
