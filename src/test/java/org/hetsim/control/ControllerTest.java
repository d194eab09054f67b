package org.hetsim.control;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hetsim.Fixtures;
import org.hetsim.input.BadInputException;
import org.hetsim.network.Network;
import org.hetsim.scenario.Scenario;
import org.hetsim.study.Episode;
import org.hetsim.study.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A controller in a network: what it sees is what then happens. */
class ControllerTest {
  private static final String NETWORK =
      """
      replications: 2
      duration: 4 blocks
      frame: {subblocks_per_block: 5}
      channel: {noise: {bandwidth: 1 MHz, noise_figure: 9 dB}}
      macro_cells:
        m:
          position: {layout: hexagonal, rings: 1, spacing: 400 m}
          channels: 2
          max_power: 30 dBm
          power_control: {model: fixed, power: 30 dBm}
      macro_users: {u: {count: 14, position: {over: m}, attach: fixed}}
      small_cells:
        s: {position: [150 m, 0 m], sensing: {blocks: 0}, policy: {model: fixed, power: 20 dBm}}
      small_users: {v: {count: 2, position: {around: s, distance: 10 m}}}
      """;

  @TempDir Path folder;

  private static double[] powers(NetworkState now) {
    return IntStream.range(0, now.size())
        .mapToDouble(i -> now.maxMilliwatts(i) * (i + 1) / now.size())
        .toArray();
  }

  private static double[] sinrs(NetworkState now, double[] powers) {
    double[] sinrs = new double[now.size()];
    for (int i = 0; i < sinrs.length; i++) {
      double rest = 1 + now.interference(i);
      for (int j = 0; j < sinrs.length; j++) {
        rest += j == i ? 0 : now.gain(i, j) * powers[j];
      }
      sinrs[i] = now.gain(i, i) * powers[i] / rest;
    }
    return sinrs;
  }

  private static <T> List<T> seen(Scenario scenario, Function<NetworkState, T> look) {
    List<T> all = new ArrayList<>();
    try (Episode episode = Episode.of(scenario, 0)) {
      while (!episode.isOver()) {
        all.add(look.apply(episode.now()));
        episode.step(powers(episode.now()));
      }
    }
    return all;
  }

  private static double metric(Network network, String node, String metric) {
    return network.metric(node, metric).orElseThrow();
  }

  /** The engine sums interference in single precision. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "controller=wmmse",
        "controller.cells=m",
        "controller.cells=[s]",
        "channel.fading={model: jakes, doppler: 30 Hz}",
        "channel.fading={model: taps, profile: eva, doppler: 30 Hz}",
        "macro_users.u.antennas=2",
        "macro_cells.m.position.reuse=3",
        "macro_cells.m.channel_use=any",
        "macro_cells.m.blank={subblocks: 1, of: 3}",
        "macro_users.u.traffic={model: ftp, size: 2000 B, rate: 100 /s}"
      })
  void theSinrsAndRatesFollowFromTheGainsThatItSaw(String change) {
    int served = 0;
    try (Episode episode = Episode.of(Fixtures.text(NETWORK, change), 1)) {
      NetworkState now = episode.now();
      for (int step = 0; step < 20; step++) {
        assertEquals(step * 1e-3, now.seconds(), 1e-12);
        double[] powers = powers(now);
        // A macro cell with nobody to serve stays off, whatever it is told.
        Arrays.setAll(powers, i -> now.user(i).isPresent() ? powers[i] : 0);
        double[] expected = sinrs(now, powers);
        episode.step(powers);
        for (int i = 0; i < now.size(); i++) {
          // What a small cell outside the controller sends is known once it has sent.
          if (step > 0 || !change.equals("controller.cells=m")) {
            assertEquals(expected[i], now.lastSinr(i), 1e-4 * expected[i]);
          }
          assertEquals(powers[i], now.lastMilliwatts(i));
          double capacity = Math.log1p(now.lastSinr(i)) / Math.log(2);
          assertEquals(capacity, now.lastRate(i), change.contains("ftp") ? capacity + 1e-9 : 1e-9);
          served += expected[i] > 0 ? 1 : 0;
        }
      }
      assertTrue(episode.isOver());
    }
    assertTrue(served >= 40, served + " served");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rayleigh", "{model: jakes, doppler: 30 Hz}"})
  void lateGainsAreThoseOfEarlierSubblocksWithTheirShadowing(String fading) {
    Scenario scenario = Fixtures.text(NETWORK, "small_users.v.count=1", "channel.fading=" + fading);
    Function<NetworkState, List<Double>> gains =
        now -> List.of(now.gain(0, 0), now.gain(2, 5), now.gain(7, 1), now.gain(15, 9));
    List<List<Double>> fresh = seen(scenario, gains);
    List<List<Double>> late = seen(scenario.with("controller.delay", "7 ms"), gains);
    assertEquals(20, fresh.stream().distinct().count());
    for (int tick = 0; tick < 20; tick++) {
      assertEquals(fresh.get(Math.max(0, tick - 7)), late.get(tick));
    }
  }

  @ParameterizedTest
  @CsvSource({"subblock, 20", "block, 4"})
  void atFullPowerAnEpisodeIsTheReplicationOfARunWithoutAController(String every, int steps) {
    Scenario scenario = Fixtures.text(NETWORK);
    Network run = Fixtures.play(scenario, network -> {});
    scenario = scenario.with("controller", "{cells: m, every: " + every + "}");
    double sum = 0;
    try (Episode episode = Episode.of(scenario, 0)) {
      while (!episode.isOver()) {
        NetworkState now = episode.now();
        double[] milliwatts = new double[now.size()];
        Arrays.setAll(milliwatts, now::maxMilliwatts);
        sum += episode.step(milliwatts);
      }
      assertEquals(metric(run, "v", "sinr"), metric(episode.network(), "v", "sinr"), 1e-9);
      assertEquals(
          metric(run, episode.now().user(3).orElseThrow(), "throughput"),
          episode.now().averageRate(3),
          1e-9);
    }
    assertEquals(metric(run, "u", "throughput"), sum / steps, 1e-9);
  }

  @Test
  void aUserWhoGetsNoPowerDoesNotHoldUpTheOthers() {
    try (Episode episode = Episode.of(Fixtures.text(NETWORK, "controller.cells=s"), 0)) {
      NetworkState now = episode.now();
      while (!episode.isOver()) {
        episode.step(
            IntStream.range(0, 2)
                .mapToDouble(i -> now.user(i).orElseThrow().equals("v-1") ? 0 : 10)
                .toArray());
      }
      assertEquals(0, metric(episode.network(), "v-1", "throughput"));
      assertEquals(0.5, metric(episode.network(), "s", "access"), 1e-12);
      assertEquals(10, metric(episode.network(), "s", "power"), 1e-9);
    }
  }

  /** Uniform in mW, the mean in dB lies 10 / ln 10 below the limit. */
  @Test
  void randomPowerIsUniformInMilliwattsAndReplacesClpc() {
    Results results =
        Fixtures.run(
            Fixtures.text(
                NETWORK,
                "controller=random-power",
                "replications=30",
                "macro_cells.m.power_control=clpc"));
    Fixtures.assertAgrees(30 - 10 / Math.log(10), 0, results.get("u", "macro_power"));
    Fixtures.assertAgrees(20 - 10 / Math.log(10), 0, results.get("s", "power"));
  }

