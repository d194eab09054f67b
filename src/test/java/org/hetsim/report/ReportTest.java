package org.hetsim.report;

import static org.hetsim.Fixtures.shipped;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hetsim.Fixtures;
import org.hetsim.input.BadInputException;
import org.hetsim.scenario.Scenario;
import org.hetsim.scenario.internal.Assignment;
import org.hetsim.scenario.internal.Catalog;
import org.hetsim.scenario.internal.Design;
import org.hetsim.study.Study;
import org.hetsim.study.internal.paper.Paper;
import org.hetsim.study.internal.run.Merger;
import org.hetsim.study.internal.run.Progress;
import org.hetsim.study.internal.run.RunOptions;
import org.hetsim.study.internal.run.Runner;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.Shard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
  @TempDir Path folder;

  /** Runs the paper's studies with three replications, and draws their report. */
  static void runPaper(Path folder) throws IOException {
    Paper.claim(folder, false);
    for (String name : Paper.STUDIES) {
      Assignment few = Assignment.of("replications", "3", "--set");
      Study.of(Paper.draft(name, Catalog.with(List.of())).with(few).check())
          .run(folder.resolve(name));
    }
    Report.write(folder);
  }

  private static String html(Path folder) throws IOException {
    Report.write(folder);
    return Files.readString(folder.resolve(ResultFolder.REPORT));
  }

  private String html(Scenario scenario) throws IOException {
    Study.of(scenario).run(folder);
    return html(folder);
  }

  /** Returns the words that a reader without JavaScript sees. */
  private static String words(String html) {
    String main = html.substring(html.indexOf("<main>"), html.indexOf("</main>"));
    return main.replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ");
  }

  private static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> part + " is not in " + text);
    }
  }

  private void edit(String file, String pattern, String replacement) throws IOException {
    String text = Files.readString(folder.resolve(file));
    String edited = text.replaceFirst(pattern, replacement);
    assertNotEquals(text, edited);
    Files.writeString(folder.resolve(file), edited);
  }

  @Test
  void theAnswerAndItsWarningsNeedNoJavaScript() throws IOException {
    Scenario scenario =
        shipped("coexistence", "replications=3", "small_users.su.position.distance=5 m");
    Study.of(scenario).run(folder);
    edit(ResultFolder.SUMMARY, "(mu,outage_caused,fraction),.*,3", "$1,0.04567,0.04,0.0549,30");
    edit(ResultFolder.SUMMARY, "(su,throughput,bit/s/Hz),.*,3", "$1,0.012345,0.01,0.02,3");
    assertHas(
        words(html(folder)),
        "Outage caused 4.57 % 95 % interval: 4.00 to 5.49 Target 5 %: met",
        "su throughput 0.0123 0.0100 to 0.0200 bit/s/Hz",
        "times a link was shorter",
        "A target is met when",
        "hetsim run scenario.yaml",
        "replications: 3");
  }

  @Test
  void aGroupThatMissesIsShownBeforeOneWithAHigherMean() throws IOException {
    Study.of(shipped("street", "replications=2", "duration=100 s")).run(folder);
    edit(ResultFolder.SUMMARY, "(walker,outage_caused,fraction),.*,2", "$1,0.07,0.065,0.075,2");
    edit(ResultFolder.SUMMARY, "(crowd,outage_caused,fraction),.*,2", "$1,0.09,0.01,0.17,2");
    edit(ResultFolder.SUMMARY, "(latecomer,outage_caused,fraction),.*,2", "$1,0,0,0.84,2");
    assertHas(
        words(html(folder)),
        "7.00 % 95 % interval: 6.50 to 7.50 Target 5 %: missed",
        "walker · outage_caused , the worst of 3 groups");
  }

  @Test
  void aTableOfCasesSaysWhoseEachValueIsAndHasARowForEachOfAFewGroups() throws IOException {
    Scenario scenario =
        shipped(
            "coexistence",
            "replications=2",
            "macro_users.far={position: [400 m, 0 m]}",
            "variants={a: {}, b: {outage.margin: 2 dB}}");
    Study.of(scenario).run(folder);
    edit(ResultFolder.SUMMARY, "(b,0,mu,outage_caused,fraction),.*,2", "$1,0.02,0.01,0.03,2");
    edit(ResultFolder.SUMMARY, "(b,0,far,outage_caused,fraction),.*,2", "$1,0.09,0.08,0.1,2");
    String words = words(html(folder));
    assertHas(words, "Outage caused (%) of the group", "Throughput (bit/s/Hz) of su");
    assertHas(words, "b far missed 5 % 9.00 8.00 to 10.00", " 2.00 1.00 to 3.00");
  }

  @Test
  void theWorstEnergyEfficiencyIsTheLowest() throws IOException {
    String yaml =
        """
        replications: 2
        duration: 2 blocks
        channel: {noise: {bandwidth: 10 MHz, noise_figure: 9 dB}}
        macro_cells:
          a: {position: [0 m, 0 m], energy: {model: earth, class: macro}}
          b: {position: [900 m, 0 m], energy: {model: earth, class: macro}}
        users: {u: {position: [[100 m, 0 m], [800 m, 0 m]]}}
        """;
    Study.of(Fixtures.text(yaml)).run(folder);
    edit(ResultFolder.SUMMARY, "(a,energy_efficiency,bit/J),.*,2", "$1,900,890,910,2");
    edit(ResultFolder.SUMMARY, "(b,energy_efficiency,bit/J),.*,2", "$1,300,290,310,2");
    assertHas(words(html(folder)), "300.00 bit/J", "b · energy_efficiency , the worst of 2");
  }

  @Test
  void whatDoesNotApplyIsLeftOut() throws IOException {
    String words = words(html(shipped("sensing", "replications=1")));
    assertHas(words, "Estimation error", "too few replications for an interval");
    for (String absent : List.of("Throughput", "Outage caused", "Paired", "A target is met when")) {
      assertFalse(words.contains(absent), absent);
    }
  }

  @Test
  void theCityIsUnderFiveMegabytes() throws IOException {
    // A longer replay has no more frames, and more replications add only bins.
    String html = html(shipped("city", "replications=1", "small_cells.pico.sensing.blocks=50"));
    assertHas(html, "\"timed\":true");
    assertTrue(Files.size(folder.resolve(ResultFolder.REPORT)) < 5_000_000);
  }

  @Test
  void mergedShardsGiveTheWholeRunsReportInAnyLocale() throws IOException {
    Design design = Design.of(shipped("policies", "replications=4"));
    List<Path> shards = List.of(folder.resolve("1"), folder.resolve("2"));
    for (int i = 0; i < 2; i++) {
      Runner.run(
          design,
          shards.get(i),
          new RunOptions(1, "ssj", new Shard(i + 1, 2), null, false, false),
          Progress.NONE);
    }
    assertFalse(Files.exists(shards.get(1).resolve(ResultFolder.SNAPSHOT)));
    Merger.merge(shards, folder.resolve("merged"), false, false, merged -> {});
    String merged = html(folder.resolve("merged"));
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      Study.of(design).run(folder.resolve("whole"));
      assertTrue(merged.equals(html(folder.resolve("whole"))));
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void itNeedsNoPluginAndNoStoredUnit() throws IOException {
    Path plugins = Path.of("scenarios", "plugins");
    Scenario scenario =
        Scenario.read(plugins.resolve("backoff.yaml"), plugins.resolve("Backoff.java"));
    String before = html(scenario.with("replications", "2"));
    Files.delete(folder.resolve("inputs/plugins/Backoff.java"));
    Files.delete(folder.resolve("store/units.bin"));
    assertTrue(before.equals(html(folder)));
    assertHas(words(before), "--plugin inputs/plugins/Backoff.java");
  }

  @Test
  void aMissingSnapshotLeavesItsSectionOut() throws IOException {
    assertHas(words(html(shipped("coexistence", "replications=2"))), "The first replication");
    Files.delete(folder.resolve(ResultFolder.SNAPSHOT));
    String words = words(html(folder));
    assertFalse(words.contains("The first replication"));
    assertHas(words, "Distributions");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          store/first.json | (?s)"estimates".* | ''                 | cannot be read
          store/first.json | "x_m":.0.         | "x_m":[0,1]        | x_m
          store/first.json | "small_cell":0    | "small_cell":1     | small_cell
          store/first.json | "loss_db":.       | "loss_db":["loud", | loss_db
          store/first.json | "rise_m"          | "fall_m"           | rise_m
          store/first.json | "variant":"base"  | "variant":"other"  | variant
          store/first.json | "format":3        | "format":4         | newer hetsim
          summary.csv      | base,0            | base,7             | point 7
          histograms.csv   | base,0            | base,zero          | not as hetsim wrote it
          """)
  void aDamagedFileIsNamed(String file, String pattern, String replacement, String words)
      throws IOException {
    Study.of(shipped("coexistence", "replications=2")).run(folder);
    edit(file, pattern, replacement);
    BadInputException refusal = assertThrows(BadInputException.class, () -> Report.write(folder));
    assertHas(refusal.getMessage(), folder.resolve(file).toString(), words);
    assertFalse(Files.exists(folder.resolve(ResultFolder.REPORT)));
  }

  @Test
  void aGoalNamesItsBestCaseOrThatThereIsNone() throws IOException {
    Scenario sweep =
        shipped(
            "coexistence",
            "replications=20",
            "duration=100 blocks",
            "small_cells.sbs.sensing.blocks=0",
            "small_cells.sbs.policy={model: fixed, power: 0 dBm}",
            "sweep={small_cells.sbs.policy.power: [-40 dBm, -30 dBm, -10 dBm]}",
            "goal={maximise: su.throughput, at_most: {mu.outage_caused: 5 %}}");
    // The closed form meets 5 % at -23.67 dBm.
    assertHas(
        words(html(sweep)),
        "Goal: maximise su.throughput with mu.outage_caused at most 5 %.",
        "Best: point 1",
        "fresh replications",
        "Confirmed.",
        "-30 best",
        "The trade-off");
    Path other = folder.resolve("none");
    Study.of(sweep.with("sweep", "{small_cells.sbs.policy.power: [-10 dBm, 0 dBm]}")).run(other);
    assertHas(words(html(other)), "No case meets the limits");
    assertFalse(html(other).contains("label best"));
  }

  @Test
  void aScriptedTargetIsJudgedAsTheOneInForce() throws IOException {
    String script = "script=[{at: 1 s, set: {small_cells.sbs.policy.outage: 20 %}}]";
    String html = html(shipped("coexistence", "replications=2", script));
    assertHas(words(html), "Target 20 %: ");
    assertFalse(html.contains("target 5 %"));
  }

  @Test
  void aFolderOfTheFirstReleaseKeepsItsHeatMapOnlyUnderClpc() throws IOException {
    Path stored = Path.of("src", "test", "resources", "format-1");
    try (Stream<Path> files = Files.walk(stored)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(stored.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    assertHas(words(html(folder)), "Outage while sharing", "The first replication");
    assertTrue(html(folder).contains("\"interference\":{"));
    edit(
        ResultFolder.SCENARIO, "model: clpc, track: snr, delay: 0 s", "model: fixed, power: 9 dBm");
    assertFalse(html(folder).contains("\"interference\":{"));
  }

  @Test
  void anUnderlayOpensWithItsGuestsWhateverTheMacroUsersTraffic() throws IOException {
    String words =
        words(
            html(
                shipped(
                    "coexistence",
                    "replications=2",
                    "channel.noise={bandwidth: 1 MHz, noise_figure: 0 dB}",
                    "macro_users.mu.traffic={model: ftp, size: 20 kB, rate: 5 /s}")));
    assertHas(words, "su · throughput", "mu · outage_caused.p95", "File time, user by user");
    assertFalse(words.contains("Edge file bit rate"));
  }

  @Test
  void aLargeSweepSaysWhatItLeavesOut() throws IOException {
    String words =
        words(
            html(
                Fixtures.shipped(
                    "sensing",
                    "replications=2",
                    "duration=10 blocks",
                    "small_cells.sbs.sensing.blocks=10",
                    "sweep={macro_users.mu.position.distance: {from: 101 m, to: 300 m, step: 1"
                        + " m}}")));
    assertHas(words, "36 of the 200 cases", "more rows are in the folder");
  }
}
