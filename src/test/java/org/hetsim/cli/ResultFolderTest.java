package org.hetsim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hetsim.study.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultFolderTest {
  private static final String SCENARIO = "scenarios/coexistence.yaml";
  private static final List<String> TABLES =
      List.of(
          "summary.csv",
          "nodes.csv",
          "comparison.csv",
          "replications.csv",
          "histograms.csv",
          "percentiles.csv",
          "scenario.yaml");

  @TempDir Path root;

  private Cli run(String folder, int replications, Object... more) {
    List<Object> all =
        new ArrayList<>(
            List.of(
                "run",
                SCENARIO,
                "--out",
                root.resolve(folder),
                "--replications",
                replications,
                "--set",
                "duration=40 blocks",
                "--set",
                "small_cells.sbs.sensing.blocks=20",
                "--set",
                "variants={a: {}, b: {small_cells.sbs.policy: worst-case}}"));
    all.addAll(List.of(more));
    return Cli.run(all.toArray());
  }

  private String read(String file) throws IOException {
    return Files.readString(root.resolve(file));
  }

  private void assertSameTables(String expected, String actual) throws IOException {
    for (String table : TABLES) {
      assertEquals(read(expected + "/" + table), read(actual + "/" + table), table);
    }
  }

  @Test
  void threadsLocaleAndTracingChangeNoByte() throws IOException {
    run("one", 600, "--threads", 1).done();
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      run("two", 600, "--threads", 2, "--trace").done();
    } finally {
      Locale.setDefault(before);
    }
    assertSameTables("one", "two");
    String summary = read("one/summary.csv");
    assertTrue(
        summary.startsWith("variant,point,node,metric,unit,mean,ci_low,ci_high,replications\n"));
    assertTrue(summary.contains("\na,0,mu,outage,fraction,0."));
    assertEquals(1 + 2 * 600, read("one/replications.csv").lines().count());
    // For each variant: the macro user, the small cell and its user in each of 800 subblocks.
    assertEquals(1 + 2 * 3 * 800, read("two/trace.csv").lines().count());
  }

  @Test
  void raisingOrLoweringTheReplicationsEqualsAFreshRun() throws IOException {
    run("raised", 100).done();
    assertTrue(
        run("raised", 200).done().err().contains("reused 200 stored replications; 200 to run"));
    run("fresh", 200).done();
    assertSameTables("fresh", "raised");
    run("raised", 130).done();
    run("fewer", 130).done();
    assertSameTables("fewer", "raised");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTornOrDamagedRecordIsRedone(boolean torn) throws IOException {
    run("whole", 50).done();
    run("hurt", 50).done();
    Path units = root.resolve("hurt/store/units.bin");
    byte[] bytes = Files.readAllBytes(units);
    bytes[bytes.length - 900] ^= (byte) (torn ? 0 : 1);
    Files.write(units, Arrays.copyOf(bytes, bytes.length - (torn ? 5 : 0)));
    String err = run("hurt", 50).done().err();
    assertTrue(err.contains("reused 50") && err.contains("torn"), err);
    assertSameTables("whole", "hurt");
  }

  @Test
  void shardsMergeIntoTheWholeAndFaultyOnesAreNamed() throws IOException {
    run("whole", 50).done();
    for (int shard = 1; shard <= 3; shard++) {
      run("s" + shard, 50, "--shard", shard + "/3").done();
    }
    run("other", 50, "--shard", "2/3", "--seed", 2).done();
    Path out = root.resolve("merged");
    Cli.run(
            "merge",
            root.resolve("other"),
            root.resolve("s1"),
            root.resolve("s3"),
            root.resolve("s3"),
            "--out",
            out)
        .refused("other: foreign shard", "repeated shard", "missing shards: 2/3");
    assertFalse(Files.exists(out));
    Cli.run("merge", root.resolve("s3"), root.resolve("s1"), root.resolve("s2"), "--out", out)
        .done();
    assertSameTables("whole", "merged");
    assertTrue(run("merged", 50).done().err().contains("0 to run"));
    run("s1", 50, "--shard", "2/3").refused("holds shard 1/3");
    run("s4", 50, "--shard", "0/3").refused("from 1");
  }

  @Test
  void anotherStudyIsRefusedAndForceRemovesOnlyItsOwn() throws IOException {
    run("out", 3, "--trace").done();
    Files.writeString(root.resolve("out/notes.txt"), "mine");
    String summary = read("out/summary.csv");
    run("out", 3, "--seed", 2).refused("another study", "--force");
    assertEquals(summary, read("out/summary.csv"));
    run("out", 3, "--seed", 2, "--force").done();
    assertEquals("mine", read("out/notes.txt"));
    assertFalse(Files.exists(root.resolve("out/trace.csv")));
  }

  @Test
  void aUsersOwnFilesAreNeverWrittenOver() throws IOException {
    Files.writeString(Files.createDirectory(root.resolve("out")).resolve("notes.txt"), "mine");
    run("out", 3).refused("other files");
    Files.writeString(root.resolve("out/scenario.yaml"), "mine");
    run("out", 3, "--force").refused("scenario.yaml");
    assertEquals("mine", read("out/scenario.yaml"));
  }

  @Test
  void aChangedInputFileOrPluginIsAnotherStudy() throws IOException {
    Path sites = Files.writeString(root.resolve("sites.csv"), "x,y\n100,0\n");
    Path plugin =
        Files.copy(Path.of("scenarios/plugins/Backoff.java"), root.resolve("Backoff.java"));
    Object[] flags = {
      "--set", "small_cells.sbs.position={file: '" + sites + "'}", "--plugin", plugin
    };
    run("out", 2, flags).done();
    Files.writeString(sites, "x,y\n101,0\n");
    run("out", 2, flags).refused("another study");
    Files.writeString(sites, "x,y\n100,0\n");
    run("out", 2, flags).done();
    Files.writeString(plugin, Files.readString(plugin).replace("- marginDb", "+ marginDb"));
    run("out", 2, flags).refused("another study");
    Files.delete(sites);
    Path out = root.resolve("out");
    Cli.run(
            "run",
            out.resolve("scenario.yaml"),
            "--plugin",
            out.resolve("inputs/plugins/Backoff.java"),
            "--out",
            out,
            "--force")
        .done();
  }

  @Test
  void aFailedRunLeavesNoTable() throws IOException {
    Path plugin =
        Files.writeString(
            root.resolve("Backoff.java"),
            Files.readString(Path.of("scenarios/plugins/Backoff.java"))
                .replace("- marginDb", "* Double.NaN"));
    run("out", 2, "--plugin", plugin, "--set", "small_cells.sbs.policy=backoff")
        .refused("'backoff' returned NaN", "replication 0 at 0.4 s");
    try (Stream<Path> files = Files.walk(root.resolve("out"))) {
      assertEquals(
          List.of(),
          files
              .map(Path::toString)
              .filter(name -> name.endsWith(".csv") || name.endsWith(".part"))
              .toList());
    }
  }

  @Test
  void namesStayTextInSpreadsheetsAndComeBackWhole() throws IOException {
    String name = "=SUM(1,\"a.b\")";
    run("out", 2, "--set", "small_users={'" + name + "': {position: [100 m, 40 m]}}").done();
    assertTrue(read("out/summary.csv").contains(",\"'=SUM(1,\"\"a.b\"\")\",throughput,"));
    assertTrue(read("out/replications.csv").contains(",\"'=SUM("));
    assertTrue(
        Results.open(root.resolve("out")).get("b", 0, name, "throughput").mean().isPresent());
  }

  @Test
  void aValueThatDoesNotExistIsAnEmptyCell() throws IOException {
    Cli.run("run", "scenarios/sensing.yaml", "--replications", 1, "--out", root.resolve("out"))
        .done();
    assertTrue(read("out/summary.csv").contains("\nbase,0,sbs,power,dBm,,,,1\n"));
    assertTrue(read("out/summary.csv").contains("\nbase,0,mu,sinr,dB,10,,,1\n"));
  }
}
