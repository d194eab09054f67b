package org.hetsim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hetsim.Fixtures;
import org.hetsim.scenario.internal.Design;
import org.hetsim.study.Best;
import org.hetsim.study.Result;
import org.hetsim.study.Results;
import org.hetsim.study.Study;
import org.hetsim.study.internal.run.Progress;
import org.hetsim.study.internal.run.RunOptions;
import org.hetsim.study.internal.run.Runner;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.Shard;
import org.hetsim.study.internal.store.StoredStudy;
import org.hetsim.study.internal.text.Digits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies whose answer is easily told in a way that misleads. */
class FairAnswersTest {
  private static final String SHARING =
      """
      replications: 30
      duration: 12 blocks
      macro_cells: {m: {}}
      macro_users: {u: {position: [200 m, 0 m]}}
      small_cells: {s: {position: [100 m, 0 m], sensing: {blocks: 4}, policy: blind}}
      """;
  private static final String NETWORK =
      """
      replications: 4
      duration: 40 blocks
      frame: {subblocks_per_block: 2}
      channel: {noise: {bandwidth: 10 MHz, noise_figure: 9 dB}, path_loss: 3gpp-macro, shadowing: static}
      macro_cells: {m: {power_control: {model: fixed, power: 46 dBm}}}
      users: {u: {count: 30, position: {around: m, within: 500 m, beyond: 40 m}}}
      """;
  private static final String BANDWIDTH = "channel.noise={bandwidth: 10 MHz, noise_figure: 9 dB}";
  private static final String GUEST = "small_users.g={position: [100 m, 20 m]}";

  @TempDir Path root;
  private Results results;
  private int runs;

  private String table(String yaml, String... sets) {
    Path folder = root.resolve("run-" + runs++);
    results = Study.of(Fixtures.text(yaml, sets)).threads(1).run(folder);
    return String.join("\n", new ResultTable(StoredStudy.open(folder)).lines());
  }

  private static void assertHas(String table, String regex) {
    assertTrue(
        Pattern.compile(regex, Pattern.MULTILINE).matcher(table).find(), regex + "\n" + table);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {small_cells.s.active: false}  | {maximise: u.throughput, at_most: {u.outage_caused: 5 %}}
          {small_cells.s: null}          | {maximise: u.throughput, at_most: {u.outage_shared.p95: 100 %}}
          {small_cells.s.policy: silent} | {maximise: u.throughput, at_most: {s.power: 20 dBm}}
          {small_cells.s.active: false}  | {minimise: u.outage_caused}
          """)
  void aCaseInWhichNoSmallCellTransmitsCanBeTheBest(String variant, String goal) {
    table(
        SHARING,
        "small_cells.s.policy={model: fixed, power: -20 dBm}",
        "variants={small: {}, macro-only: " + variant + "}",
        "goal=" + goal);
    assertEquals("macro-only", results.best().orElseThrow().variant());
    assertEquals(Best.Confirmation.CONFIRMED, results.best().orElseThrow().confirmation());
  }

  @Test
  void aCaseThatCannotBeRankedIsNamed() {
    String table =
        table(
            SHARING,
            "variants={on: {}, away: {macro_users.u.active: false}}",
            "goal={minimise: u.outage}");
    assertHas(table, "Best: variant 'on'");
    assertHas(table, "Left out: variant 'away', where u.outage has no value");
  }

  @Test
  void starvedUsersAreTheHeadline() {
    String table = table(NETWORK, "macro_cells.m.scheduler=max-rate");
    assertHas(table, "edge bitrate +0.00 Mbit/s.*\n.*median bitrate +0.00 Mbit/s");
    assertHas(results.warnings().toString(), "% of a group's users got no bits at all");
    assertHas(table(NETWORK, "duration=1 blocks"), "too short to serve most users");
    assertEquals(List.of(), results.warnings());
  }

  @Test
  void eachColumnHoldsOneGroupAndNamesIt() {
    // User a fares worse while the small cell is loud, and user b once it is quiet.
    String table =
        table(
            NETWORK,
            "small_cells.s={position: [300 m, 0 m], max_power: 46 dBm, sensing: {blocks: 0},"
                + " policy: {model: fixed, power: 46 dBm}}",
            "users={a: {position: [300 m, 40 m], attach: fixed, cell: m}, b: {position: [300 m, -40"
                + " m], attach: fixed, cell: s}}",
            "variants={loud: {}, quiet: {small_cells.s.policy.power: -20 dBm}}");
    assertHas(table, "a mean bitrate \\(Mbit/s\\) +gain of a");
    assertHas(table, "b mean bitrate \\(Mbit/s\\) +gain of b");
    for (Result gain : results.comparison()) {
      if (gain.metric().equals("bitrate")) {
        assertEquals(gain.node().equals("a"), Fixtures.mean(gain) > 0);
        assertTrue(table.contains(Digits.withInterval(gain)), table);
      }
    }
  }

  @Test
  void variantsNameTheHighestRatesAndPairTheEdgeRate() {
    String table =
        table(
            NETWORK,
            "replications=10",
            "variants={low: {macro_cells.m.power_control.power: 20 dBm}, high: {}}");
    assertHas(table, "u edge bitrate \\(Mbit/s\\) +gain of u");
    assertHas(table, "^Highest edge bitrate of u: .* in variant 'high'");
    assertHas(table, "^Highest mean bitrate of u: .* in variant 'high'");
    Result gain =
        results.comparison().stream()
            .filter(row -> row.metric().equals("bitrate.p5"))
            .findAny()
            .orElseThrow();
    assertEquals(
        results.percentile("high", 0, "u", "bitrate", 5).value().orElseThrow()
            - results.percentile("low", 0, "u", "bitrate", 5).value().orElseThrow(),
        Fixtures.mean(gain),
        1e-8);
    assertTrue(gain.ciLow().orElseThrow() > 0, gain.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          macro_cells.m.power_control.power: [20 dBm, 46 dBm] | true
          users.u.count: [5, 30]                              | false
          channel.noise.noise_figure: [0 dB, 30 dB]           | false
          """)
  void onlyASweepOfChoicesHasALeader(String sweep, boolean named) {
    String table = table(NETWORK, "sweep={" + sweep + "}");
    assertEquals(named, table.contains("Highest mean bitrate"), table);
  }

