package org.hetsim.cli;

import java.io.IOException;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.attribute.internal.Units;
import org.hetsim.input.BadInputException;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.scenario.internal.Design;
import org.hetsim.scenario.internal.tree.Spelling;
import org.hetsim.study.internal.inspect.Explanation;
import org.hetsim.study.internal.run.Capacity;
import org.hetsim.study.internal.run.RunOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "explain",
    description = "Print each link's budget at one time in the first replication, as CSV.")
final class ExplainCommand implements Subcommand {
  @Mixin private ScenarioFlags scenario;

  @Option(
      names = "--at",
      paramLabel = "TIME",
      required = true,
      description = "The time, such as 5s or '250 blocks'.")
  private String at;

  @Option(
      names = "--variant",
      paramLabel = "NAME",
      description = "The variant. Default: the first.")
  private @Nullable String variant;

  @Option(names = "--point", paramLabel = "N", description = "The sweep's point. Default: 0.")
  private int point;

  @Option(
      names = "--channel",
      paramLabel = "N",
      description = "The channel for links to small cells and their users. Default: 1.")
  private int channel = 1;

  @Override
  public void run(Terminal terminal) throws IOException {
    Design design = scenario.read();
    Capacity.threads(design, RunOptions.usual());
    int points = design.sweep().points();
    if (variant != null && !design.variants().contains(variant)) {
      throw new BadInputException(
          "--variant",
          0,
          "there is no variant '" + variant + "'",
          Spelling.suggest(variant, design.variants()));
    }
    if (point < 0 || point >= points) {
      throw new BadInputException(
          "--point", 0, "there is no point " + point, "Give 0 to " + (points - 1) + ".");
    }
    if (channel < 1) {
      throw new BadInputException(
          "--channel", 0, "there is no channel " + channel, "Channels count from 1.");
    }
    NetworkSpec spec =
        design
            .cases()
            .get((variant == null ? 0 : design.variants().indexOf(variant)) * points + point);
    Explanation.write(spec, micros(spec), channel, terminal.out);
    design.warnings().forEach(terminal::warn);
  }

  private long micros(NetworkSpec spec) {
    long micros;
    try {
      micros = Math.round(spec.frame().units().parse(at, Dimension.TIME) * 1e6);
    } catch (Units.UnitException e) {
      throw new BadInputException("--at", 0, String.valueOf(e.getMessage()), e.mend());
    }
    if (micros < 0 || micros >= spec.blocks() * spec.frame().blockMicros()) {
      throw new BadInputException(
          "--at",
          0,
          "'" + at + "' is outside the run",
          "Give a time from 0 s to before "
              + Numbers.text(spec.frame().seconds(spec.blocks()))
              + " s, or --set a longer duration.");
    }
    return micros;
  }
}
