package org.hetsim.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hetsim.Fixtures;
import org.junit.jupiter.api.Test;

/** A value that is set is in force in each case, or a warning says in which it is not. */
class SettingsTest {
  private static final String OUTAGE = "small_cells.sbs.policy.outage";
  private static final String NETWORK =
      """
      replications: 3
      duration: 5 s
      macro_cells: {mbs: {}}
      macro_users:
        mu: {position: {around: mbs, distance: 250 m}}
      small_cells:
        sbs: {position: [100 m, 0 m], estimator: denoised-median}
      """;
  private static final String VARIANTS =
      """
      variants:
        ot: {}
        wc: {small_cells.sbs.policy: {model: worst-case, outage: 5 %}}
        bl: {small_cells.sbs.policy: blind}
      """;
  private static final String SWEEP = "sweep:\n  " + OUTAGE + ": [1 %, 10 %]\n";

  /** Returns the power of each case, in the order of the table. */
  private static List<Double> powers(Scenario scenario) {
    List<Double> powers =
        Fixtures.run(scenario).summary().stream()
            .filter(result -> result.node().equals("sbs") && result.metric().equals("power"))
            .map(Fixtures::mean)
            .toList();
    assertFalse(powers.isEmpty());
    return powers;
  }

  @Test
  void aPinnedPathGivesTheNumbersOfThatPointInEachVariant() {
    String yaml = NETWORK + SWEEP + VARIANTS;
    List<Double> swept = powers(Fixtures.text(yaml));
    Scenario pinned = Fixtures.text(yaml, OUTAGE + "=10 %");
    assertEquals(List.of(swept.get(1), swept.get(3), swept.get(5)), powers(pinned));
    assertEquals(powers(pinned), powers(Fixtures.text(pinned.toYaml())));
    assertEquals(List.of(), pinned.warnings());
  }

  @Test
  void aPinnedPathAlsoGoesIntoASweptMap() {
    String yaml = NETWORK + SWEEP + "  small_cells.sbs.policy: [worst-case, blind]\n";
    Scenario pinned = Fixtures.text(yaml.replace("estimator:", "policy: silent, estimator:"));
    assertEquals(powers(Fixtures.text(yaml)).subList(2, 4), powers(pinned.with(OUTAGE, "10 %")));
  }

  @Test
  void aSettingThatAVariantReplacesIsWarnedOf() {
    List<String> warnings = Fixtures.text(NETWORK + VARIANTS, OUTAGE + "=10 %").warnings();
    assertEquals(1, warnings.size());
    assertTrue(
        warnings.get(0).startsWith("In variants wc, bl: --set " + OUTAGE + "=10 % is not in force"),
        warnings.toString());
    assertEquals(
        List.of(), Fixtures.text(NETWORK + VARIANTS, "small_cells.sbs.max_power=1 W").warnings());
  }

  @Test
  void onlyThePartOfAMapThatIsSweptIsWarnedOf() {
    assertEquals(
        List.of(), Fixtures.text(NETWORK + SWEEP, "small_cells.sbs.policy=blind").warnings());
    List<String> warnings =
        Fixtures.text(NETWORK + SWEEP, "small_cells.sbs.policy={model: blind, outage: 1%}")
            .warnings();
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).startsWith("At point 1 (" + OUTAGE + " = 10 %): --set " + OUTAGE));
  }

  @Test
  void aSettingThatALaterOneReplacesIsWarnedOf() {
    String blind = "small_cells.sbs.policy=blind";
    assertTrue(Fixtures.text(NETWORK, OUTAGE + "=1 %", blind).warnings().get(0).contains("later"));
    assertEquals(List.of(), Fixtures.text(NETWORK, blind, OUTAGE + "=1 %").warnings());
    assertEquals(List.of(), Fixtures.text(NETWORK, OUTAGE + "=2 %", OUTAGE + "=1 %").warnings());
  }

  @Test
  void aWarningNamesItsCasesUnlessAllHaveIt() {
    String yaml =
        NETWORK
            + """
            sweep: {duration: [5 s, 2 s]}
            variants:
              quick: {small_cells.sbs.sensing.blocks: 20}
              slow: {}
            """;
    assertTrue(
        Fixtures.text(yaml)
            .warnings()
            .get(0)
            .startsWith("In variant slow at point 1 (duration = 2 s): The run ends before"));
    assertTrue(
        Fixtures.text(NETWORK + SWEEP, "duration=2 s").warnings().get(0).startsWith("The run"));
  }

  /** The third member senses from block 100 to 300. */
  @Test
  void aStaggeredMemberThatCannotFinishBringsAWarning() {
    Scenario staggered =
        Fixtures.shipped(
            "sensing", "small_cells.sbs.count=3", "small_cells.sbs.sensing.stagger_blocks=50");
    assertTrue(
        staggered.with("duration", "299 blocks").warnings().toString().contains("last members"));
    assertFalse(
        staggered.with("duration", "300 blocks").warnings().toString().contains("last members"));
  }

  @Test
  void pathsGoIntoAScript() {
    String yaml = NETWORK + "script: [{at: 1 s, set: {small_cells.sbs.max_power: 0 dBm}}]\n";
    Scenario changed =
        Fixtures.text(
            yaml,
            "script.0.at=2 s",
            "script.0.set.small_cells.sbs.max_power=-50 dBm",
            "script.0.set.macro_users.mu.target_snr=5 dB");
    String written =
        yaml.replace("at: 1 s", "at: 2 s")
            .replace("0 dBm}", "-50 dBm, macro_users.mu.target_snr: 5 dB}");
    assertEquals(Fixtures.text(written).toYaml(), changed.toYaml());
    List<Double> swept =
        powers(Fixtures.text(yaml + "sweep: {script.0.set.small_cells.sbs.max_power: [-50 dBm]}"));
    assertEquals(-50, swept.get(0), 1e-9);
  }
}
