package org.hetsim.policy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hetsim.Fixtures;
import org.hetsim.input.BadInputException;
import org.hetsim.scenario.Scenario;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a plugin sees, against budgets by hand. It shows a value by asking for it as its power. */
class OpportunityTest {
  private static final String PLUGIN =
      """
      import org.hetsim.attribute.*;
      import org.hetsim.estimation.*;
      import org.hetsim.policy.*;

      public class Probe implements PolicyModel {
        static final Parameter<String> SHOW =
            Parameter.choice("show", "What to show.", "power", "sinr", "interference", "rate",
                "reference", "received", "gain", "user-sinr", "user-outage", "told", "blind");

        public Declaration declaration() { return Declaration.of("probe", "A test.", SHOW); }

        public Policy create(Arguments arguments) { return new Shower(arguments.get(SHOW)); }

        static class Shower implements Policy, Backhaul {
          final String show;
          double sinrDb, outage, told;

          Shower(String show) { this.show = show; }

          public boolean usesUplink() { return show.equals("gain"); }

          public void receive(double fromMacroCell, double fromSmallCell) {}

          public void receiveOutcome(String user, int channel, double db, double share) {
            sinrDb = db;
            outage = share;
            told++;
          }

          public double powerDbm(Opportunity now) {
            if (now.seconds() < 0.17) return -5;
            Feedback own = now.feedback().get(0);
            return switch (show) {
              case "power" -> own.powerDbm();
              case "sinr" -> own.sinrDb();
              case "interference" -> own.interferenceDbm();
              case "rate" -> own.rateBitsPerHz();
              case "reference" -> now.referenceSignalsDbm().get("mbs");
              case "received" -> now.receivedDbm();
              case "gain" -> now.crossGain().orElseThrow().gainDb();
              case "user-sinr" -> sinrDb;
              case "user-outage" -> outage;
              case "told" -> told;
              default -> now.blindPowerDbm(new OutageTarget(0.05, 1));
            };
          }
        }
      }
      """;

  private static final String SCENARIO =
      """
      format: 1
      duration: 10 blocks
      channel: {shadowing: none, fading: none}
      uplink: {power_control: {model: fractional, p0: -90 dBm, alpha: 0.8}}
      macro_cells:
        mbs: {position: [0 m, 0 m], reference_power: 20 dBm}
      macro_users:
        mu: {position: [200 m, 0 m]}
      small_cells:
        sbs:
          position: [100 m, 0 m]
          sensing: {blocks: 6}
          receiver: ideal
          policy: {model: probe, show: power}
      small_users:
        su: {position: [100 m, 100 m]}
      """;

  private static Scenario scenario;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    scenario =
        Scenario.read(
            Files.writeString(folder.resolve("probe.yaml"), SCENARIO),
            Files.writeString(folder.resolve("Probe.java"), PLUGIN));
  }

  private static List<Double> shown(Scenario changed, String show) {
    List<Double> asked = new ArrayList<>();
    Fixtures.play(
        changed.with("small_cells.sbs.policy.show", show),
        network -> network.powerDecisions().listen(decision -> asked.add(decision.requestedDbm())));
    return asked;
  }

  /**
   * The losses are 90.40 dB over 100 m, 96.06 dB over 141 m and 101.72 dB over 200 m. CLPC so sends
   * −2.28 dBm, which reaches the small cell's user at −98.34 dBm, or −98.22 dBm with the noise. The
   * small cell's −5 dBm reaches both users at −95.40 dBm, or −95.34 dBm with the noise.
   */
  @ParameterizedTest
  @CsvSource({
    "power,-5",
    "interference,-98.22",
    "sinr,2.82",
    "rate,1.544",
    "reference,-70.40",
    "received,-70.40",
    "gain,-90.40",
    "user-sinr,-8.66",
    "user-outage,1",
    "told,4"
  })
  void aPluginSeesTheBudget(String show, double expected) {
    assertEquals(expected, shown(scenario, show).get(3), 0.006);
  }

  @Test
  void twoMacroUsersInOneBlockMeanTwoQuestionsButOneOutcomeEach() {
    List<Double> asked =
        shown(
            scenario
                .with("macro_users.other", "{position: [0 m, 200 m]}")
                .with("macro_cells.mbs.scheduler", "{model: round-robin, every: subblock}"),
            "told");
    assertEquals(List.of(-5.0, -5.0, -5.0, -5.0, -5.0, -5.0, 8.0, 8.0), asked);
  }

  @Test
  void aTargetWithoutAMarginIsAClearError() {
    var error =
        assertThrows(
            BadInputException.class, () -> shown(scenario.with("outage.margin", "0 dB"), "blind"));
    assertTrue(error.getMessage().contains("Set a margin above 0 dB"), error.getMessage());
  }
}
