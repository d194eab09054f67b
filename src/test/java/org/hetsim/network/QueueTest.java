package org.hetsim.network;

import static org.hetsim.network.ByHand.ONE_CELL;
import static org.hetsim.network.ByHand.metric;
import static org.hetsim.network.ByHand.play;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hetsim.Fixtures;
import org.hetsim.study.Results;
import org.junit.jupiter.api.Test;

/**
 * Queueing theory, for files that take 50 subblocks alone. A file waits half a subblock on average
 * for the next to start. With 100,000 files, 2 % is over four standard errors.
 */
class QueueTest {
  private static final double ALONE_SECONDS = 0.05;
  private static final double START_SECONDS = 0.0005;

  static String files(double load, int users) {
    return "users.ue.traffic={model: ftp, size: 6250 B, rate: %s /s}"
        .formatted(load / ALONE_SECONDS / users);
  }

  private static void assertNear(double expected, double actual) {
    assertEquals(expected, actual, 0.02 * expected);
  }

  @Test
  void oneUserIsAnMd1Queue() {
    Network network = play(ONE_CELL, "duration=10000 s", files(0.5, 1));
    assertNear(0.5, metric(network, "mbs", "utilisation"));
    assertNear(0.5, metric(network, "ue", "bitrate"));
    assertNear(
        ALONE_SECONDS * (1 + 0.5 / (2 * (1 - 0.5))) + START_SECONDS,
        metric(network, "ue", "file_time"));
  }

  @Test
  void manyUsersThatTakeTurnsShareTheProcessor() {
    Network network =
        play(
            ONE_CELL,
            "duration=10000 s",
            "users.ue.count=60",
            "macro_cells.mbs.scheduler={model: round-robin, every: subblock}",
            files(0.5, 60));
    assertNear(0.5, metric(network, "mbs", "utilisation"));
    assertNear(ALONE_SECONDS / (1 - 0.5), metric(network, "ue", "file_time"));
  }

  private static List<String> overloads(String... sets) {
    return Fixtures.run(Fixtures.text(ONE_CELL, sets)).warnings().stream()
        .filter(warning -> warning.contains("overloaded"))
        .toList();
  }

  @Test
  void anOverloadedQueueWarnsAndABusyOneDoesNot() {
    for (int users : new int[] {1, 20}) {
      String count = "users.ue.count=" + users;
      assertEquals(
          List.of(),
          Fixtures.run(
                  Fixtures.text(
                      ONE_CELL, "replications=20", "duration=20 s", count, files(0.8, users)))
              .warnings());
      List<String> warnings =
          overloads("replications=3", "duration=20 s", count, files(1.3, users));
      assertEquals(1, warnings.size());
      assertTrue(warnings.get(0).contains("'ue'"), warnings.get(0));
    }
  }

  @Test
  void packetsThatOnlyAwaitTheirTurnAreNoOverload() {
    String stream = "users.ue={count: 10, position: [250 m, 0 m], traffic: {model: constant, ";
    assertEquals(
        List.of(),
        overloads("replications=5", "duration=1 s", stream + "packet: 1 B, bitrate: 80 kbit/s}}"));
    assertEquals(
        1,
        overloads("replications=1", "duration=5 s", stream + "packet: 100 B, bitrate: 150 kbit/s}}")
            .size());
  }

  /**
   * At a load of 2 the queue grows by 20 files a second, so in 10 s files wait 1,000 s together
   * while 200 are done. Those 200 alone took 2.5 s each.
   */
  @Test
  void filesThatAreCutOffCountTheirTime() {
    Results results =
        Fixtures.run(Fixtures.text(ONE_CELL, "replications=40", "duration=10 s", files(2, 1)));
    Fixtures.assertAgrees(0.5, 0.005, results.get("ue", "files_cut_off"));
    // The fluid model leaves out the file in service and the idle start: about two files' time.
    Fixtures.assertAgrees(5, 2 * ALONE_SECONDS, results.get("ue", "file_time"));
    assertTrue(results.warnings().toString().contains("% of files were cut off"));
  }

  /** A third of the users are too far away ever to finish a file, and some get none. */
  @Test
  void thePercentilesHoldUsersThatFinishNothingButNotThoseWithoutFiles() {
    Results results =
        Fixtures.run(
            Fixtures.text(
                ONE_CELL,
                "replications=100",
                "duration=2 s",
                "macro_cells.mbs.channels=3",
                "users.ue.position=[[250 m, 0 m], [0 m, 250 m], [1900 m, 0 m]]",
                files(0.05, 1)));
    assertTrue(results.percentile("ue", "file_time", 5).value().orElseThrow() > 0);
    assertTrue(results.percentile("ue", "file_time", 90).value().orElseThrow() > 1);
  }
}
