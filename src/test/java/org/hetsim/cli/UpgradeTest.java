package org.hetsim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hetsim.input.BadInputException;
import org.hetsim.scenario.Scenario;
import org.hetsim.scenario.internal.Design;
import org.hetsim.study.Results;
import org.hetsim.study.Study;
import org.hetsim.study.internal.paper.Paper;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.Shard;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Folders and shards that 0.1.0 wrote meet this build. */
class UpgradeTest {
  private static final Path STORED = Path.of("src/test/resources/release-1");
  private static final Path STUDY = STORED.resolve("study.yaml");
  private static final String MAKER = "another build, hetsim 0.1.0";

  @TempDir Path root;
  private Path old;

  @BeforeEach
  void copy() throws IOException {
    old = Folders.copy(STORED.resolve("whole"), root.resolve("old"));
    Files.writeString(old.resolve("report.html"), "as 0.1.0 drew it");
  }

  private Cli run(Object... more) {
    return Cli.run(Stream.concat(Stream.of("run", STUDY, "--out", old), Stream.of(more)).toArray());
  }

  private static void passToAnotherBuild(Path folder) throws IOException {
    Path outline = folder.resolve("store/study.json");
    Files.writeString(
        outline, Files.readString(outline).replace("\"build\": \"", "\"build\": \"0"));
  }

  @Test
  void finishedResultsAreShownWithTheirVersionAndLeftAlone() throws IOException {
    Map<Path, String> before = Folders.contents(old);
    Cli shown = run().done();
    assertTrue(shown.out().contains("old: 4 replications"), shown.out());
    assertTrue(shown.out().contains("interval of outage_shared"), shown.out());
    assertTrue(shown.err().contains("Nothing was run") && shown.err().contains(MAKER));
    assertTrue(run("--replications", 3).done().err().contains("4 replications in place of 3"));
    run("--set", "precision={metric: mu.outage, half_width: 90 %}").done();

    Results results = Study.of(Scenario.read(STUDY)).run(old);
    assertEquals(Results.open(STORED.resolve("whole")).summary(), results.summary());
    assertEquals("0.1.0", results.version());
    assertEquals(List.of(), results.percentiles());
    assertTrue(results.warnings().toString().contains(MAKER));
    assertEquals(before, Folders.contents(old));
  }

  @Test
  void aStudyIsKnownByItsMeaningAndNotByTheDefaultsThatWereWrittenOut() throws IOException {
    Path outline = old.resolve("store/study.json");
    Files.writeString(outline, Files.readString(outline).replace("\"hash\": \"", "\"hash\": \"0"));
    Path scenario = old.resolve("scenario.yaml");
    Files.writeString(scenario, Files.readString(scenario).replace("    active: true\n", ""));
    assertTrue(run().done().err().contains(MAKER));
    run("--seed", 2).refused("another study");
    run("--set", "macro_cells.mbs.reference_power=30 dBm").refused("another study");
    run("--plugin", "scenarios/plugins/Backoff.java").refused("another study");
  }

  @Test
  void aStudyWithAnInputFileIsKnownUntilTheFileChanges() throws IOException {
    Path stored = Path.of("src/test/resources/format-1");
    Path source = Folders.copy(stored, root.resolve("source"));
    Path out = Folders.copy(stored, root.resolve("out"));
    Object[] command = {"run", source.resolve("scenario.yaml"), "--out", out};
    assertTrue(Cli.run(command).done().err().contains(MAKER));
    assertTrue(Files.exists(out.resolve("report.html")), "a missing report is drawn");
    Path trace = source.resolve("inputs/a4bf38d4e266-cars.csv");
    Files.writeString(trace, Files.readString(trace) + "\n");
    Cli.run(command).refused("another study");
  }

