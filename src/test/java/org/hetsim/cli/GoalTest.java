package org.hetsim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hetsim.Fixtures;
import org.hetsim.scenario.Scenario;
import org.hetsim.study.Best;
import org.hetsim.study.Results;
import org.hetsim.study.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoalTest {
  /** By quadrature, the outage is 9.8 % at -20 dBm and 5 % at -23.67 dBm. */
  private static final String POWERS =
      """
      replications: 200
      duration: 20 blocks
      macro_cells: {mbs: {}}
      macro_users:
        mu: {position: {around: mbs, distance: 250 m}}
      small_cells:
        sbs: {position: [100 m, 0 m], sensing: {blocks: 0}, policy: {model: fixed, power: 0 dBm}}
      small_users:
        su: {position: {around: sbs, distance: 35 m}}
      sweep:
        small_cells.sbs.policy.power: [-40 dBm, -30 dBm, -20 dBm]
      goal: {maximise: su.throughput, at_most: {mu.outage_shared: 5 %}}
      """;

  @TempDir Path root;
  private Path file;

  @BeforeEach
  void write() throws IOException {
    file = Files.writeString(root.resolve("powers.yaml"), POWERS);
  }

  private Cli run(String folder, Object... more) {
    return Cli.run(
        Stream.concat(Stream.of("run", file, "--out", root.resolve(folder)), Stream.of(more))
            .toArray());
  }

  private Optional<Best> best(String folder) {
    return Results.open(root.resolve(folder)).best();
  }

  @Test
  void theTableAndTheRecordNameTheBestCaseAndItsFreshValues() throws IOException {
    String out = run("out").done().out();
    assertTrue(
        out.contains("Goal: maximise su.throughput with mu.outage_shared at most 5 %."), out);
    assertTrue(out.contains("Best: point 1 (small_cells.sbs.policy.power = -30 dBm)."), out);
    assertTrue(out.contains("On 200 fresh replications") && out.contains("Confirmed."), out);
    JsonObject stored =
        JsonParser.parseString(Files.readString(root.resolve("out/run.json")))
            .getAsJsonObject()
            .getAsJsonObject("goal")
            .getAsJsonObject("best");
    assertEquals(
        -30, stored.getAsJsonObject("sweep").get("small_cells.sbs.policy.power").getAsInt());

    Results results = Results.open(root.resolve("out"));
    Best best = results.best().orElseThrow();
    assertEquals(results.get("base", 1, "su", "throughput"), best.selection().get(0));
    // The fresh ones are replications 200 to 399, which a run of 400 averages with the first 200.
    assertTrue(run("out", "--replications", 400).done().err().contains("reused 800"));
    assertEquals(
        Fixtures.mean(Results.open(root.resolve("out")).get("base", 1, "su", "throughput")),
        (Fixtures.mean(best.selection().get(0)) + Fixtures.mean(best.fresh().get(0))) / 2,
        1e-8);
  }

  @Test
  void anotherGoalReusesTheUnitsAndMayFindNothing() {
    run("out").done();
    String goal = "goal={minimise: mu.outage_shared, at_least: {sbs.power: -25 dBm}}";
    assertTrue(run("out", "--set", goal).done().err().contains("0 to run"));
    assertEquals(2, best("out").orElseThrow().point());
    String out = run("out", "--set", "goal.at_least.su.throughput=50").done().out();
    assertTrue(out.contains("No case meets the limits"), out);
    assertEquals(Optional.empty(), best("out"));
  }

  @Test
  void aMeanWithinTheLimitIsNotEnough() {
    run("out").done();
    var outage = Results.open(root.resolve("out")).get("base", 1, "mu", "outage_shared");
    double between = (Fixtures.mean(outage) + outage.ciHigh().orElseThrow()) / 2;
    String out = run("out", "--set", "goal.at_most.mu.outage_shared=" + between).done().out();
    assertEquals(0, best("out").orElseThrow().point());
    assertTrue(out.contains("1 better case meets the limits in the mean alone"), out);
  }

  @Test
  void mergedShardsNameTheWinnerAndARunConfirmsIt() {
    assertFalse(run("s1", "--shard", "1/2").done().out().contains("Best"));
    run("s2", "--shard", "2/2").done();
    Path merged = root.resolve("merged");
    String out =
        Cli.run("merge", root.resolve("s1"), root.resolve("s2"), "--out", merged).done().out();
    assertTrue(out.contains("Best: point 1") && out.contains("Not yet confirmed"), out);
    String err = Cli.run("run", merged.resolve("scenario.yaml"), "--out", merged).done().err();
    assertTrue(err.contains("reused 600 stored replications"), err);
    run("whole", "--threads", 1).done();
    assertEquals(best("whole"), best("merged"));
  }

  @Test
  void aGoalMayBeOnAPercentile() {
    run("out", "--set", "goal.maximise=su.throughput.p5").done();
    Results results = Results.open(root.resolve("out"));
    assertEquals(
        results.percentile("base", 1, "su", "throughput", 5).value(),
        results.best().orElseThrow().selection().get(0).mean());
  }

  @Test
  void fromJava() {
    Scenario scenario = Scenario.read(file);
    Best best = Study.of(scenario).run().best().orElseThrow();
    assertEquals(
        List.of(1, Best.Confirmation.CONFIRMED), List.of(best.point(), best.confirmation()));
    assertEquals(scenario.toYaml(), Scenario.parse(scenario.toYaml()).toYaml());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          goal={maximise: su.thruput}                      | su.throughput
          goal={maximize: su.throughput}                   | Did you mean 'maximise'
          goal.maximise=su.throughput.p7                   | no percentile
          goal.maximise=sbs.power.p5                       | no percentile
          goal.minimise=mu.outage                          | exactly one of
          goal.at_most={mu.outage: 5}                      | mu.outage
          goal.at_most={mu.sinr: 5 m}                      | mu.sinr
          goal.at_least={nobody.sinr: 5 dB}                | no metric 'nobody.sinr'
          goal.at_least=3                                  | must be a map
          variants={a: {goal.maximise: mu.sinr}}           | holds for the whole study
          """)
  void aFaultyGoalIsRefusedBeforeAnyWork(String set, String words) {
    Cli.run("check", file, "--set", set).refused(words);
  }
}
