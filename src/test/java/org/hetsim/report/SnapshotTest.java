package org.hetsim.report;

import static org.hetsim.Fixtures.shipped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hetsim.Fixtures;
import org.hetsim.network.Network;
import org.hetsim.scenario.Scenario;
import org.hetsim.study.Results;
import org.hetsim.study.Study;
import org.hetsim.study.internal.snapshot.Snapshot;
import org.hetsim.study.internal.snapshot.StoredSnapshot;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.StoredStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SnapshotTest {
  @TempDir Path folder;

  private StoredSnapshot first(Scenario scenario) {
    Study.of(scenario).run(folder);
    return StoredSnapshot.of(StoredStudy.open(folder)).get(0);
  }

  private static JsonObject scene(StoredSnapshot snapshot) {
    return Objects.requireNonNull(snapshot.scene()).getAsJsonObject();
  }

  private static double meanOf(JsonObject scene, String kind, String series) {
    JsonArray values = scene.getAsJsonArray(kind).get(0).getAsJsonObject().getAsJsonArray(series);
    return values.asList().stream()
        .mapToDouble(value -> value.getAsDouble())
        .average()
        .orElseThrow();
  }

  private static void assertNoted(StoredSnapshot snapshot, String words) {
    assertTrue(String.join("\n", snapshot.notes()).contains(words), snapshot.notes().toString());
  }

  @Test
  void thinnedFramesStillCountEachBlockAndChangeNoResult() {
    Scenario scenario = shipped("coexistence", "replications=1", "duration=3000 blocks");
    StoredSnapshot snapshot = first(scenario);
    double outage = Fixtures.play(scenario, network -> {}).metric("mu", "outage").orElseThrow();
    assertEquals(outage, Fixtures.mean(Results.open(folder).get("mu", "outage")), 1e-10);
    assertEquals(outage, meanOf(scene(snapshot), "macro_users", "outage"), 5e-7);
    assertEquals(1600 / 3000.0, meanOf(scene(snapshot), "small_cells", "sensing"), 1e-12);
    assertNoted(snapshot, "frames of 10 blocks");
  }

  @Test
  void anEstimateAtTheEndOfTheRunIsKept() {
    Scenario scenario = shipped("sensing", "replications=1");
    List<Network.Estimated> heard = new ArrayList<>();
    Fixtures.play(scenario, network -> network.estimates().listen(heard::add));
    JsonObject scene = scene(first(scenario));
    JsonObject held = scene.getAsJsonArray("estimates").get(0).getAsJsonObject();
    assertEquals(
        heard.get(0).estimate().distanceMetres(), held.get("distance_m").getAsDouble(), 0.005);
    assertEquals(heard.get(0).estimate().highMetres(), held.get("high_m").getAsDouble(), 0.005);
    assertEquals(4, held.get("made_s").getAsDouble());
    assertTrue(scene.get("interference").isJsonNull());
  }

  @Test
  void oneCostlyReplicationIsReplayedOnlyInPart() {
    StoredSnapshot snapshot =
        first(
            shipped(
                "city",
                "replications=1",
                "duration=300 blocks",
                "small_cells.pico.sensing.blocks=50"));
    int blocks = scene(snapshot).get("blocks").getAsInt();
    assertTrue(blocks > 0 && blocks < 250, "blocks: " + blocks);
    assertNoted(snapshot, "Only the first " + blocks + " of 300 blocks");
  }

  @Test
  void aNetworkInWhichNothingChangesIsOnlyDropped() {
    JsonObject scene = scene(first(shipped("dense", "replications=1", "duration=2 blocks")));
    assertFalse(scene.get("timed").getAsBoolean());
    assertEquals(1, scene.get("blocks").getAsInt());
    assertEquals(570, scene.getAsJsonArray("macro_users").size());
  }

  @Test
  void aFrameCountsTheSubblocksOfUsersWhoTakeTurnsWithinABlock() {
    Scenario scenario =
        shipped(
            "coexistence",
            "replications=1",
            "duration=100 blocks",
            "macro_users.mu.count=2",
            "macro_cells.mbs.scheduler={model: round-robin, every: subblock}",
            "macro_cells.mbs.blank={subblocks: 1, of: 5}",
            "small_cells.sbs.sensing.blocks=0",
            "small_cells.sbs.policy={model: fixed, power: -10 dBm}");
    int[] outages = new int[100];
    Fixtures.play(
        scenario,
        network ->
            network
                .outages()
                .listen(
                    event ->
                        outages[(int) (event.micros() / 20_000)] +=
                            event.macroUser().equals("mu-1") ? 1 : 0));
    JsonObject scene = scene(first(scenario));
    JsonArray shares =
        scene.getAsJsonArray("macro_users").get(0).getAsJsonObject().getAsJsonArray("outage");
    for (int block = 0; block < outages.length; block++) {
      // Of a block's 20 subblocks 4 are blank, and the two users share the rest.
      assertEquals(outages[block] / 8.0, shares.get(block).getAsDouble(), 1e-6);
    }
    // The subblock that stands for a frame is any one of them.
    Fixtures.assertShare(0.4, Math.round(100 * meanOf(scene, "macro_users", "scheduled")), 100);
  }

  @Test
  void manyNodesAndEstimatesAreThinned() throws IOException {
    StoredSnapshot snapshot =
        first(
            Fixtures.text(
                """
                replications: 1
                duration: 40 blocks
                frame: {subblocks_per_block: 1}
                macro_cells: {mbs: {channels: 20}}
                macro_users:
                  mu:
                    count: 500
                    position: {around: mbs, within: 500 m}
                small_cells:
                  sbs:
                    count: 20
                    position: {around: mbs, within: 500 m}
                    sensing: {blocks: 30, transmit_blocks: 1}
                    estimator: exact
                    policy: silent
                """));
    assertEquals(400, scene(snapshot).getAsJsonArray("macro_users").size());
    assertNoted(snapshot, "Of 500 macro users, only the 400");
    assertNoted(snapshot, "estimates are kept");
    assertNoted(snapshot, "first 16 channels");
    assertTrue(Files.size(folder.resolve(ResultFolder.SNAPSHOT)) < 3_000_000);
  }

  @Test
  void thereIsNoHeatMapThatWouldMissSmallCells() {
    StoredSnapshot snapshot =
        first(
            shipped(
                "coexistence",
                "replications=1",
                "duration=1 blocks",
                "small_users={}",
                "small_cells.sbs.count=1001",
                "small_cells.sbs.sensing.blocks=0"));
    assertTrue(scene(snapshot).get("interference").isJsonNull());
    assertNoted(snapshot, "no shading");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "macro_cells.mbs.power_control={model: fixed, power: 46 dBm}",
        "macro_cells.mbs.power_control={model: clpc, delay: 1 ms}",
        "macro_cells.mbs.power_control={model: clpc, track: sinr}",
        "macro_cells.mbs.max_power=0 dBm",
        "small_cells.sbs.sectors=3",
        "script=[{at: 5 s, set: {macro_cells.mbs.power_control: {model: fixed, power: 0 dBm}}}]"
      })
  void thereIsNoHeatMapWhereItWouldBeFalse(String change) throws IOException {
    first(shipped("coexistence", "replications=1", change));
    Report.write(folder);
    String html = Files.readString(folder.resolve(ResultFolder.REPORT));
    assertTrue(html.contains("\"interference\":null"));
  }

  @Test
  void aMembersOwnSettingsCount() {
    String yaml =
        """
        replications: 1
        duration: 4 blocks
        macro_cells: {m: {position: [[0 m, 0 m], [1000 m, 0 m]]}}
        macro_users: {u: {position: [[200 m, 0 m], [800 m, 0 m]]}}
        small_cells: {s: {position: [100 m, 0 m], sensing: {blocks: 0}, policy: blind}}
        """;
    StoredSnapshot snapshot =
        first(
            Fixtures.text(
                yaml,
                "macro_cells.m-2.power_control={model: fixed, power: 46 dBm}",
                "macro_users.u-2.target_snr=20 dB"));
    assertTrue(scene(snapshot).get("interference").isJsonNull());
    // The targets of 10 and 20 dB, less the margin of 3 dB.
    assertEquals(List.of(7.0, 17.0), snapshot.thresholdsDb().get("u"));
  }

  @Test
  void aLargeSweepKeepsAllVariantsAtEvenlySpacedPoints() {
    assertEquals(List.of(0, 3, 1, 4, 2, 5), Snapshot.cases(2, 3));
    List<Integer> cases = Snapshot.cases(12, 101);
    assertEquals(36, cases.size());
    assertEquals(List.of(0, 50, 100), cases.stream().map(one -> one % 101).distinct().toList());
    assertEquals(36, Snapshot.cases(1000, 2).size());
  }

  @Test
  void thePapersCdfHasTheMedianOfTheLinkBudget() {
    StoredSnapshot.PaperCdf law =
        Objects.requireNonNull(
            first(shipped("sensing", "replications=1", "small_cells.sbs.wall_loss=7 dB"))
                .paperCdf());
    assertEquals(10 + 37.6 * Math.log10(2.5) - 7, law.medianDb(), 1e-7);
    assertEquals(8 * Math.sqrt(2), law.sigmaDb(), 1e-7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "channel.fading={model: nakagami, m: 2}",
        "channel.macro_to_small.shadowing=static",
        "channel.path_loss={model: 3gpp-uma, frequency: 2 GHz}",
        "macro_cells.mbs.max_power=10 dBm",
        "macro_cells.mbs.power_control={model: clpc, delay: 1 ms}",
        "macro_cells.mbs.power_control={model: fixed, power: 10 dBm}",
        "macro_users.mu.position={around: mbs, within: 500 m}",
        "macro_users.mu.position={around: sbs, distance: 50 m}",
        "macro_users.mu.mobility={model: random-waypoint, speed: 1 m/s}",
        "macro_users.mu.count=2",
        "macro_users.mu.indoor=wall",
        "macro_cells.mbs.antenna=3gpp-36814",
        "script=[{at: 1 s, set: {macro_users.mu.target_snr: 0 dB}}]"
      })
  void thePapersCdfIsLeftOutWhereItsAssumptionsFail(String change) throws IOException {
    assertNull(first(shipped("sensing", "replications=1", change)).paperCdf());
    Report.write(folder);
    assertFalse(Files.readString(folder.resolve(ResultFolder.REPORT)).contains("s CDF"));
  }
}
