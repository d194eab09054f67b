package org.hetsim.network;

import static org.hetsim.Fixtures.ERRORS;
import static org.hetsim.network.ByHand.ONE_CELL;
import static org.hetsim.network.ByHand.TWO_TIERS;
import static org.hetsim.network.ByHand.assertMetric;
import static org.hetsim.network.ByHand.metric;
import static org.hetsim.network.ByHand.powerDbm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.hetsim.Fixtures;
import org.hetsim.input.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * LTE's link in small networks, worked by hand from docs/models/link.md. A channel of 1 MHz has 750
 * symbols of data in a subblock, so CQI 15 gives 0.75 × 5.5547 Mbit/s.
 */
class LteTest {
  private static final double TOP = 0.75 * 5.5547;
  private static final String NO_LOOP = "users.ue.link={model: lte, block_errors: none}";
  private static final String ANY = "macro_cells.mbs.channel_use=any";
  private static final String TAPS = "channel.fading={model: taps, doppler: 5 Hz}";

  private static String snr(double db) {
    return "macro_cells.mbs.power_control.power=" + powerDbm(db) + " dBm";
  }

  /** Plays 2 s after a warm-up. */
  private static Network play(String yaml, String... sets) {
    return ByHand.play(
        yaml,
        Stream.concat(
                Stream.of("duration=2.2 s", "warm_up=0.2 s", "users.ue.link=lte"), Stream.of(sets))
            .toArray(String[]::new));
  }

  /** Each SNR is 1.6 dB or more above its CQI's threshold, where one block in 10^8 fails. */
  @ParameterizedTest
  @CsvSource({"-5.2,1,0.1523", "6.3,7,1.4766", "30,15,5.5547"})
  void aSteadyChannelCarriesItsCqi(double db, int cqi, double efficiency) {
    Network network = play(ONE_CELL, snr(db), NO_LOOP, ANY, "macro_cells.mbs.channels=3");
    assertMetric(cqi, network, "ue", "cqi");
    assertMetric(3 * 0.75 * efficiency, network, "ue", "bitrate");
    assertMetric(0.75 * efficiency, network, "ue", "throughput");
    assertMetric(0, network, "ue", "block_errors");
  }

  /** Just above CQI 7's threshold one first try in ten fails, and each second one succeeds. */
  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void aBlockThatFailsCostsASubblock(int retransmissions) {
    Network network =
        play(
            ONE_CELL,
            snr(4.5623),
            NO_LOOP,
            "users.ue.link.retransmissions=" + retransmissions,
            "duration=10.2 s");
    double errors = metric(network, "ue", "block_errors");
    assertEquals(0.1, errors, ERRORS * Math.sqrt(0.09 / 9000));
    assertMetric(retransmissions == 0 ? errors : 0, network, "ue", "blocks_lost");
    double decoded = retransmissions == 0 ? 1 - errors : 1 / (1 + errors);
    assertEquals(0.75 * 1.4766 * decoded, metric(network, "ue", "bitrate"), 0.001);
  }

  @Test
  void aUserOutOfRangeLosesAllAndLeavesTheFairCellToOthers() {
    String users = "users.ue.position=[[250 m, 0 m], [9000 m, 0 m]]";
    Network turns = play(ONE_CELL, snr(30), users);
    assertMetric(1, turns, "ue-2", "blocks_lost");
    assertMetric(0, turns, "ue-2", "bitrate");
    Network fair = play(ONE_CELL, snr(30), users, "macro_cells.mbs.scheduler=proportional-fair");
    assertMetric(TOP, fair, "ue-1", "bitrate");
  }

  /**
   * The far user's block takes four tries, so a round has six subblocks. Each end of the run cuts
   * one round.
   */
  @Test
  void aRetransmissionIsNoTurn() {
    Network network =
        play(
            ONE_CELL,
            snr(30),
            "users.ue.position=[[250 m, 0 m], [9000 m, 0 m], [0 m, 250 m]]",
            "macro_cells.mbs.scheduler={model: round-robin, every: subblock}");
    assertEquals(TOP / 6, metric(network, "ue-1", "bitrate"), 2 * TOP / 2000);
    assertEquals(TOP / 6, metric(network, "ue-3", "bitrate"), 2 * TOP / 2000);
  }

