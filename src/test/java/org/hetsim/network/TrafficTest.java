package org.hetsim.network;

import static org.hetsim.ClosedForms.lossDb;
import static org.hetsim.network.ByHand.NOISE_DBM;
import static org.hetsim.network.ByHand.ONE_CELL;
import static org.hetsim.network.ByHand.TWO_TIERS;
import static org.hetsim.network.ByHand.assertMetric;
import static org.hetsim.network.ByHand.metric;
import static org.hetsim.network.ByHand.play;
import static org.hetsim.network.ByHand.plus;
import static org.hetsim.network.QueueTest.files;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hetsim.Fixtures;
import org.hetsim.study.Results;
import org.junit.jupiter.api.Test;

/** What traffic does to a network, and what scripts, sweeps and variants do to traffic. */
class TrafficTest {
  /** A packet of one subblock in each four. */
  private static final String QUARTER = "{model: constant, bitrate: 250 kbit/s, packet: 125 B}";

  /** One packet over a second, in Mbit/s: the last may be under way. */
  private static final double PACKET = 0.001 + 1e-9;

  @Test
  void aConstantBitRateIsCarriedAsFarAsTheLinkAllows() {
    Network light = play(ONE_CELL, "duration=1 s", "users.ue.traffic=" + QUARTER);
    assertEquals(0.25, metric(light, "ue", "bitrate"), PACKET);
    assertEquals(0.25, metric(light, "mbs", "utilisation"), PACKET);
    assertTrue(light.metric("ue", "file_time").isEmpty());
    Network heavy =
        play(ONE_CELL, "duration=1 s", "users.ue.traffic={model: constant, bitrate: 1 Gbit/s}");
    assertEquals(1, metric(heavy, "ue", "bitrate"), PACKET);
  }

  @Test
  void aCellInterferesOnlyWhileItHasDataOrAFullLoad() {
    double aloneDb = 30 - lossDb(300) - NOISE_DBM;
    double jammedDb = 30 - lossDb(300) - plus(NOISE_DBM, 10 - lossDb(100));
    String guest = "users.guest={position: [440 m, 0 m], traffic: ";
    String idle = guest + "{model: ftp, rate: 0 /s}}";
    assertMetric(aloneDb, play(TWO_TIERS, idle), "ue", "sinr");
    assertMetric(jammedDb, play(TWO_TIERS, guest + "full-buffer}"), "ue", "sinr");
    Network full = play(TWO_TIERS, idle, "small_cells.pico.load=full");
    assertMetric(jammedDb, full, "ue", "sinr");
    assertMetric(0, full, "pico", "utilisation");
    Network some = play(TWO_TIERS, "duration=1 s", guest + QUARTER + "}");
    double busy = metric(some, "pico", "utilisation");
    assertEquals(0.25, busy, PACKET);
    assertMetric(busy * jammedDb + (1 - busy) * aloneDb, some, "ue", "sinr");
  }

  /** Once the queues have drained, a user's bits tell how many files it got. */
  @Test
  void variantsSeeTheSameFiles() {
    Results results =
        Fixtures.run(
            Fixtures.text(
                ONE_CELL,
                "replications=3",
                "duration=12 s",
                "users.ue.count=3",
                files(0.4, 3),
                "script=[{at: 10 s, set: {users.ue.traffic.rate: 0 /s}}]",
                "variants={plain: {}, other: {channel.fading: rayleigh,"
                    + " macro_cells.mbs.scheduler: max-rate, macro_cells.mbs.channels: 2,"
                    + " users.stranger: {position: [90 m, 0 m], traffic: "
                    + QUARTER
                    + "}}}"));
    double bitrate = Fixtures.mean(results.get("plain", 0, "ue", "bitrate"));
    assertEquals(0.4 / 3 * 10 / 12, bitrate, 4 * bitrate / Math.sqrt(240));
    assertEquals(bitrate, Fixtures.mean(results.get("other", 0, "ue", "bitrate")), 1e-9);
    assertNotEquals(
        Fixtures.mean(results.get("plain", 0, "ue", "file_time")),
        Fixtures.mean(results.get("other", 0, "ue", "file_time")));
  }

  @Test
  void aScriptChangesTheTrafficOfAGroupOrAMember() {
    Network network =
        play(
            ONE_CELL,
            "duration=1 s",
            "macro_cells.mbs.channels=2",
            "users.ue.count=2",
            "script=[{at: 200 ms, set: {users.ue.traffic: "
                + QUARTER
                + "}}, {at: 600 ms, set: {users.ue-2.traffic: full-buffer}}]");
    assertEquals(0.2 + 0.8 / 4, metric(network, "ue-1", "bitrate"), PACKET);
    assertEquals(0.2 + 0.4 / 4 + 0.4, metric(network, "ue-2", "bitrate"), PACKET);
  }

  @Test
  void trafficBiasAndBlankingCanBeSwept() {
    Results results =
        Fixtures.run(
            Fixtures.text(
                TWO_TIERS,
                "replications=1",
                "duration=1 s",
                "users.ue.traffic=" + QUARTER,
                "small_cells.pico.blank={subblocks: 0, of: 4}",
                "sweep={small_cells.pico.bias: [0 dB, 6 dB], small_cells.pico.blank.subblocks: [1,"
                    + " 4], users.ue.traffic.bitrate: {from: 100 kbit/s, to: 0.2 Mbit/s, step: 100"
                    + " kbit/s}}"));
    double[] expected = {0.1, 0.2, 0.1, 0.2, 0.1, 0.2, 0, 0};
    for (int point = 0; point < expected.length; point++) {
      assertEquals(
          expected[point], Fixtures.mean(results.get("base", point, "ue", "bitrate")), PACKET);
      assertEquals(
          point < 4 ? 0 : 1, Fixtures.mean(results.get("base", point, "ue", "on_small_cell")));
    }
  }

  /** Had it kept its queue, or the packets of its absence, it would fill the cell on its return. */
  @Test
  void aUserThatLeavesLosesItsQueueAndGetsNothingWhileAway() {
    Network network =
        play(
            ONE_CELL,
            "duration=1 s",
            "users.ue.traffic={model: constant, bitrate: 5 Mbit/s, packet: 125 B}",
            "script=[{at: 200 ms, leave: ue}, {at: 400 ms, set: {users.ue.traffic: "
                + QUARTER
                + "}}, {at: 600 ms, join: ue}]");
    assertEquals(0.2 + 0.4 / 4, metric(network, "mbs", "utilisation"), 2 * PACKET);
    assertEquals(0.3 / 0.6, metric(network, "ue", "bitrate"), 2 * PACKET / 0.6);
  }

  @Test
  void aQueueGoesAlongToTheNextCell() {
    Network network =
        play(
            TWO_TIERS,
            "duration=1 s",
            "users.ue.traffic=" + QUARTER,
            "macro_cells.mbs.blank={subblocks: 1, of: 1}",
            "script=[{at: 500 ms, set: {small_cells.pico.bias: 6 dB}}]");
    assertMetric(0.5, network, "ue", "on_small_cell");
    assertEquals(0.25, metric(network, "ue", "bitrate"), PACKET);
  }

  @Test
  void twoChannelsDrainOneQueueAndSendNothingTwice() {
    Network network =
        play(
            TWO_TIERS,
            "duration=1 s",
            "macro_cells.mbs.channels=2",
            "small_cells.pico.bias=6 dB",
            "users.ue.traffic=" + QUARTER);
    assertEquals(0.25, metric(network, "ue", "bitrate"), PACKET);
    assertEquals(0.125, metric(network, "ue", "throughput"), PACKET);
  }
}