  @Test
  void aLeaderComesWithWhatItCosts() {
    String table =
        table(
            NETWORK,
            "macro_cells.m.energy={model: earth, class: macro}",
            "variants={low: {macro_cells.m.power_control.power: 20 dBm}, high: {}}");
    assertHas(table, "^Highest mean .* variant 'high'.* not the lowest in power_drawn\\.$");
  }

  @Test
  void aUserWhosePacketsAllWaitCountsInThePercentilesOfDelay() {
    table(
        NETWORK,
        "duration=1 s",
        "channel={noise: {bandwidth: 10 MHz, noise_figure: 9 dB}, shadowing: none, fading: none}",
        "macro_cells.m.scheduler=max-rate",
        "users={near: {position: [50 m, 0 m]}, far: {position: [400 m, 0 m],"
            + " traffic: {model: constant, bitrate: 80 kbit/s, packet: 1000 B}}}");
    assertEquals(0, Fixtures.mean(results.get("far", "bitrate")));
    // Ten packets come 0.1 s apart, and the last waits for under 0.1 s: 4.5 to 5.5 s in all.
    assertEquals(5, results.percentile("far", "delay", 50).value().orElseThrow(), 0.5);
  }

  @Test
  void thirtyNamedUsersFitOnAScreen() {
    List<String> names = IntStream.rangeClosed(1, 30).mapToObj(n -> "user" + n).toList();
    String users =
        names.stream()
            .map(name -> name + ": {position: {around: m, within: 500 m, beyond: 40 m}}")
            .collect(Collectors.joining(", ", "users={", "}"));
    String variants = "variants={a: {}, b: {macro_cells.m.scheduler: random}}";
    String pool = "pools.all=" + names;
    for (String table :
        List.of(
            table(NETWORK, users), table(NETWORK, users, variants), table(NETWORK, users, pool))) {
      assertTrue(table.lines().count() <= 24, table);
      assertTrue(table.lines().allMatch(line -> line.length() <= 130), table);
      assertHas(table, "worst of 30|^all +edge bitrate");
    }
  }

