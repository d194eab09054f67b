package org.hetsim.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hetsim.Fixtures;
import org.hetsim.scenario.Scenario;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where nobody listens, SINRs are worked out at a block's end. That must change no bit. */
class ListeningTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "seed=2",
        "macro_cells.east={position: [700 m, 0 m], max_power: 30 dBm, power_control: {model: clpc,"
            + " track: sinr}}",
        "macro_cells.mbs.power_control={model: clpc, delay: 2 ms}",
        "macro_cells.mbs.power_control={model: fixed, power: 10 dBm}",
        "channel.fading=rician"
      })
  void aListenerToEachSubblockChangesNoMetric(String change) {
    Scenario scenario =
        Fixtures.shipped(
            "coexistence",
            "duration=30 blocks",
            "small_cells.sbs.sensing={blocks: 10, transmit_blocks: 10}",
            "small_cells.sbs.policy={model: fixed, power: -10 dBm}",
            "macro_cells.mbs.max_power=30 dBm",
            "macro_users.far={position: [600 m, 0 m]}",
            change);
    Network quiet = Fixtures.play(scenario, network -> {});
    Network heard = Fixtures.play(scenario, network -> network.subblocks().listen(event -> {}));
    assertTrue(quiet.metric("mu", "outage_caused").orElseThrow() > 0);
    for (String node : List.of("mu", "far", "su")) {
      for (String metric : List.of("sinr", "outage", "throughput")) {
        assertEquals(heard.metric(node, metric), quiet.metric(node, metric), node + "." + metric);
      }
    }
    assertEquals(heard.metric("mu", "outage_caused"), quiet.metric("mu", "outage_caused"));
    assertEquals(heard.metric("mu", "macro_power"), quiet.metric("mu", "macro_power"));
  }
}
