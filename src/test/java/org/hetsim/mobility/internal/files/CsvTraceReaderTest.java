package org.hetsim.mobility.internal.files;

import static org.hetsim.input.internal.Inputs.assertRefused;
import static org.hetsim.mobility.internal.files.Traces.assertAt;
import static org.hetsim.mobility.internal.files.Traces.movement;
import static org.hetsim.mobility.internal.files.Traces.tracks;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvTraceReaderTest {
  @Test
  void nodesWithIdsArePresentFromTheirFirstRowToTheirLast() {
    List<Track> tracks = tracks("Y (m),vehicle,x,Time [s]\n8,b,40,6\n5,a,5,0\n0,b,0,2");
    assertAt(tracks.get(0), 3, 10, 2);
    assertEquals(
        List.of(2, 3, 4, 5, 6),
        IntStream.range(0, 9).filter(tracks.get(0)::presentAt).boxed().toList());
  }

  @Test
  void aNodeWithoutAnIdIsAlwaysPresent() {
    Track track = tracks("t,x,y\n5,0,0\n6,10,0").get(0);
    assertAt(track, 5.5, 5, 0);
    assertTrue(track.presentAt(0) && track.presentAt(7));
  }

  @ParameterizedTest
  @CsvSource({"2024-05-31 23:59:59,2024-06-01 00:00:03", "1717199999,1717200003"})
  void datesAndUnixTimeCountFromTheEarliest(String start, String end) {
    assertAt(tracks("id,time,x,y\na," + end + ",40,0\na," + start + ",0,0").get(0), 1, 10, 0);
  }

  @Test
  void doesNotGuessAtTimes() {
    assertRefused(1, "no column is the time", () -> movement("time (ms),x,y\n0,1,1"));
    assertRefused(2, "outside", () -> movement("time,x,y\n1717199999000,1,1"));
    assertRefused(2, "ISO 8601", () -> movement("time,x,y\n01/02/2024 10:00,1,1"));
    assertRefused(1, "spreadsheet", () -> movement("time,x,y\n45352.41,1,1\n45352.42,9,9"));
    assertEquals(45352.41, movement("time_s,x,y\n45352.41,1,1\n45352.42,9,9").startSeconds());
  }

  @Test
  void neverJoinsSeveralNodesIntoOne() {
    assertRefused(1, "taxi_id", () -> movement("taxi_id,time,x,y\n1,0,1,1\n2,1,9,9"));
    assertRefused(3, "line 2 puts", () -> movement("taxi,time,x,y\n1,0,1,1\n2,0,9,9"));
    assertRefused(3, "goes back", () -> movement("taxi,time,x,y\n1,5,1,1\n2,0,9,9"));
    assertRefused(2, "no id", () -> movement("id,time,x,y\n,0,1,1"));
  }
}