  @Test
  void addingToThemIsRefusedAndLosesNothing() throws IOException {
    Map<Path, String> before = Folders.contents(old);
    run("--replications", 5).refused("4 of the 5 replications", MAKER, "--force");
    run("--trace").refused("no trace");
    run("--set", "precision={metric: mu.outage, half_width: 0.01 %}").refused("precision");
    run("--set", "goal={maximise: su.throughput}").refused("this goal");
    run("--shard", "1/2").refused("holds shard 1/1");
    Study more = Study.of(Scenario.read(STUDY).with("replications", "5"));
    assertThrows(BadInputException.class, () -> more.run(old));
    assertEquals(before, Folders.contents(old));

    Path own = Files.writeString(old.resolve("percentiles.csv"), "the user's own");
    run("--force").refused("percentiles.csv");
    Files.delete(own);
    Files.delete(old.resolve("run.json"));
    run().refused("unfinished work of another build");
    assertFalse(run("--force").done().err().contains(MAKER));
    assertTrue(run("--replications", 5).done().err().contains("reused 4"));
  }

  @Test
  void withoutOutTheFolderIsFreshAndThenFoundAgain() throws IOException {
    Scenario scenario = Scenario.read(STUDY);
    Outline outline = Outline.of(Design.of(scenario), Shard.WHOLE);
    Path plain = ResultFolder.usual(root, outline);
    Study.of(scenario).run(plain);
    assertEquals(plain, ResultFolder.usual(root, outline));

    passToAnotherBuild(plain);
    Path fresh = ResultFolder.usual(root, outline);
    assertNotEquals(plain, fresh);
    Study.of(scenario).run(fresh);
    Files.delete(fresh.resolve("run.json"));
    Files.move(plain, root.resolve("archived"));
    assertEquals(fresh, ResultFolder.usual(root, outline));
  }

  @Test
  void oldShardsMergeIntoTheirOwnTablesAndNameTheirVersion() throws IOException {
    Path merged = root.resolve("merged");
    Path first = STORED.resolve("shard-1");
    Path second = STORED.resolve("shard-2");
    String err = Cli.run("merge", first, second, "--out", merged).done().err();
    assertTrue(err.contains("The shards were run by " + MAKER), err);
    assertEquals("0.1.0", Results.open(merged).version());
    for (String table : List.of("summary.csv", "nodes.csv", "replications.csv", "histograms.csv")) {
      assertEquals(Files.readString(old.resolve(table)), Files.readString(merged.resolve(table)));
    }
    assertEquals(10, Results.open(merged).percentile("mu", "sinr", 95).value().orElseThrow(), 0.01);
    Cli.run("run", STUDY, "--out", merged, "--replications", 5).refused(MAKER);

    Map<Path, String> before = Folders.contents(old);
    assertTrue(Cli.run("merge", first, second, "--out", old).done().err().contains(MAKER));
    assertEquals(before, Folders.contents(old));

    Path recent = root.resolve("recent");
    Cli.run("run", STUDY, "--shard", "2/2", "--out", recent).done();
    Cli.run("merge", first, recent, "--out", root.resolve("mixed")).refused("build of hetsim");
  }

  @Test
  void eachTablesColumnsKeepTheirPlaces() throws IOException {
    Path recent = root.resolve("recent");
    Study.of(Scenario.read(STUDY)).run(recent);
    for (String table : List.of("summary", "nodes", "comparison", "replications", "histograms")) {
      String before = Files.readAllLines(old.resolve(table + ".csv")).get(0);
      String now = Files.readAllLines(recent.resolve(table + ".csv")).get(0);
      assertTrue((now + ",").startsWith(before + ","), now);
    }
  }

  @Test
  void thePapersFolderFollowsTheSameRules() throws IOException {
    Path paper = root.resolve("paper");
    String tables = Cli.run("paper", "--replications", 2, "--out", paper).done().out();
    for (String study : Paper.STUDIES) {
      passToAnotherBuild(paper.resolve(study));
    }
    Map<Path, String> before = Folders.contents(paper);
    Cli shown = Cli.run("paper", "--replications", 2, "--out", paper).done();
    assertEquals(tables, shown.out());
    assertTrue(shown.err().contains("Nothing was run"));
    Cli.run("paper", "--replications", 3, "--out", paper).refused("never adds");
    assertEquals(before, Folders.contents(paper));
    assertEquals(root.resolve("paper-12345678"), Paper.usualFolder(root, "123456789"));
  }
}
