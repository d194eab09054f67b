package org.hetsim.estimation;

import static org.hetsim.Fixtures.mean;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.hetsim.Fixtures;
import org.hetsim.study.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An estimate that cannot be trusted must not flatter the results, and its cause must be named. */
class WeakEstimateTest {
  private static Results sense(String sets) {
    List<String> all =
        new ArrayList<>(
            List.of(
                "replications=20",
                "duration=201 blocks",
                "small_cells.sbs.estimator=denoised-median"));
    all.addAll(List.of(sets.split("; ")));
    return Fixtures.run(Fixtures.shipped("coexistence", all.toArray(new String[0])));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          small_cells.sbs.sensing.blocks=1|too few blocks
          small_cells.sbs.sensing.blocks=2; small_cells.sbs.estimator=pilot|too few blocks
          small_cells.sbs.sensing.blocks=2; channel.shadowing=none|too few blocks
          macro_users.mu.count=200|too few blocks
          macro_users.mu.target_snr=-40 dB|the receiver's noise
          small_cells.sbs.receiver=correlator; small_cells.loud={position: [140 m, 0 m], sensing: {blocks: 0}, policy: {model: fixed, power: 20 dBm}}|other cells drowned
          """)
  void weakEstimatesStayOutOfCoverageAndNameTheirCause(String sets, String cause) {
    Results results = sense(sets);
    assertEquals(1, mean(results.get("sbs", "weak_estimates")));
    assertTrue(results.get("sbs", "interval_coverage").mean().isEmpty());
    List<String> weak = results.warnings().stream().filter(w -> w.contains("too weak")).toList();
    assertEquals(1, weak.size(), weak.toString());
    assertTrue(weak.get(0).contains(cause), weak.get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          macro_cells.mbs.power_control={model: fixed, power: 20 dBm}|with a fixed power
          macro_users.mu.count=3; macro_cells.mbs.scheduler=max-rate|at their best moments
          macro_users.mu.count=3; macro_cells.mbs.scheduler=proportional-fair|at their best moments
          macro_cells.mbs.radius=150 m; channel.shadowing=static|Raise radius
          """)
  void aBrokenAssumptionIsNamed(String sets, String cause) {
    List<String> warnings = sense(sets).warnings();
    assertTrue(warnings.stream().anyMatch(w -> w.contains(cause)), warnings.toString());
  }

  @Test
  void turnsBySubblockBreakNoAssumption() {
    Results results =
        sense(
            "replications=200; macro_users.mu.count=4; "
                + "macro_cells.mbs.scheduler={model: round-robin, every: subblock}");
    assertEquals(List.of(), results.warnings());
    Fixtures.assertAgrees(0.95, 0, results.get("sbs", "interval_coverage"));
  }
}
