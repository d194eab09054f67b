package org.hetsim.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hetsim.Fixtures;
import org.hetsim.network.internal.Activities;
import org.hetsim.network.internal.Budgets;
import org.hetsim.network.internal.Replication;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.random.internal.Keys;
import org.hetsim.scenario.Scenario;
import org.hetsim.scenario.internal.Design;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold in any network, tried on random ones. Each seed gives one scenario. */
class InvariantsTest {
  private static final double BLOCK_SECONDS = 0.008;
  private static final int BLOCKS = 24;
  private static final double PACKET_BITS = 8 * 500;

  /** A scenario, with the bit/s that each of its streaming users is offered. */
  private record Drawn(String yaml, boolean hasMacroCells, double offered) {}

  static IntStream seeds() {
    return IntStream.range(0, 80);
  }

  private static String oneOf(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String cellKeys(Random random) {
    return "scheduler: "
        + oneOf(
            random,
            "round-robin",
            "{model: round-robin, every: subblock}",
            "random",
            "max-rate",
            "proportional-fair")
        + oneOf(random, "", "", ", blank: {subblocks: 3, of: 10}")
        + oneOf(random, "", "", ", sectors: 3, antenna: 3gpp-36814");
  }

  private static Drawn draw(int seed) {
    Random random = new Random(Keys.mix(seed));
    boolean macro = random.nextInt(5) > 0;
    boolean uplink = random.nextBoolean();
    double offered = 1e5 * (1 + random.nextInt(40));
    StringBuilder yaml = new StringBuilder();
    yaml.append(
        "seed: %d\nduration: %d blocks\nframe: {subblocks_per_block: 8}\n".formatted(seed, BLOCKS));
    yaml.append(
        "channel: {noise: {bandwidth: 5 MHz, noise_figure: 9 dB}, shadowing: %s, fading: %s}\n"
            .formatted(
                oneOf(random, "per-block", "static", "spatial", "map", "none"),
                oneOf(random, "rayleigh", "rayleigh", "none", "rician", "jakes", "taps")));
    yaml.append(oneOf(random, "", "", "handover: {model: a3, time_to_trigger: 16 ms}\n"));
    yaml.append(
        oneOf(
            random, "", "", "buildings: {block: {model: dual-stripe, position: [60 m, 90 m]}}\n"));
    yaml.append(
        oneOf(
            random,
            "",
            "",
            "",
            "controller: {model: wmmse, rounds: 5, delay: 2 ms, cells: [pico]}\n"));
    yaml.append(uplink ? "uplink: {power_control: {model: fractional, p0: -70 dBm}}\n" : "");
    String ground = "position: {around: pico, within: 300 m}";
    if (macro) {
      yaml.append(
          "macro_cells:\n  site: {position: {layout: hexagonal, rings: %d, spacing: 600 m}, channels: %d, max_power: 43 dBm, power_control: %s, %s}\n"
              .formatted(
                  random.nextInt(2),
                  1 + random.nextInt(3),
                  oneOf(
                      random,
                      "clpc",
                      "{model: clpc, track: sinr}",
                      "{model: clpc, delay: 2 ms}",
                      "{model: fixed, power: 40 dBm}"),
                  cellKeys(random)));
      yaml.append("macro_users:\n  mu: {count: %d, %s}\n".formatted(1 + random.nextInt(5), ground));
    }
    yaml.append(
        "small_cells:\n  pico: {count: %d, position: {within: 400 m}, load: %s, sensing: %s, policy: %s, %s}\n"
            .formatted(
                1 + random.nextInt(14),
                oneOf(random, "full", "users"),
                macro
                    ? oneOf(
                        random, "{blocks: 0}", "{blocks: 6, transmit_blocks: 5, stagger_blocks: 1}")
                    : "{blocks: 0}",
                oneOf(
                    random,
                    "{model: fixed, power: 10 dBm}",
                    "silent",
                    "foschini-miljanic",
                    macro && uplink ? "uplink-guard" : "silent"),
                cellKeys(random) + oneOf(random, "", "", ", sleep: {after: 16 ms, wake: 8 ms}")));
    yaml.append(
        "users:\n  stream: {count: 4, %s, traffic: {model: constant, bitrate: %.0f bit/s, packet: 500 B}%s}\n"
            .formatted(
                ground,
                offered,
                oneOf(random, "", ", mobility: {model: constant-velocity, speed: 90 m/s}")
                    + oneOf(random, "", "", ", link: lte, antennas: 2")));
    yaml.append(
        oneOf(
            random,
            "",
            "  greedy: {count: 2, " + ground + "}\n",
            "  files: {count: 3, "
                + ground
                + ", traffic: {model: ftp, size: 20 kB, rate: 20 /s}}\n"));
    // Without queues a block can be one span.
    String text = yaml.toString();
    boolean saturated = random.nextInt(3) == 0;
    return saturated
        ? new Drawn(text.replaceAll(", traffic: \\{[^}]*}", ""), macro, Double.NaN)
        : new Drawn(text, macro, offered);
  }

  /** Every metric of every node that the scenario had before any was added. */
  private static Map<String, Double> metrics(Scenario scenario, Network network) {
    Map<String, Double> values = new TreeMap<>();
    for (Group group : Design.of(scenario).cases().get(0).groups()) {
      for (int member = 0; member < group.count(); member++) {
        for (Metric metric : Metric.of(group.role())) {
          String name = group.memberName(member);
          network
              .metric(name, metric.key())
              .ifPresent(value -> values.put(name + "." + metric.key(), value));
        }
      }
    }
    return values;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void absentNodesWatchingAndQueuesKeepTheirPromises(int seed) {
    Drawn drawn = draw(seed);
    Scenario scenario = Fixtures.text(drawn.yaml());
    Map<String, Double> plain = metrics(scenario, Fixtures.play(scenario, none -> {}));
    assertTrue(plain.size() > 20, drawn.yaml());
    assertEquals(
        plain, metrics(scenario, Fixtures.play(scenario, InvariantsTest::watch)), drawn.yaml());
    assertEquals(
        plain, metrics(scenario, Fixtures.play(withAbsentNodes(drawn), none -> {})), drawn.yaml());
    for (int user = 1; user <= 4 && !Double.isNaN(drawn.offered()); user++) {
      double seconds = BLOCKS * BLOCK_SECONDS;
      double packets = Math.ceil(drawn.offered() * seconds / PACKET_BITS);
      double bits = plain.get("stream-" + user + ".bitrate") * 1e6 * seconds;
      assertTrue(bits <= packets * PACKET_BITS * (1 + 1e-9), drawn.yaml());
    }
  }

  /** Listens to all, and reads what the trace and explain read. */
  private static void watch(Network network) {
    Replication replication = (Replication) network;
    List.of(network.outages(), network.measurements(), network.uplinks(), network.powerDecisions())
        .forEach(source -> source.listen(event -> {}));
    network
        .subblocks()
        .listen(
            now -> {
              Activities.list(replication, row -> {});
              network.metric("stream", "sinr");
              if (now.block() % 8 == 7 && now.subblock() == 3) {
                Budgets.list(replication, 1, row -> {});
              }
            });
  }

  /** They stand first in their sections, and where they would be others' nearest cells. */
  private static Scenario withAbsentNodes(Drawn drawn) {
    String yaml =
        drawn
            .yaml()
            .replace("\nusers:\n", "\nusers:\n  ghost: {position: [9 m, 9 m], active: false}\n")
            .replace(
                "macro_users:\n", "macro_users:\n  away: {position: [50 m, 0 m], active: false}\n")
            .replace(
                "macro_cells:\n",
                "macro_cells:\n"
                    + "  planned: {count: 2, position: [0 m, 0 m], active: false, max_power: 40"
                    + " dBm, blank: {subblocks: 1, of: 7}}\n")
            .replace(
                "small_cells:\n",
                "small_cells:\n"
                    + "  boxed: {count: 13, position: {within: 300 m}, active: false, sensing:"
                    + " {blocks: 0}}\n");
    return Fixtures.text(yaml);
  }
}
