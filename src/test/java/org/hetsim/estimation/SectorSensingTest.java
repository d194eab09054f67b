package org.hetsim.estimation;

import static org.hetsim.Fixtures.assertAgrees;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hetsim.Fixtures;
import org.hetsim.scenario.Scenario;
import org.hetsim.study.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Estimates and targets when antennas and walls differ from user to user. */
class SectorSensingTest {
  private static final String CELL =
      """
      format: 1
      replications: 400
      duration: 60 blocks
      frame: {subblocks_per_block: 10}
      macro_cells:
        mbs: {position: [0 m, 0 m]}
      macro_users:
        mu: {position: {around: mbs, within: 500 m, beyond: 35 m}}
      small_cells:
        sbs: {position: [200 m, 70 m], sensing: {blocks: 40}, receiver: ideal}
      """;

  private static Scenario cell(String sets) {
    return Fixtures.text(CELL, sets.split("; "));
  }

  @ParameterizedTest
  @CsvSource({
    "3gpp-36814,60,0",
    "3gpp-36814,250,0",
    "3gpp-36814,250,55",
    "3gpp-38901,60,30",
    "3gpp-38901,250,55",
    "3gpp-38901,450,0"
  })
  void anIntervalHoldsWhereverTheUserStandsInTheSector(String antenna, int metres, int degrees) {
    Results results =
        Fixtures.run(
            cell(
                "replications=200; duration=sensing; macro_cells.mbs.sectors=3; "
                    + ("macro_cells.mbs.antenna=" + antenna)
                    + ("; macro_users.mu.position={around: mbs, distance: " + metres + " m,")
                    + (" bearing: " + degrees + " deg}")));
    double coverage = Fixtures.mean(results.get("sbs", "interval_coverage"));
    assertTrue(coverage > 0.95 - Fixtures.ERRORS * Math.sqrt(0.95 * 0.05 / 200), "" + coverage);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          macro_cells.mbs.antenna=3gpp-36814
          macro_cells.mbs.antenna=3gpp-38901; macro_cells.mbs.bearing=70 deg
          small_cells.sbs.antenna=3gpp-38901; small_cells.sbs.bearing=200 deg
          macro_users.mu.indoor=3gpp
          """)
  void theTargetHoldsOverTheUsersOfTheCell(String sets) {
    assertAgrees(0.05, 0.002, Fixtures.run(cell(sets)).get("mu", "outage_shared"));
  }

  /** Users of the two other sectors are strangers, whom the blind power all but spares. */
  @Test
  void aSectorsOwnUsersAreKnownToLieInIt() {
    Results results =
        Fixtures.run(
            cell(
                "replications=1200; macro_cells.mbs.sectors=3;"
                    + " macro_cells.mbs.antenna=3gpp-36814"));
    assertAgrees(0.05 / 3, 0.001, results.get("mu", "outage_shared"));
  }

  @Test
  void gainsAndWallsThatAllUsersShareMoveNoEstimate() {
    Results results =
        Fixtures.run(
            cell(
                "replications=3; channel={shadowing: none, fading: none}; "
                    + "macro_cells.mbs.antenna={model: isotropic, gain: 15 dB}; "
                    + "small_cells.sbs.antenna={model: isotropic, gain: 5 dB}; "
                    + "macro_users.mu.indoor={model: wall, loss: 12 dB}"));
    assertEquals(0, Fixtures.mean(results.get("sbs", "estimation_error")), 1e-9);
  }
}
