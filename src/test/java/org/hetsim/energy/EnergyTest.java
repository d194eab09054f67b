package org.hetsim.energy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.hetsim.Fixtures;
import org.hetsim.input.BadInputException;
import org.hetsim.kernel.internal.Kernels;
import org.hetsim.network.Network;
import org.hetsim.scenario.internal.Design;
import org.hetsim.study.Results;
import org.hetsim.study.internal.inspect.TraceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Watts, joules and blocks worked by hand from EARTH's table. A block is 20 ms. */
class EnergyTest {
  private static final String SITE =
      """
      replications: 2
      duration: 10 blocks
      channel: {noise: {bandwidth: 10 MHz}, shadowing: none, fading: none}
      macro_cells:
        site:
          sectors: 3
          antenna: 3gpp-36814
          power_control: {model: fixed, power: 40 W}
          load: full
          energy: {model: earth, class: macro}
      users: {ue: {position: [300 m, 0 m]}}
      """;

  /** The user prefers the picocell. It has a full buffer from block 50 to 74, and else no data. */
  private static final String SLEEPER =
      """
      replications: 2
      duration: 100 blocks
      channel: {noise: {bandwidth: 10 MHz}, shadowing: none, fading: none}
      macro_cells:
        mbs: {power_control: {model: fixed, power: 40 W}, energy: {class: macro}}
      small_cells:
        pico:
          position: [400 m, 0 m]
          sensing: {blocks: 0}
          policy: {model: fixed, power: 100 mW}
          load: users
          energy: {class: pico}
          sleep: {after: 10 blocks, wake: 5 blocks}
      users: {ue: {position: [380 m, 0 m], traffic: {model: ftp, rate: 1e-9 /s}}}
      script:
        - {at: 50 blocks, set: {users.ue.traffic: full-buffer}}
        - {at: 75 blocks, set: {users.ue.traffic: {model: ftp, rate: 1e-9 /s}}}
      """;

  private static Network play(String yaml, String... sets) {
    return Fixtures.play(Fixtures.text(yaml, sets), unused -> {});
  }

  private static void assertMetric(double expected, Network network, String node, String metric) {
    assertEquals(expected, network.metric(node, metric).orElseThrow(), 1e-9 * (1 + expected));
  }

  @Test
  void aMacroSiteAtFullLoadDraws1344Watts() {
    Results results = Fixtures.run(Fixtures.text(SITE));
    assertEquals(1344, Fixtures.mean(results.get("site", "power_drawn")), 1e-9);
    assertEquals(448, Fixtures.mean(results.get("site/2", "power_drawn")), 1e-9);
    assertFalse(results.warnings().toString().contains("max_output"));
    assertMetric(1344, play(SITE), "site", "power_drawn");
    assertMetric(448, play(SITE), "site/2", "power_drawn");
  }

  /** Six transceivers draw 780 W when silent, and a sector at 40 W adds 188 W. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          load=users|968
          blank={subblocks: 1, of: 4}|1203
          channels=2|1908
          active=false|0
          energy={class: macro, transceivers: 4, idle_power: 100 W, slope: 2}|1440
          energy={class: micro}|648
          energy={class: pico}|520.8
          energy={class: femto}|988.8
          """)
  void theDrawFollowsWhatIsRadiated(String set, double watts) {
    assertMetric(watts, play(SITE, "macro_cells.site." + set), "site", "power_drawn");
  }

  /** The loss at 1 km is 128 dB, so an SNR of 10 dB over −98 dBm takes 10 W. */
  @Test
  void theDrawFollowsAClosedLoop() {
    Network network =
        play(
            SITE,
            "channel.noise=-98 dBm",
            "macro_cells.site={radius: 2 km, energy: {class: macro}}",
            "users.ue.position=[1 km, 0 m]");
    assertMetric(260 + 47, network, "site", "power_drawn");
    assertTrue(network.metric("site", "energy_efficiency").isEmpty());
  }

