package org.hetsim.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hetsim.Fixtures;
import org.hetsim.kernel.Kernel;
import org.hetsim.kernel.internal.Kernels;
import org.hetsim.network.internal.Replication;
import org.hetsim.scenario.Scenario;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Where nobody listens, subblocks are worked out at their block's end. That must change no bit. */
class ListeningTest {
  private static final long NEVER = 1_000_000_000;
  private static final String UPLINK =
      "uplink={power_control: {model: fractional, p0: -90 dBm, alpha: 0.8}}";
  private static final List<String> LARGE_TIERS =
      List.of(
          "macro_cells.ring={position: {layout: hexagonal, rings: 2, spacing: 900 m}, max_power: 30"
              + " dBm}",
          "macro_users.crowd={count: 30, position: {around: ring, within: 300 m}}",
          "small_cells.many={count: 14, position: {around: mbs, within: 900 m}, sensing: {blocks:"
              + " 5}, policy: {model: fixed, power: -20 dBm}}");

  /** What a listener was told, and all that the replication added up. */
  private record Run(List<Object> events, ByteBuffer sums, long linkSubblocks) {}

  static Stream<List<String>> networks() {
    return Stream.of(
        List.of("seed=2"),
        List.of(
            "macro_cells.east={position: [700 m, 0 m], max_power: 30 dBm, power_control: {model:"
                + " clpc, track: sinr}}"),
        List.of("macro_cells.east={position: [700 m, 0 m], max_power: 30 dBm}"),
        List.of("macro_cells.mbs.power_control={model: clpc, delay: 2 ms}"),
        List.of("macro_cells.mbs.power_control={model: fixed, power: 10 dBm}"),
        List.of("channel.fading=rician"),
        List.of(UPLINK, "small_cells.sbs.policy={model: cross-link, outage: 5 %}"),
        LARGE_TIERS,
        with(LARGE_TIERS, "channel.fading=none"),
        with(LARGE_TIERS, UPLINK),
        with(LARGE_TIERS, "frame.subblocks_per_block=75"),
        with(LARGE_TIERS, "macro_users.crowd.count=1"));
  }

  private static List<String> with(List<String> changes, String more) {
    return Stream.concat(changes.stream(), Stream.of(more)).toList();
  }

  private static Scenario scenario(List<String> changes) {
    Stream<String> common =
        Stream.of(
            "duration=40 blocks",
            "small_cells.sbs.sensing={blocks: 10, transmit_blocks: 10}",
            "small_cells.sbs.policy={model: fixed, power: -10 dBm}",
            "macro_cells.mbs.max_power=30 dBm",
            "macro_users.far={position: [600 m, 0 m]}");
    return Fixtures.shipped(
        "coexistence", Stream.concat(common, changes.stream()).toArray(String[]::new));
  }

  /** Starts to listen at one time, and keeps what it is told from another on. */
  private static Run run(Scenario scenario, long listenMicros, long keepMicros) {
    try (Kernel kernel = Kernels.named(Kernels.DEFAULT).get()) {
      Replication network = (Replication) scenario.install(kernel, 0);
      List<Object> events = new ArrayList<>();
      Runnable listen =
          () -> {
            for (TraceSource<?> source :
                List.of(network.outages(), network.measurements(), network.uplinks())) {
              source.listen(
                  event -> {
                    if (kernel.nowMicros() >= keepMicros) {
                      events.add(event);
                    }
                  });
            }
          };
      kernel.event("listen", 0, listen).schedule(listenMicros);
      kernel.run();
      ByteBuffer sums = ByteBuffer.allocate(1 << 16);
      network.writeSums(sums);
      return new Run(events, sums.flip(), network.linkSubblocks());
    }
  }

  @ParameterizedTest
  @MethodSource("networks")
  void listeningChangesNoSum(List<String> changes) {
    Scenario scenario = scenario(changes);
    Run heard = run(scenario, 0, 0);
    Run quiet = run(scenario, NEVER, 0);
    assertTrue(heard.events().size() > 100);
    assertEquals(List.of(), quiet.events());
    assertEquals(heard.sums(), quiet.sums());
    assertEquals(heard.linkSubblocks(), quiet.linkSubblocks());
  }

  @ParameterizedTest
  @MethodSource("networks")
  void aListenerThatJoinsWithinABlockHearsAllThatFollows(List<String> changes) {
    Scenario scenario = scenario(changes);
    for (long micros : new long[] {47_000, 267_000}) {
      assertEquals(run(scenario, 0, micros), run(scenario, micros, micros));
    }
  }
}
