package org.hetsim.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.scenario.internal.Design;
import org.hetsim.study.internal.inspect.Cost;
import org.hetsim.study.internal.run.Capacity;
import org.hetsim.study.internal.run.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "check",
    description = "Validate a scenario, print it with its defaults, and say how much work it is.")
final class CheckCommand implements Subcommand {
  @Mixin private ScenarioFlags scenario;

  @Override
  public void run(Terminal terminal) {
    Design design = scenario.read();
    Capacity.threads(design, RunOptions.usual());
    double subblocks = 0;
    double links = 0;
    double heapBytes = 0;
    for (NetworkSpec spec : design.cases()) {
      Cost cost = Cost.of(spec);
      subblocks += cost.subblocks() * design.replications();
      links += cost.linkSubblocks() * design.replications();
      heapBytes = Math.max(heapBytes, cost.heapBytes());
    }
    // The work is a comment, so that the output is itself a scenario.
    terminal.print(design.toYaml());
    terminal.print(
        "# Work: "
            + design.variants().size()
            + " variant(s) x "
            + design.sweep().points()
            + " point(s) x "
            + design.replications()
            + (design.precision() == null ? "" : " or more")
            + " replications");
    terminal.print(
        "# "
            + rough(subblocks)
            + " subblocks, about "
            + rough(links)
            + " link-subblocks, and "
            + rough(heapBytes / (1 << 20))
            + " MB of heap for each thread");
    design.warnings().forEach(terminal::warn);
  }

  private static String rough(double value) {
    return new BigDecimal(value)
        .round(new MathContext(2))
        .toPlainString()
        .replaceAll("(?<=\\d)(?=(\\d{3})+$)", ",");
  }
}