  @Test
  void theOutageOfSharingComesWithItsPercentileWithOrWithoutATarget() {
    assertHas(table(SHARING), "outage_caused .*target 5 %.*\nu +outage_caused.p95 ");
    String[] baseline = {
      BANDWIDTH,
      GUEST,
      "small_cells.s.sensing.blocks=0",
      "small_cells.s.policy={model: fixed, power: 0 dBm}",
      "sweep={small_cells.s.policy.power: [0 dBm, 10 dBm]}"
    };
    assertHas(
        table(SHARING, baseline),
        "u outage_caused \\(%\\) +u outage_caused.p95 \\(%\\) +g throughput");
  }

  @Test
  void usersWhomAClosedCellShutsOutKeepTheirOutageInView() {
    String cell =
        "small_cells.s={position: [300 m, 0 m], sensing: {blocks: 0}, policy: {model: fixed, power:"
            + " 20 dBm}}";
    assertFalse(table(NETWORK, cell).contains("outage_caused"));
    assertHas(table(NETWORK, cell, "small_cells.s.closed=true"), "^u +outage_caused.p95 ");
  }

  @Test
  void aStoredDeclarationGivesAPluginsMetricItsUnitAndItsPlaceInTheAnswer() throws IOException {
    // A folder opens without its plugins. Here its coupling loss poses as a plugin's metric.
    table(NETWORK, "pools.all=[u]");
    Path outline = root.resolve("run-0/store/study.json");
    Files.writeString(
        outline,
        Files.readString(outline)
            .replace("coupling_loss", "regret")
            .replaceAll(
                "(regret[^\"]*\",\\s*\"declared\": )\\[]",
                "$1[{\"key\": \"regret\", \"kind\": \"NUMBER\", \"unit\": \"pts\", \"help\":"
                    + " \"\"}]"));
    Path merged = root.resolve("merged");
    assertHas(
        Cli.run("merge", root.resolve("run-0"), "--out", merged).done().out(),
        "^all +regret +[\\d.]+ pts .*\n\n");
    assertEquals(
        results.get("u", "coupling_loss").mean(), Results.open(merged).get("all", "regret").mean());
  }

  @Test
  void aPoolDoesNotHideAGroupThatMissesItsTarget() {
    // The target holds on average over a ring, and not for a user next to the small cell.
    String[] sets = {
      "replications=100",
      "macro_cells.m.channels=20",
      "small_cells.s.policy=outage-target",
      "small_cells.s.estimator=exact",
      "macro_users={far: {count: 19, position: [-300 m, 0 m]}, near: {position: [110 m, 0 m],"
          + " channel: 20}}",
      "pools.all=[far, near]",
      "frame.subblocks_per_block=2",
      "variants=null"
    };
    assertHas(table(SHARING, sets), "^all +outage_caused .*: met\nnear +outage_caused .*: missed");
    sets[sets.length - 1] = "variants={a: {}, b: {}}";
    assertHas(table(SHARING, sets), "5 %: missed \\(near\\)");
  }

  @Test
  void anEstimateFromAFixedPowerIsNoAnswer() {
    String fixed = "{model: fixed, power: 46 dBm}";
    String table = table(SHARING, GUEST, "macro_cells.m.power_control=" + fixed);
    assertFalse(table.contains("estimation_") || table.contains("interval_coverage"), table);
    assertHas(table, "Estimation errors under a fixed macro power are left out");
    table =
        table(SHARING, "variants={clpc: {}, fixed: {macro_cells.m.power_control: " + fixed + "}}");
    assertHas(table, "s estimation_error.*\nclpc +\\d.*\nfixed +-( |$)");
  }

  @Test
  void theRecordOfARunAppearsOnlyAfterItsReport() throws IOException {
    Design design = Design.of(Fixtures.text(SHARING, "replications=2"));
    Path folder = root.resolve("cut short");
    assertThrows(
        IllegalStateException.class,
        () ->
            Runner.run(
                design,
                Outline.of(design, Shard.WHOLE),
                folder,
                RunOptions.usual(),
                new Progress() {},
                unfinished -> {
                  throw new IllegalStateException("no report");
                }));
    assertFalse(Files.exists(folder.resolve("run.json")));
    String err = Cli.run("run", folder.resolve("scenario.yaml"), "--out", folder).done().err();
    assertHas(err, "reused 2");
    assertTrue(
        Files.exists(folder.resolve("run.json")) && Files.exists(folder.resolve("report.html")));
  }
}
