package org.hetsim.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.apache.commons.csv.CSVRecord;
import org.hetsim.Fixtures;
import org.hetsim.scenario.Scenario;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The budgets of {@code explain} add up to each SINR that the run used. */
class ExplainTest {
  private static final String CITY =
      """
      duration: 3 blocks
      frame: {subblocks_per_block: 4}
      channel: {noise: {bandwidth: 1 MHz}, shadowing: static, small_to_user: {path_loss: 3gpp-pico}}
      uplink: {noise: -110 dBm}
      macro_cells:
        site:
          position: {layout: hexagonal, spacing: 500 m, wrap_around: true}
          sectors: 3
          antenna: 3gpp-36814
          channels: 2
          power_control: {model: fixed, power: 40 dBm}
      small_cells:
        pico:
          count: 7
          position: {over: site}
          wall_loss: 5 dB
          sensing: {blocks: 0}
          policy: {model: fixed, power: 20 dBm}
          bias: 10 dB
      small_users: {guest: {count: 7, position: {around: pico, within: 40 m}}}
      users: {ue: {count: 50, position: {over: site}, indoor: 3gpp}}
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "seed=1",
        "channel.shadowing=per-block",
        "channel.fading=jakes",
        "channel.small_to_user.fading=rician",
        "macro_cells.site.power_control=clpc",
        "macro_cells.site.position={layout: hexagonal, spacing: 500 m, reuse: 3}",
        "macro_cells.site.scheduler=proportional-fair",
        "macro_cells.site.blank={subblocks: 1, of: 2}",
        "users.ue.traffic={model: ftp, size: 2 kB, rate: 200 /s}",
        "script=[{at: 0 s, move: ue, to: [0 m, 90 m], speed: 900 m/s}, {at: 1 block, leave:"
            + " pico-2}]"
      })
  void inBothDirectionsWithFading(String set) throws IOException {
    Scenario scenario = Fixtures.text(CITY, set);
    Table trace = Table.trace(scenario).where("block", 2).where("subblock", 3);
    for (int channel = 1; channel <= 2; channel++) {
      Table links = Table.explain(scenario, 11_000, channel);
      Table served = trace.where("channel", channel).where("state", "served");
      assertTrue(served.rows().size() > 10);
      for (CSVRecord row : served.rows()) {
        Table heard = links.where("to", row.get("node"));
        assertEquals(1, heard.where("serving", 1).where("from", row.get("cell")).rows().size());
        assertSinr(row, heard, heard.where("serving", 1), -114);
      }
      Table sending = trace.where("channel", channel).where("state", "uplink");
      assertEquals(served.rows().size(), sending.rows().size());
      for (CSVRecord row : sending.rows()) {
        Table heard =
            links
                .where("direction", "uplink")
                .where("to", row.get("cell"))
                .where("channel", channel);
        assertSinr(row, heard, heard.where("from", row.get("node")), -110);
      }
    }
  }

  private static void assertSinr(CSVRecord row, Table heard, Table signal, double noiseDbm) {
    double rest = heard.milliwatts() - signal.milliwatts() + Math.pow(10, noiseDbm / 10);
    assertEquals(
        Double.parseDouble(row.get("sinr_db")),
        10 * Math.log10(signal.milliwatts() / rest),
        1e-4,
        row.toString());
  }
}
