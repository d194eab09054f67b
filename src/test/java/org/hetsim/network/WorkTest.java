package org.hetsim.network;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hetsim.Fixtures;
import org.hetsim.network.internal.Replication;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only the links from a cell that is on to a user that is served are worked out. */
class WorkTest {
  @ParameterizedTest
  @CsvSource({
    "seed=1, 209",
    "small_cells.pico.policy=silent, 19",
    "small_users.guest.active=false, 19"
  })
  void aCellThatIsOffCostsNoLink(String change, long cellsOn) {
    Network network =
        Fixtures.play(
            Fixtures.shipped("dense", "duration=2 blocks", "small_cells.pico.load=users", change),
            none -> {});
    assertEquals(cellsOn * cellsOn * 2 * 20, ((Replication) network).linkSubblocks());
  }
}
