package org.hetsim.network;

import static org.hetsim.ClosedForms.lossDb;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.hetsim.Fixtures;

/** Small networks whose results can be worked by hand, and the arithmetic for that. */
final class ByHand {
  static final double NOISE_DBM = -114;

  /** One cell with a fixed power. On its 1 MHz, the user's SNR of 0 dB gives 1 Mbit/s. */
  static final String ONE_CELL =
      """
      duration: 10 blocks
      channel: {noise: {bandwidth: 1 MHz}, shadowing: none, fading: none}
      macro_cells: {mbs: {power_control: {model: fixed, power: %s dBm}}}
      users: {ue: {position: [250 m, 0 m]}}
      """
          .formatted(powerDbm(0));

  /** A macro cell, a pico cell 400 m east of it, and a user between them. */
  static final String TWO_TIERS =
      """
      duration: 10 blocks
      channel: {noise: {bandwidth: 1 MHz}, shadowing: none, fading: none}
      macro_cells: {mbs: {power_control: {model: fixed, power: 30 dBm}}}
      small_cells:
        pico:
          position: [400 m, 0 m]
          sensing: {blocks: 0}
          policy: {model: fixed, power: 10 dBm}
          load: users
      users: {ue: {position: [300 m, 0 m]}}
      """;

  private ByHand() {}

  /** Returns the power that gives an SNR at 250 m. */
  static double powerDbm(double snrDb) {
    return snrDb + NOISE_DBM + lossDb(250);
  }

  static Network play(String yaml, String... sets) {
    return Fixtures.play(Fixtures.text(yaml, sets), network -> {});
  }

  static double metric(Network network, String node, String metric) {
    return network.metric(node, metric).orElseThrow();
  }

  static void assertMetric(double expected, Network network, String node, String metric) {
    // Interference is summed in single precision.
    assertEquals(expected, metric(network, node, metric), 1e-5, node + "." + metric);
  }

  /** Adds powers. */
  static double plus(double... dbm) {
    return 10 * Math.log10(Arrays.stream(dbm).map(db -> Math.pow(10, db / 10)).sum());
  }

  static double shannon(double sinrDb) {
    return Math.log(1 + Math.pow(10, sinrDb / 10)) / Math.log(2);
  }
}
