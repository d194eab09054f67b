package org.hetsim.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hetsim.input.BadInputException;
import org.hetsim.scenario.internal.Assignment;
import org.hetsim.scenario.internal.Design;
import org.hetsim.scenario.internal.Draft;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags that name a scenario and change it. */
final class ScenarioFlags {
  @Parameters(index = "0", paramLabel = "SCENARIO", description = "The scenario file.")
  private Path file;

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Set a YAML value at a dotted path. Repeatable.")
  private List<String> sets = new ArrayList<>();

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "Replications of each variant and point.")
  private @Nullable String replications;

  @Option(names = "--seed", paramLabel = "N", description = "The seed.")
  private @Nullable String seed;

  @Mixin private PluginFlags plugins;

  Design read() {
    Draft draft = withSets(Draft.read(file, plugins.catalog()), sets);
    return withFlag(
            withFlag(draft, "replications", "--replications", replications), "seed", "--seed", seed)
        .check();
  }

  static Draft withFlag(Draft draft, String path, String flag, @Nullable String value) {
    return value == null ? draft : draft.with(Assignment.of(path, value, flag));
  }

  static Draft withSets(Draft draft, List<String> sets) {
    Draft changed = draft;
    for (String set : sets) {
      int equals = set.indexOf('=', 1);
      if (equals < 0) {
        throw new BadInputException(
            "--set",
            0,
            "'" + set + "' has no '='",
            "Write PATH=VALUE, such as 'outage.margin=2 dB'.");
      }
      changed =
          changed.with(
              Assignment.of(set.substring(0, equals).strip(), set.substring(equals + 1), "--set"));
    }
    return changed;
  }
}
