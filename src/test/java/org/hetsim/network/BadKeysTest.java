package org.hetsim.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hetsim.Fixtures;
import org.hetsim.input.BadInputException;
import org.hetsim.input.Fault;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One bad value among the keys of cells, users and the uplink gives one fault that says why. */
class BadKeysTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          macro_cells.mbs.sectors=0|1 to 36
          macro_cells.mbs.sectors=2.5|whole number
          macro_cells.mbs.bearing=30|deg
          macro_cells.mbs.antenna=3gpp-36841|3gpp-36814
          macro_cells.mbs.antenna={model: 3gpp-36814, tilt: 102 deg}|out of range
          macro_cells.mbs.antenna={model: 3gpp-38901, elements: 0}|out of range
          macro_cells.mbs.reference_power=20 dB|dBm
          macro_cells.mbs.load=50 %|users
          macro_cells.mbs={load: full}|closed loop
          macro_cells.mbs.scheduler=proportional_fair|proportional-fair
          macro_cells.mbs.scheduler={model: proportional-fair, window: 100}|subblocks
          macro_cells.mbs.scheduler={model: proportional-fair, window: 0 s}|out of range
          macro_cells.mbs.scheduler={model: round-robin, every: frame}|subblock
          macro_cells.mbs.blank=25 %|{subblocks: 1, of: 4}
          macro_cells.mbs.blank={subblocks: 5, of: 4}|more than 'of'
          macro_cells.mbs.blank={subblocks: 1}|'of'
          macro_cells.mbs.blank={of: 4}|'subblocks'
          macro_cells.mbs.blank={subblocks: 1, of: 0}|out of range
          small_cells.pico.bias=6|dB
          small_cells.pico.bias=6 dBm|wrong unit
          small_cells.pico.policy=fixed|'power'
          users.ue.attach=best|strongest
          users.ue.cell=ue|not among the cells
          users.ue.channel=2|no channel 2
          users.ue.indoor=true|wall
          users.ue.indoor={model: 3gpp, share: 80}|%
          users.ue.indoor={model: wall, loss: -3 dB}|out of range
          users.ue.traffic=ftp|'rate'
          users.ue.traffic={model: ftp, rate: 2}|/s
          users.ue.traffic={model: ftp, rate: -1 /s}|out of range
          users.ue.traffic={model: ftp, rate: 1 /s, size: 4 Mb}|MB
          users.ue.traffic={model: ftp, rate: 1 /s, size: 0 B}|out of range
          users.ue.traffic={model: constant, bitrate: 1 MB/s}|Mbit/s
          users.ue.rate=2 /s|shannon
          uplink=true|{}
          uplink={power_control: clpc}|fractional
          uplink={power_control: {alpha: 8}}|out of range
          uplink={power_control: {p0: -90 dB}}|dBm
          uplink={max_power: 23}|dBm
          uplink={noise: {noise_figure: -1 dB}}|out of range
          outage.margin=-1 dB|out of range
          script=[{at: 0 s, set: {users.ue.attach: nearest}}]|cannot change
          script=[{at: 0 s, set: {macro_cells.mbs.sectors: 3}}]|cannot change
          script=[{at: 0 s, set: {small_cells.pico.blank: {subblocks: 2, of: 1}}}]|more than 'of'
          """)
  void eachIsNamed(String set, String expected) {
    assertFault(expected, set);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          channel.noise=-100 dBm|users.ue.traffic={model: ftp, rate: 1 /s}|bandwidth
          channel.noise=-100 dBm|script=[{at: 0 s, set: {users.ue.traffic: {model: ftp, rate: 1 /s}}}]|bandwidth
          channel.noise=-100 dBm|uplink={noise: {noise_figure: 5 dB}}|bandwidth
          outage.margin=0 dB|small_cells.pico.policy=blind|0 dB leaves it none
          seed=1|small_cells.pico.policy=cross-link|uplink:
          """)
  void soIsWhatAKeyNeedsOfAnother(String first, String second, String expected) {
    assertFault(expected, first, second);
  }

  private static void assertFault(String expected, String... sets) {
    List<Fault> faults =
        assertThrows(BadInputException.class, () -> Fixtures.text(ByHand.TWO_TIERS, sets)).faults();
    assertEquals(1, faults.size(), faults.toString());
    assertTrue(faults.get(0).toString().contains(expected), faults.toString());
  }
}