  @Test
  void aRunWarnsPastTheModelsGreatestPower() {
    Results results = Fixtures.run(Fixtures.text(SITE, "macro_cells.site.energy.class=pico"));
    assertTrue(results.warnings().toString().contains("max_output"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          small_cells.pico.energy=earth|needs 'class'
          small_cells.pico.energy=eath|unknown model 'eath'
          small_cells.pico.energy.idle_power=30 dBm|wrong unit
          small_cells.pico.sleep=true|it must be a map or none
          macro_cells.mbs.sleep={after: 1 s}|unknown key 'sleep'
          handover={model: a3, q_in: -9 dB}|q_in must be at least q_out
          """)
  void aBadKeyIsRefusedWithItsCause(String set, String cause) {
    String message =
        assertThrows(BadInputException.class, () -> Fixtures.text(SLEEPER, set)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aPoolWarnsOfCellsWhoseEnergyIsNotCounted() {
    String pool = "pools={all: [mbs, pico]}";
    assertEquals(List.of(), Fixtures.text(SLEEPER, pool).warnings());
    String warnings =
        Fixtures.text(SLEEPER, pool, "macro_cells.mbs.energy=none").warnings().toString();
    assertTrue(warnings.contains("leave out the cells of mbs"), warnings);
  }

  @Test
  void theTraceTellsWhenACellSleepsAndWakes() throws IOException {
    StringWriter trace = new StringWriter();
    TraceFile.write(Design.of(Fixtures.text(SLEEPER)), Kernels.named(Kernels.DEFAULT), trace);
    assertEquals(55 * 20, trace.toString().lines().filter(row -> row.contains(",asleep,")).count());
    assertEquals(5 * 20, trace.toString().lines().filter(row -> row.contains(",waking,")).count());
  }

  @ParameterizedTest
  @CsvSource({"users.ue.link=ideal", "users.ue.link=lte", "macro_cells.mbs.channels=3"})
  void aPoolsEfficiencyIsItsBitsOverItsJoules(String set) {
    Results results = Fixtures.run(Fixtures.text(SLEEPER, set, "pools={all: [mbs, pico]}"));
    double watts =
        Fixtures.mean(results.get("mbs", "power_drawn"))
            + Fixtures.mean(results.get("pico", "power_drawn"));
    double bitsPerSecond = 1e6 * Fixtures.mean(results.get("ue", "bitrate"));
    assertTrue(bitsPerSecond > 1e6);
    assertEquals(
        bitsPerSecond / watts, Fixtures.mean(results.get("all", "energy_efficiency")), 1e-3);
  }

  /**
   * It is awake in blocks 0 to 9, asleep to 49, waking to 54, serving to 74, idle to 84 and then
   * asleep. Meanwhile the macro cell serves a user that is free to choose.
   */
  @ParameterizedTest
  @CsvSource({"strongest,0.4,5,0.5", "nearest,0.4,5,0.5", "fixed,1,0,0"})
  void eachRuleRespectsASleepingCellAndWakesIt(
      String attach, double onSmallCell, int macroBlocks, double handovers) {
    Network network = play(SLEEPER, "users.ue.attach=" + attach);
    assertMetric(0.55, network, "pico", "asleep");
    assertMetric(0.55 * 8.6 + 0.45 * 13.6 + 0.2 * 0.4, network, "pico", "power_drawn");
    assertMetric(0.2, network, "pico", "utilisation");
    assertMetric(macroBlocks / 100.0, network, "mbs", "utilisation");
    assertMetric(onSmallCell, network, "ue", "on_small_cell");
    assertMetric(handovers, network, "ue", "handovers");
  }

  @Test
  void aCellThatWakesAtOnceServesInTheSameBlock() {
    assertMetric(0.25, play(SLEEPER, "small_cells.pico.sleep.wake=0 s"), "pico", "utilisation");
  }

  /** The cell is awake in block 55, and stays so through 3 + 2 blocks of the handover. */
  @Test
  void aWokenCellTakesItsUserWithTheRulesDelays() {
    List<String> events = new ArrayList<>();
    Fixtures.play(
        Fixtures.text(
            SLEEPER, "handover={model: a3, q_out: -99 dB}", "small_cells.pico.sleep.after=0 s"),
        network ->
            network.handovers().listen(e -> events.add(e.micros() / 20_000 + " " + e.outcome())));
    assertEquals(List.of("60 handover"), events);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"small_cells.pico.closed=true", "users.ue.position=[100 m, 0 m]"})
  void aUserThatWouldNotChooseItLetsItSleep(String set) {
    assertMetric(0.9, play(SLEEPER, set), "pico", "asleep");
  }

  @Test
  void aSleepingCellDoesNotInterfereEvenAtFullLoad() {
    String[] sets = {
      "small_cells.pico.closed=true", "small_cells.pico.load=full", "warm_up=10 blocks"
    };
    Network asleep = play(SLEEPER, sets);
    Network away = play(SLEEPER, sets[0], sets[2], "small_cells.pico.active=false");
    for (String metric : List.of("sinr", "geometry_sinr")) {
      assertMetric(away.metric("ue", metric).orElseThrow(), asleep, "ue", metric);
    }
    assertMetric(8.6, asleep, "pico", "power_drawn");
    assertMetric(0, away, "pico", "power_drawn");
    assertMetric(0, away, "pico", "asleep");
  }
}
