package org.hetsim.mobility.internal.files;

import static org.hetsim.input.internal.Inputs.assertRefused;
import static org.hetsim.mobility.internal.files.Traces.assertAt;
import static org.hetsim.mobility.internal.files.Traces.assertWarns;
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
  @CsvSource({
    "2024-05-31 23:59:59,2024-06-01 00:00:03",
    "2024-05-31T23:59:59.5+02:00,2024-05-31T22:00:03.5Z",
    "2024.05.31_23.59.59,2024.06.01_00.00.03",
    "2024/5/31 23:59:59,2024/6/1 0:00:03",
    "31.05.2024 23:59:59,01.06.2024 00:00:03",
    "20240531T235959Z,20240601T000003Z",
    "5/31/2024 9:59:59,5/31/2024 10:00:03",
    "31 May 2024 9:59:59,31 May 2024 10:00:03",
    "9:59:59,10:00:03",
    "1717199999,1717200003",
    "1717199999000,1717200003000"
  })
  void datesAndUnixTimeCountFromTheEarliest(String start, String end) {
    assertAt(tracks("id,time,x,y\na," + end + ",40,0\na," + start + ",0,0").get(0), 1, 10, 0);
  }

  @Test
  void doesNotGuessAtTimes() {
    assertRefused(1, "no column is the time", () -> movement("time (min),x,y\n0,1,1"));
    assertRefused(2, "outside", () -> movement("time,x,y\n1717199999000000,1,1"));
    assertRefused(
        3, "uncertain", () -> movement("t,x,y\n01/02/2024 10:00,1,1\n01/03/2024 10:00,9,9"));
    assertRefused(2, "only one way", () -> movement("time,x,y\n10:30,1,1"));
    assertRefused(3, "uncertain", () -> movement("id,time,x,y\na,23:59:59,1,1\na,00:00:03,9,9"));
    assertAt(tracks("time (ms),x,y\n0,0,0\n4000,40,0").get(0), 1, 10, 0);
    assertRefused(1, "spreadsheet", () -> movement("time,x,y\n45352.41,1,1\n45352.42,9,9"));
    assertEquals(45352.41, tracks("time_s,x,y\n45352.41,1,1\n45352.42,9,9").get(0).firstSeconds());
  }

  @Test
  void aDriveTestIsOneNodeAtTheLastPlaceOfEachSecond() {
    String text =
        """
        Timestamp\tLongitude\tLatitude\tNode\tCellID\tLAC\tSNR
        2024.05.31_14.29.58\t-\t-\t1\t7\t1\t18.0
        2024.05.31_14.29.59\t0\t0\t1\t7\t1\t18.0
        2024.05.31_14.30.00\t11.0000\t0\t1\t7\t1\t18.0
        2024.05.31_14.30.05\t11.0005\t0\t1\t7\t1\t-
        2024.05.31_14.30.05\t11.0006\t0\t1\t7\t1\t20.0
        2024.05.31_14.30.10\t11.0010\t0\t2\t8\t1\t22.0
        """;
    Movement drive = movement(text);
    assertEquals(1, drive.tracks(drive.centre().orElse(null)).size());
    assertAt(drive.tracks(new GeoOrigin(0, 11)).get(0), 6, 0.6 * 111.3195, 0);
    assertEquals(3, drive.warnings().size(), drive.warnings()::toString);
  }

  @Test
  void aLoggerMayAddARowForEachLongWayAndSetItsClockBack() {
    assertAt(tracks("t,x,y\n0,0,0\n5,0,0\n5,150,0\n9,150,0\n9,300,0\n10,300,0").get(0), 7, 225, 0);
    assertRefused(3, "elsewhere", () -> movement("t,x,y\n0,0,0\n0,150,0\n1,1,0\n1,151,0"));
    assertWarns("set back", "t,x,y\n7:45:20,0,0\n7:45:21,9,0\n7:45:20,9,0\n7:45:22,18,0");
  }

  @Test
  void blanksMayPartTheCellsAndAConstantIdIsOneNode() {
    assertAt(tracks("time  run_id x y\n0 7 0 0\n4  7 40 0").get(0), 1, 10, 0);
  }

  @Test
  void warnsOfWhatIsUnlikelyToBeMeant() {
    assertWarns("Each id has one row", "id,time,x,y\n1,0,0,0\n2,4,40,0\n3,10,100,0");
    assertWarns("72000 m/s", "time,x,y\n0,0,0\n0.5,36000,0");
    assertEquals(List.of(), movement("time,x_m,y_m\n0,0,0\n1,0.5,0").warnings());
  }

  @Test
  void neverJoinsSeveralNodesIntoOne() {
    assertRefused(1, "taxi_id", () -> movement("taxi_id,time,x,y\n1,0,1,1\n2,1,9,9"));
    assertRefused(3, "line 2 puts", () -> movement("taxi,time,x,y\n1,0,1,1\n2,0,900,9"));
    assertWarns("different nodes", "taxi,time,x,y\n1,0,1,1\n2,0,9,9");
    assertRefused(3, "goes back", () -> movement("taxi,time,x,y\n1,5,1,1\n2,0,9,9"));
    assertRefused(2, "no id", () -> movement("id,time,x,y\n,0,1,1"));
  }
}
