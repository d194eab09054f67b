package org.hetsim.cli;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.estimation.Estimate;
import org.hetsim.estimation.internal.log.SnrLog;
import org.hetsim.input.BadInputException;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.scenario.internal.Design;
import org.hetsim.scenario.internal.Draft;
import org.hetsim.scenario.internal.Kind;
import org.hetsim.study.internal.estimate.LogDoubts;
import org.hetsim.study.internal.estimate.LogEstimates;
import org.hetsim.study.internal.text.Json;
import org.hetsim.study.internal.text.JsonText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "estimate",
    description = "Estimate each user's distance and allowed power from a measured SNR log.")
final class EstimateCommand implements Subcommand {
  /**
   * The flags fill in this scenario, so that they get its units, defaults and checks. With an
   * uplink, a policy that needs one is refused for what the log lacks, not the scenario.
   */
  private static final String NETWORK =
      """
      uplink: {}
      macro_cells: {mbs: {}}
      macro_users: {mu: {position: [0 m, 0 m]}}
      small_cells: {sbs: {position: [0 m, 0 m]}}
      """;

  @Parameters(
      paramLabel = "LOG",
      arity = "0..1",
      description = "A CSV or TSV file; - or nothing for standard input.")
  private String log = "-";

  @Option(
      names = "--macro-distance",
      paramLabel = "D",
      required = true,
      description = "From the small cell to the macro cell, such as 100m.")
  private String macroDistance;

  @Option(
      names = "--target-snr",
      paramLabel = "SNR",
      required = true,
      description = "The macro users' target, such as 10dB.")
  private String targetSnr;

  @Option(names = "--estimator", paramLabel = "NAME", description = "Default: median.")
  private String estimator = Kind.ESTIMATOR.usual();

  @Option(
      names = "--receiver",
      paramLabel = "MODEL",
      description =
          "What measured the log: ideal (true SNRs; the default for median) or energy (signal plus"
              + " noise; the default for the others).")
  private @Nullable String receiver;

  @Option(
      names = "--outage",
      paramLabel = "SHARE",
      description = "The outage that the power may cause. Default: 5%%.")
  private @Nullable String outage;

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Set a scenario key, such as channel.path_loss. The nodes are mbs, mu and sbs.")
  private List<String> sets = new ArrayList<>();

  @Mixin private PluginFlags plugins;

  @Option(
      names = "--snr-column",
      paramLabel = "NAME",
      description = "The column of SNRs. Each column flag takes a name, or a number from 1.")
  private @Nullable String snrColumn;

  @Option(names = "--block-column", paramLabel = "NAME", description = "The column of blocks.")
  private @Nullable String blockColumn;

  @Option(names = "--user-column", paramLabel = "NAME", description = "The column of users.")
  private @Nullable String userColumn;

  @Option(
      names = "--pilot-column",
      paramLabel = "NAME",
      description = "The column of the reference signal's SNRs.")
  private @Nullable String pilotColumn;

  @Option(names = "--linear", description = "The SNRs are ratios of power, not dB.")
  private boolean linear;

  @Option(
      names = "--missing",
      paramLabel = "VALUE",
      description = "Skip the rows whose SNR is this placeholder, such as 0. Repeatable.")
  private List<String> missing = new ArrayList<>();

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  public void run(Terminal terminal) throws IOException {
    Design design = network();
    NetworkSpec spec = design.cases().get(0);
    SnrLog samples = read(terminal.in);
    List<LogEstimates.Row> rows = LogEstimates.of(samples, spec);
    if (json) {
      JsonText.indented(rows.stream().map(EstimateCommand::asJson).toList(), terminal.out);
    } else {
      Columns table =
          new Columns(
              1, "user", "distance (m)", "95 % interval (m)", "samples", "allowed power (dBm)");
      for (LogEstimates.Row row : rows) {
        Estimate estimate = row.estimate();
        table.add(
            row.user(),
            metres(estimate.distanceMetres()),
            metres(estimate.lowMetres()) + " to " + metres(estimate.highMetres()),
            Integer.toString(row.samples()),
            Double.isFinite(row.powerDbm()) ? Numbers.fixed(row.powerDbm(), 2) : "silent");
      }
      table.lines().forEach(terminal::print);
    }
    design.warnings().forEach(terminal::warn);
    advise(samples, rows, spec, terminal);
  }

