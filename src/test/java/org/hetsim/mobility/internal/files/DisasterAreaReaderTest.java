package org.hetsim.mobility.internal.files;

import static org.hetsim.input.internal.Inputs.assertRefused;
import static org.hetsim.mobility.internal.files.Traces.assertAt;
import static org.hetsim.mobility.internal.files.Traces.movement;
import static org.hetsim.mobility.internal.files.Traces.presence;
import static org.hetsim.mobility.internal.files.Traces.tracks;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DisasterAreaReaderTest {
  private static final String WALKER = "0 10 20 0 12 130 20 0 ".replace(' ', '\n');
  private static final String AMBULANCE = "0 5 5 0 2 45 5 2 10 45 5 1 12 5 5 0 ".replace(' ', '\n');

  @Test
  void nodesLeaveAndComeBackByTheirStatus() {
    List<Track> tracks =
        tracks(WALKER + AMBULANCE + "0 5 5 0 11 7 7 1 12 9 9 0".replace(' ', '\n'));
    assertAt(tracks.get(0), 3, 40, 20);
    assertEquals(13, presence(tracks.get(0)).size());
    assertEquals(List.of(0, 1, 2, 10, 11, 12), presence(tracks.get(1)));
    assertEquals(List.of(11, 12), presence(tracks.get(2)));
  }

  @Test
  void findsAHeightAmongTheNumbers() {
    assertAt(tracks("0 10 20 7 0 12 130 20 7 0".replace(' ', '\n')).get(0), 3, 40, 20);
  }

  @Test
  void namesTheCauseForOtherColumnsOfNumbers() {
    assertRefused(0, "DisasterArea", () -> movement(WALKER + AMBULANCE.substring(0, 17)));
    assertRefused(0, "one number on each line", () -> movement("20.5\n21\n19\n20"));
  }

  @Test
  void theParametersShowAFileThatLacksANode(@TempDir Path folder) throws IOException {
    Path trace = Files.writeString(folder.resolve("da.movements"), WALKER + AMBULANCE);
    Files.writeString(folder.resolve("da.params"), "model=DisasterArea\nnn=2\nduration=12.0\n");
    assertEquals(2, Movement.read(trace, Columns.USUAL, null).tracks(null).size());
    Files.writeString(trace, WALKER);
    assertRefused(
        0, "says nn=2, but the trace has 1", () -> Movement.read(trace, Columns.USUAL, null));
  }
}