  @Test
  void aBadStepLeavesTheEpisodeWhereItIsAndAClosedOneIsOver() {
    Episode episode = Episode.of(Fixtures.text(NETWORK, "controller.cells=s"), 0);
    for (double[] bad : new double[][] {{1}, {1, Double.NaN}, {-1, 1}}) {
      assertThrows(IllegalArgumentException.class, () -> episode.step(bad));
    }
    episode.step(new double[] {1, 1e6});
    assertArrayEquals(
        new double[] {1e-3, 100},
        new double[] {episode.now().seconds(), episode.now().lastMilliwatts(1)},
        1e-9);
    assertFalse(episode.isOver());
    episode.close();
    assertThrows(IllegalStateException.class, () -> episode.step(new double[] {1, 1}));
    try (Episode next = episode.another(5)) {
      assertEquals(5, next.now().replication());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "new double[3]|3 powers, and not 16",
        "null|returned null",
        "java.util.stream.IntStream.range(0, 16).mapToDouble(i -> 1 - i).toArray()|-1.0 for m-3 on"
            + " channel 1"
      })
  void aPluginsBadAnswerIsNamed(String answer, String expected) throws IOException {
    String source = Files.readString(Path.of("scenarios/power-control/Strongest.java"));
    Path plugin = folder.resolve("Strongest.java");
    Files.writeString(plugin, source.replace("return milliwatts;", "return " + answer + ";"));
    Scenario scenario = Scenario.parse(NETWORK + "controller: strongest", plugin);
    String message =
        assertThrows(BadInputException.class, () -> Fixtures.run(scenario)).getMessage();
    assertTrue(message.contains(expected) && message.contains("at 0 s"), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "controller.delay=1.5 ms|it is 1.5 subblocks",
        "controller.cells=u|'u' is no group of cells",
        "controller.cells=[]|the list is empty",
        "macro_cells.m.max_power=none|macro_cells.m, which has no max_power",
        "controller=wmse|Did you mean 'wmmse'"
      })
  void whatCannotBeControlledIsRefused(String change, String expected) {
    String message =
        assertThrows(
                BadInputException.class, () -> Fixtures.text(NETWORK, "controller=wmmse", change))
            .getMessage();
    assertTrue(message.contains(expected), message);
  }

  /** Each user hears the other cell about as well as its own, so one link alone carries most. */
  @ParameterizedTest
  @CsvSource({"wmmse, true", "full-power, false"})
  void silencingAUserBringsAWarning(String controller, boolean warns) {
    Scenario scenario =
        Fixtures.text(
            NETWORK,
            "controller=" + controller,
            "small_cells.s.position=[10 m, 0 m]",
            "small_users.v.position.distance=150 m");
    assertEquals(warns, Fixtures.run(scenario).warnings().toString().contains("silenced it"));
  }

  @Test
  void sensingUnderAControllerBringsAWarning() {
    Scenario scenario =
        Fixtures.text(NETWORK, "controller=wmmse", "small_cells.s.sensing.blocks=1");
    assertTrue(scenario.warnings().toString().contains("is silent while it senses"));
    assertTrue(
        scenario.with("controller.cells", "m").warnings().toString().contains("runs no CLPC"));
  }
}