  /** The margin moves by a few dB at most, in steps of 0.5 dB, over some 1,800 first tries. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "macro_cells.mbs.scheduler=round-robin",
        "macro_cells.mbs.scheduler=random",
        "macro_cells.mbs.scheduler=max-rate",
        "macro_cells.mbs.scheduler=proportional-fair",
        "macro_cells.mbs.power_control=clpc"
      })
  void theOuterLoopHoldsTenPerCent(String setting) {
    Network network =
        play(
            ONE_CELL,
            snr(10),
            ANY,
            TAPS,
            "macro_cells.mbs.channels=4",
            "users.ue.count=2",
            "users.ue.antennas=2",
            setting);
    assertEquals(0.1, metric(network, "ue", "block_errors"), 0.01);
  }

  /**
   * The power is uniform up to an SNR of 15 dB, and the cell knows it. The report for 15 dB is CQI
   * 12, whose middle is 15.09 dB. So a block fails only if its SNR is within 1 dB or so of its
   * threshold: a few in 100.
   */
  @Test
  void theCellAllowsForAControllersPower() {
    Network network =
        play(
            ONE_CELL,
            snr(15),
            NO_LOOP,
            "macro_cells.mbs.max_power=" + powerDbm(15) + " dBm",
            "controller=random-power");
    assertMetric(12, network, "ue", "cqi");
    assertTrue(metric(network, "ue", "block_errors") < 0.05);
    assertTrue(metric(network, "ue", "bitrate") > 0.5 * 0.75 * 3.9023);
  }

  /** CLPC holds 10 dB in any fade, which is CQI 9 with 1.6 dB to spare. */
  @Test
  void underClpcTheCqiIsThatOfTheTarget() {
    Network network = play(ONE_CELL, NO_LOOP, TAPS, "macro_cells.mbs.power_control=clpc");
    assertMetric(0.75 * 2.4063, network, "ue", "bitrate");
  }

  /**
   * The pico cell's user has −8.5 dB under the macro cell, which is CQI 0, and 33.6 dB in its blank
   * subblocks. One report for both would fail there, or waste these.
   */
  @Test
  void blankSubblocksHaveTheirOwnReports() {
    Network network =
        play(
            TWO_TIERS,
            NO_LOOP,
            "users.ue.link.retransmissions=0",
            "macro_cells.mbs.load=full",
            "macro_cells.mbs.power_control.power=40 dBm",
            "macro_cells.mbs.blank={subblocks: 1, of: 4}",
            "small_cells.pico.bias=20 dB");
    assertMetric(1, network, "ue", "on_small_cell");
    assertMetric(TOP / 4, network, "ue", "bitrate");
  }

  /** A packet of 8,000 bits needs two channels at CQI 15, and is decoded when its subblock ends. */
  @Test
  void aPacketTakesTheChannelsThatItNeeds() {
    Network network =
        play(
            ONE_CELL,
            snr(30),
            ANY,
            "macro_cells.mbs.channels=5",
            "users.ue.traffic={model: constant, bitrate: 800 kbit/s, packet: 1000 B}");
    assertMetric(0.8, network, "ue", "bitrate");
    assertMetric(2 / 50.0, network, "mbs", "utilisation");
    double delay = metric(network, "ue", "delay");
    assertTrue(delay > 0.000999 && delay < 0.002001, "" + delay);
  }