  private void advise(
      SnrLog samples, List<LogEstimates.Row> rows, NetworkSpec spec, Terminal terminal) {
    LogDoubts.of(samples, rows, spec).forEach(terminal::warn);
    if (userColumn == null && rows.size() == 1 && rows.get(0).user().equals("all")) {
      terminal.info(
          "The log has no user column, so all rows count as one user's. --user-column names one.");
    }
    if (receiver == null
        && spec.groups(Role.SMALL_CELL).get(0).settings() instanceof Settings.SmallCell cell
        && cell.receiver().samples() > 0) {
      terminal.info(
          "The values are taken as signal plus noise, from an energy receiver. For true SNRs give"
              + " --receiver ideal.");
    }
    List<String> weak =
        rows.stream().filter(row -> row.estimate().tooWeak()).map(LogEstimates.Row::user).toList();
    if (!weak.isEmpty()) {
      terminal.warn(
          "The signal is too weak or too short to go by, so the power is the blind one, for: "
              + String.join(", ", weak));
    }
  }

  private Design network() {
    Draft draft = Draft.parse(NETWORK, "estimate", plugins.catalog());
    String usual = estimator.equals(Kind.ESTIMATOR.usual()) ? "ideal" : "energy";
    draft =
        ScenarioFlags.withFlag(
            draft, "small_cells.sbs.assume.macro_distance", "--macro-distance", macroDistance);
    draft = ScenarioFlags.withFlag(draft, "macro_users.mu.target_snr", "--target-snr", targetSnr);
    draft = ScenarioFlags.withFlag(draft, "small_cells.sbs.estimator", "--estimator", estimator);
    draft =
        ScenarioFlags.withFlag(
            draft, "small_cells.sbs.receiver", "--receiver", receiver == null ? usual : receiver);
    draft = ScenarioFlags.withFlag(draft, "small_cells.sbs.policy.outage", "--outage", outage);
    for (String set : sets) {
      if (!set.matches(
          "\\s*(channel|outage|macro_cells\\.mbs\\.(radius|height|reference_power)|macro_users\\.mu\\.height|small_cells\\.sbs\\.(height|max_power|policy|receiver))[.="
              + " ].*")) {
        throw new BadInputException(
            "--set",
            0,
            "'" + set + "' has no bearing on a log",
            "Set channel, outage, a node's height, mbs's radius or reference_power, or sbs's"
                + " max_power, policy or receiver.");
      }
    }
    return ScenarioFlags.withSets(draft, sets).check();
  }

  private SnrLog read(InputStream standardInput) throws IOException {
    var columns = new SnrLog.Columns(snrColumn, blockColumn, userColumn, pilotColumn);
    var values = new SnrLog.Values(linear, missing);
    if (log.equals("-")) {
      return SnrLog.read(standardInput, "standard input", columns, values);
    }
    File file = new File(log);
    if (file.isDirectory() || !file.canRead()) {
      throw new BadInputException(log, 0, "there is no such file to read", "Check the path.");
    }
    try (InputStream in = new FileInputStream(file)) {
      return SnrLog.read(in, log, columns, values);
    }
  }

  private static Object asJson(LogEstimates.Row row) {
    Estimate estimate = row.estimate();
    return Json.object(
        "user",
        row.user(),
        "distance_m",
        estimate.distanceMetres(),
        "ci_low_m",
        estimate.lowMetres(),
        "ci_high_m",
        estimate.highMetres(),
        "samples",
        row.samples(),
        "power_dbm",
        row.powerDbm(),
        "too_weak",
        estimate.tooWeak());
  }

  private static String metres(double value) {
    return Double.isFinite(value) ? Numbers.fixed(value, 1) : "any";
  }
}
