package org.hetsim.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.hetsim.Fixtures;
import org.hetsim.input.BadInputException;
import org.hetsim.scenario.internal.Catalog;
import org.hetsim.scenario.internal.Design;
import org.hetsim.scenario.internal.Kind;
import org.hetsim.scenario.internal.tree.Value;
import org.hetsim.scenario.internal.tree.YamlWriter;

/**
 * A scenario means the same after {@code check} has printed it with its defaults. The changes that
 * its sweeps, variants and scripts make are drawn from the shipped scenarios and the catalog, so
 * that new keys and models take part by themselves.
 */
class PrintedScenarioTest {
  private static final String NETWORK =
      """
      replications: 1
      duration: 12 blocks
      frame: {subblocks_per_block: 4}
      channel: {noise: {bandwidth: 1 MHz}}
      macro_cells: {n0: {}}
      macro_users: {n1: {position: {around: n0, distance: 250 m}}}
      small_cells: {n2: {position: [100 m, 0 m], sensing: {blocks: 8}}}
      small_users: {n3: {position: {around: n2, distance: 20 m}}}
      users: {n4: {count: 2, position: {around: n2, within: 90 m}}}
      """;
  private static final Map<String, String> NODES =
      Map.of(
          "macro_cells",
          "n0",
          "macro_users",
          "n1",
          "small_cells",
          "n2",
          "small_users",
          "n3",
          "users",
          "n4");

  /** Changes that bear on the defaults of other keys. */
  private static final List<String> TRICKY =
      List.of(
          "macro_cells.n0.position.layout: hexagonal",
          "macro_cells.n0.position: {layout: hexagonal, spacing: 500 m}",
          "macro_cells.n0.power_control: {model: fixed, power: 40 dBm}",
          "macro_cells.n0.max_power: 10 dBm",
          "macro_users.n1.mobility: {model: constant-velocity, speed: 30 m/s}",
          "small_users.n3.mobility: {model: constant-velocity, speed: 30 m/s}",
          "small_cells.n2.policy: {model: fixed, power: -10 dBm}",
          "small_cells.n2.max_power: -40 dBm",
          "small_cells.n2.policy.outage: 20 %",
          "channel.noise.bandwidth: 2 MHz",
          "macro_cells.n0.sectors: 3",
          "macro_cells.n0.antenna: 3gpp-36814",
          "macro_cells.n0.blank: {subblocks: 1, of: 4}",
          "macro_cells.n0.load: full",
          "small_cells.n2.bias: 9 dB",
          "users.n4.indoor: {model: 3gpp}",
          "users.n4.traffic: {model: ftp, size: 1 kB, rate: 100 /s}",
          "users.n4.traffic.rate: 500 /s",
          "uplink: {}",
          "uplink.max_power: 0 dBm",
          "uplink: null",
          "frame.subblock: 2 ms",
          "outage: null");

  private static final List<String> CHANGES = changes();

  private static List<String> changes() {
    TreeSet<String> changes = new TreeSet<>();
    try (Stream<Path> files = Files.list(Path.of("scenarios"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".yaml")).toList()) {
        Design.of(Scenario.read(file))
            .resolved()
            .entries()
            .forEach(
                (key, value) -> {
                  if (NODES.containsKey(key) && value instanceof Value.Mapping nodes) {
                    String path = key + "." + NODES.get(key);
                    nodes.entries().values().forEach(node -> collect(path, node, changes));
                  } else if (List.of("channel", "uplink", "outage", "handover").contains(key)) {
                    collect(key, value, changes);
                  }
                });
      }
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    Catalog catalog = Catalog.with(List.of());
    for (String change : List.copyOf(changes)) {
      String path = change.substring(0, change.indexOf(':'));
      for (Kind<?> kind : Kind.ALL) {
        if (path.endsWith("." + kind.key())) {
          for (String model : catalog.models(kind).keySet()) {
            changes.add(path + ": " + model);
            changes.add(path + ".model: " + model);
          }
        }
      }
    }
    return List.copyOf(changes);
  }

  private static void collect(String path, Value value, TreeSet<String> changes) {
    if (value instanceof Value.Mapping map) {
      map.entries()
          .forEach(
              (key, child) -> {
                if (!key.equals("count") && !key.equals("position")) {
                  changes.add(path + "." + key + ": " + YamlWriter.line(child));
                  collect(path + "." + key, child, changes);
                }
              });
    }
  }

  private static String change(Random random) {
    List<String> pool = random.nextInt(3) == 0 ? TRICKY : CHANGES;
    return pool.get(random.nextInt(pool.size()));
  }

  /** Adds changes to each part of a scenario, and keeps those that leave it valid. */
  private static Scenario drawn(Random random) {
    Scenario scenario = Fixtures.text(NETWORK + "variants: {a: {}, b: {}}");
    List<String> script = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      String change = change(random);
      String[] parts = change.split(": ", 2);
      try {
        switch (i % 5) {
          case 0 -> scenario = scenario.with(parts[0], parts[1]);
          case 1 -> scenario = scenario.with("variants.b." + parts[0], parts[1]);
          case 2 -> scenario = scenario.with("sweep." + parts[0], "[" + parts[1] + "]");
          default -> {
            String line = "{at: " + random.nextInt(10) + " blocks, set: {" + change + "}}";
            scenario = scenario.with("script", "[" + String.join("", script) + line + "]");
            script.add(line + ", ");
          }
        }
      } catch (BadInputException e) {
        // The change does not fit the scenario so far.
      }
    }
    return scenario;
  }

  @Property(seed = "11", tries = 50, shrinking = ShrinkingMode.OFF)
  void thePrintedScenarioGivesTheSameResults(@ForAll long seed) {
    Scenario written = drawn(new Random(seed));
    String yaml = written.toYaml();
    String shown = YamlWriter.document(Design.of(written).draft().tree());
    Scenario printed = Fixtures.text(yaml);
    assertEquals(yaml, printed.toYaml(), shown);
    assertEquals(Fixtures.run(written).nodes(), Fixtures.run(printed).nodes(), shown);
  }
}