  /**
   * With no retransmission, a lost packet is sent anew 8 ms later, and fails again one time in ten.
   */
  @ParameterizedTest
  @CsvSource({"0,0.111", "3,0.1"})
  void eachFailureDelaysAPacketByARoundTrip(int retransmissions, double failures) {
    String[] sets = {
      snr(4.5623),
      NO_LOOP,
      "users.ue.link.retransmissions=" + retransmissions,
      "duration=100.2 s",
      "users.ue.traffic={model: constant, bitrate: 16 kbit/s, packet: 100 B}"
    };
    Network lossy = play(ONE_CELL, sets);
    sets[0] = snr(6.3);
    Network clean = play(ONE_CELL, sets);
    assertEquals(
        0.008 * failures,
        metric(lossy, "ue", "delay") - metric(clean, "ue", "delay"),
        ERRORS * 0.008 * Math.sqrt(0.1 / 0.81 / 2000));
    assertEquals(metric(clean, "ue", "bitrate"), metric(lossy, "ue", "bitrate"), 1e-5);
  }

  /** The user walks from one cell to the next through fades, with 0.8 Mbit/s offered. */
  @Test
  void aHandoverLosesNoBitAndDoublesNone() {
    Network network =
        ByHand.play(
            TWO_TIERS,
            "duration=4 s",
            TAPS,
            "users.ue={position: [150 m, 0 m], link: lte, traffic: {model: constant, bitrate: 800"
                + " kbit/s, packet: 1000 B}}",
            "users.ue.mobility={model: constant-velocity, speed: 60 m/s, bearing: 0 deg}");
    double share = metric(network, "ue", "on_small_cell");
    assertTrue(share > 0.1 && share < 0.9, "" + share);
    assertEquals(0.8, metric(network, "ue", "bitrate"), 0.0021);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lte", "ideal"})
  void proportionalFairGainsFromChoosingByChannel(String link) {
    String[] sets = {
      "macro_cells.mbs.scheduler={model: round-robin, every: subblock}",
      snr(10),
      ANY,
      TAPS,
      "macro_cells.mbs.channels=6",
      "users.ue.count=8",
      "users.ue.link=" + link
    };
    double turns = metric(play(ONE_CELL, sets), "ue", "bitrate");
    sets[0] = "macro_cells.mbs.scheduler=proportional-fair";
    double fair = metric(play(ONE_CELL, sets), "ue", "bitrate");
    // The best of eight gives 4.687 / 2.907 = 1.61 times Shannon's rate. A short window gets part.
    assertTrue(fair > 1.3 * turns, fair + " against " + turns);
  }

  /**
   * One user may have either channel, and the other only the first. The sum of their log rates is
   * greatest if each gets one. An average for each channel would split the first in halves.
   */
  @ParameterizedTest
  @CsvSource({"lte,4.166", "ideal,9.967"})
  void proportionalFairAveragesOverAllOfAUsersChannels(String link, double rate) {
    Network network =
        play(
            ONE_CELL,
            snr(30),
            ANY,
            "macro_cells.mbs.channels=2",
            "users.ue.link=" + link,
            "macro_cells.mbs.scheduler=proportional-fair",
            "users.bound={position: [250 m, 0 m], channel: 1, link: " + link + "}");
    assertEquals(rate, metric(network, "bound", "bitrate"), 0.03 * rate);
    assertEquals(rate, metric(network, "ue", "bitrate"), 0.03 * rate);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "users.ue.link=lte; bandwidth",
        "channel.fading=taps; bandwidth",
        "users.ue.antennas=3; 1, 2 or 4",
        "channel.fading={model: jakes, doppler: speed}; from-speed",
        "users.ue.link={model: lte, block_errors: off}; none"
      })
  void whatHasNoMeaningIsRefused(String setting, String words) {
    var refusal =
        assertThrows(
            BadInputException.class,
            () -> Fixtures.text(ONE_CELL, "channel.noise=-114 dBm", setting));
    assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "channel.fading=rayleigh; users.ue.link=lte; drawn anew in each subblock",
        "frame.subblock=5 ms; users.ue.link=lte; subblocks of 1 ms",
        "channel.fading=taps; channel.noise.bandwidth=10 MHz; at most 2800 kHz",
        "channel.fading=jakes; channel.fading.doppler=from-speed; no node moves"
      })
  void whatWouldMisleadBringsAWarning(String first, String second, String words) {
    String warnings = Fixtures.text(ONE_CELL, first, second).warnings().toString();
    assertTrue(warnings.contains(words), warnings);
  }
}
