package org.hetsim.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hetsim.input.BadInputException;
import org.hetsim.scenario.internal.Catalog;
import org.hetsim.scenario.internal.Design;
import org.hetsim.scenario.internal.Draft;
import org.hetsim.scenario.internal.Fingerprint;
import org.hetsim.study.internal.paper.Paper;
import org.hetsim.study.internal.run.RunOptions;
import org.hetsim.study.internal.run.Runner;
import org.hetsim.study.internal.store.Occupancy;
import org.hetsim.study.internal.store.OtherBuild;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.Shard;
import org.hetsim.study.internal.store.StoredStudy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "paper", description = "Reproduce the paper's figures and table.")
final class PaperCommand implements Subcommand {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result folder. Default: output/paper.")
  private @Nullable Path out;

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "Trials for each point. Default: the paper's 10000.")
  private @Nullable String replications;

  @Option(names = "--seed", paramLabel = "N", description = "The seed.")
  private @Nullable String seed;

  @Mixin private WorkFlags work;

  @Override
  public void run(Terminal terminal) throws IOException {
    RunOptions options = work.options(terminal, Shard.WHOLE, null, false);
    Catalog catalog = Catalog.with(List.of());
    Map<String, Design> designs = new LinkedHashMap<>();
    for (String name : Paper.STUDIES) {
      Draft draft =
          ScenarioFlags.withFlag(
              Paper.draft(name, catalog), "replications", "--replications", replications);
      designs.put(name, ScenarioFlags.withFlag(draft, "seed", "--seed", seed).check());
    }
    Path folder =
        out == null ? Paper.usualFolder(RunCommand.OUTPUT, Fingerprint.ofCode(catalog)) : out;
    List<StoredStudy> earlier = work.force ? List.of() : ofAnotherBuild(designs, folder);
    if (earlier.isEmpty()) {
      Paper.claim(folder, work.force);
      designs.forEach(
          (name, design) ->
              Runner.run(
                  design, folder.resolve(name), options, new ProgressView(terminal, name, folder)));
    }
    new PaperTables(folder).lines().forEach(terminal::print);
    RunCommand.drawIfMissing(folder);
    terminal.print("Results and report.html: " + folder);
    if (!earlier.isEmpty()) {
      List<String> warnings = earlier.get(0).warnings();
      terminal.warn(warnings.get(warnings.size() - 1));
    }
  }

  /** Returns all studies as another build left them, or none. Any refusal comes before a change. */
  private static List<StoredStudy> ofAnotherBuild(Map<String, Design> designs, Path folder)
      throws IOException {
    List<StoredStudy> earlier = new ArrayList<>();
    for (Map.Entry<String, Design> study : designs.entrySet()) {
      Path own = folder.resolve(study.getKey());
      Outline outline = Outline.of(study.getValue(), Shard.WHOLE);
      Optional<StoredStudy> stored = OtherBuild.results(own, study.getValue(), outline, List.of());
      stored.ifPresent(earlier::add);
      if (stored.isEmpty()) {
        Occupancy.check(own, outline, false);
      }
    }
    if (!earlier.isEmpty() && earlier.size() < designs.size()) {
      throw new BadInputException(
          folder.toString(),
          0,
          "the folder holds only some of the studies, from "
              + OtherBuild.maker(earlier.get(0).version())
              + ", to whose work this one never adds",
          "Choose another folder with --out, or replace those results with --force.");
    }
    return earlier;
  }
}
