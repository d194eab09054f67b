package org.hetsim.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hetsim.Fixtures;
import org.hetsim.input.BadInputException;
import org.hetsim.study.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Schedulers, macro power control, antennas and traffic as plugins, against budgets by hand. */
class PluginKindsTest {
  /** The paper's path loss is 128 dB at 1 km, so 24 dBm gives each user an SNR of 10 dB. */
  private static final String TWO_USERS =
      """
      replications: 2
      duration: 2 s
      channel: {noise: -114 dBm, shadowing: none, fading: none}
      macro_cells:
        mbs: {radius: 2 km, power_control: {model: fixed, power: 24 dBm}}
      macro_users:
        east: {position: [1 km, 0 m]}
        north: {position: [0 m, 1 km]}
      """;

  private static final double RATE_AT_10_DB = Math.log(11) / Math.log(2);

  @TempDir Path folder;

  /** Runs the plugin {@code mine}, whose part is made on line 4, at a path of the scenario. */
  private Results run(String model, String body, String path) throws IOException {
    Path plugin =
        Files.writeString(
            folder.resolve("Mine.java"),
            """
            import org.hetsim.attribute.*; import org.hetsim.channel.*; import org.hetsim.power.*;
            import org.hetsim.scheduling.*; import org.hetsim.traffic.*;
            public class Mine implements %sModel {
              public %s create(Arguments arguments) { %s }
              public Declaration declaration() { return Declaration.of("mine", "A test."); }
            }
            """
                .formatted(model, model.equals("Scheduler") ? "UserScheduler" : model, body));
    Scenario scenario = Scenario.parse(TWO_USERS, plugin);
    if (model.equals("Traffic")) {
      scenario = scenario.with("channel.noise", "{bandwidth: 1 MHz, noise_figure: 0 dB}");
    }
    return Fixtures.run(scenario.with(path, "mine"));
  }

  private static double mean(Results results, String node, String metric) {
    return Fixtures.mean(results.get(node, metric));
  }

  @Test
  void aSchedulerSharesTheChannelAsItPicks() throws IOException {
    Results results =
        run(
            "Scheduler",
            "int[] calls = {0}; return now ->"
                + " now.name(0).equals(\"east\") == (calls[0]++ % 4 > 0) ? 0 : 1;",
            "macro_cells.mbs.scheduler");

    assertEquals(0.75 * RATE_AT_10_DB, mean(results, "east", "throughput"), 1e-6);
    assertEquals(0.25 * RATE_AT_10_DB, mean(results, "north", "throughput"), 1e-6);
  }

  @Test
  void aPowerControlSetsTheSnrThatItAimsAtAlsoWithWatts() throws IOException {
    Results results =
        run(
            "PowerControl",
            "return now -> 10 * now.targetSnr() / now.snrPerMilliwatt();",
            "macro_cells.mbs.power_control");

    assertEquals(20, mean(results, "east", "sinr"), 1e-6);
  }

  @Test
  void anAntennaAddsItsGainTowardEachUser() throws IOException {
    Results results =
        run("Antenna", "return (azimuth, below) -> 3 + azimuth / 10;", "macro_cells.mbs.antenna");

    assertEquals(13, mean(results, "east", "sinr"), 1e-6);
    assertEquals(22, mean(results, "north", "sinr"), 1e-6);
  }

  @Test
  void trafficIsDeliveredAsItArrives() throws IOException {
    Results results =
        run(
            "Traffic",
            "int[] calls = {0}; return random ->"
                + " new Traffic.Arrival(calls[0]++ < 10 ? 0.1 : 1 / 0.0, 20_000);",
            "macro_users.east.traffic");

    assertEquals(10 * 20_000 / 2e6, mean(results, "east", "bitrate"), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Scheduler|macro_cells.mbs.scheduler|return now -> now.size();|the scheduler 'mine' returned 2|in replication 0 at 0 s
          Scheduler|macro_cells.mbs.scheduler|return now -> 0 / (now.seconds() < 1 ? 1 : 0);|Mine.java:4: the scheduler 'mine' threw|in replication 0 at 1 s
          PowerControl|macro_cells.mbs.power_control|return now -> Double.NaN;|the power_control 'mine' returned NaN|in replication 0 at 0 s
          PowerControl|macro_cells.mbs.power_control|return now -> -20;|the power_control 'mine' returned -20|in replication 0 at 0 s
          Antenna|macro_cells.mbs.antenna|return (azimuth, below) -> Math.log(0);|the antenna 'mine' returned -Infinity|in replication 0
          Traffic|macro_users.east.traffic|return random -> new Traffic.Arrival(-1, 8);|Mine.java:4: the traffic 'mine' threw|in replication 0
          Traffic|macro_users.east.traffic|return random -> null;|the traffic 'mine' returned null|in replication 0
          """)
  void aFailingOneIsNamedWithItsTime(
      String model, String path, String body, String what, String when) {
    String message =
        assertThrows(BadInputException.class, () -> run(model, body, path)).getMessage();

    assertTrue(message.contains(what) && message.contains(when), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "frequencyHz|java.util.OptionalDouble frequencyHz() { return java.util.OptionalDouble.of(0."
            + " / 0); }",
        "clutter|Clutter clutter(boolean sight) { return new Clutter(0. / 0, 50); }",
        "range|Range range() { return new Range(0. / 0, 1e4, false); }"
      })
  void aPathLossWithANaNInItsFactsIsRefused(String method, String code) {
    String body =
        "return new PathLoss() { public double lossDb(Geometry at) { return 128; } public "
            + code
            + " };";
    String message =
        assertThrows(BadInputException.class, () -> run("PathLoss", body, "channel.path_loss"))
            .getMessage();

    assertTrue(message.contains("NaN") && message.contains("from " + method + "()"), message);
  }
}
