package org.hetsim.mobility.internal.files;

import static org.hetsim.input.internal.Inputs.assertRefused;
import static org.hetsim.input.internal.Inputs.faultLines;
import static org.hetsim.mobility.internal.files.Traces.assertAt;
import static org.hetsim.mobility.internal.files.Traces.assertWarns;
import static org.hetsim.mobility.internal.files.Traces.movement;
import static org.hetsim.mobility.internal.files.Traces.presence;
import static org.hetsim.mobility.internal.files.Traces.tracks;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SumoReaderTest {
  private static String fcd(String... steps) {
    StringBuilder xml = new StringBuilder("<fcd-export>\n");
    for (int i = 0; i < steps.length; i++) {
      xml.append("<timestep time='" + i + "'>" + steps[i] + "</timestep>\n");
    }
    return xml + "</fcd-export>\n";
  }

  private static String car(double x, double y) {
    return "<vehicle id='a' x='" + x + "' y='" + y + "'/>";
  }

  @Test
  void vehiclesComeAndGo() {
    Track track =
        tracks(fcd("", car(500, 0), car(510, 0), "", car(600, 0), car(600, 4), "")).get(0);
    assertAt(track, 1.5, 505, 0);
    assertEquals(
        List.of(2, 3, 4, 8, 9, 10),
        IntStream.range(0, 14).filter(half -> track.presentAt(half / 2.0)).boxed().toList());
    assertTrue(track.presentAt(Math.nextDown(1.0)) && track.presentAt(Math.nextUp(2.0)));
  }

  @Test
  void aNodeIsAbsentInStepsThatAreLeftOut() {
    String all = fcd(car(100, 0), car(110, 0), car(120, 0), car(300, 0), car(310, 0));
    String skipping = all.replace("time='3'", "time='9'").replace("time='4'", "time='10'");
    assertEquals(List.of(0, 1, 2, 9, 10), presence(tracks(skipping).get(0)));
    assertWarns("absent in between", skipping);
    // SUMO's steps are regular, so these times are another program's samples.
    assertEquals(11, presence(tracks(skipping.replace("'9'", "'8.4'")).get(0)).size());
  }

  @Test
  void readsTheSameDataAsATable() {
    String header = "timestep_time;vehicle_id;vehicle_x;vehicle_y";
    assertAt(tracks(header + "\n0.00;a;100.00;0.00\n10.00;a;200.00;0.00").get(0), 5, 150, 0);
    List<Track> tracks =
        tracks(
            header
                + """
                ;vehicle_speed;person_id;person_x;person_y
                0;a;0.0000;0;11.1;;;
                1;a;0.0001;0;11.1;;;
                1;;;;;a;0;0
                2;;;;;;;
                3;a;0.0003;0;11.1;;;
                """);
    assertEquals(List.of(0, 1, 3), presence(tracks.get(0)));
    assertAt(tracks.get(0), 1, 11.132, 0);
    assertEquals(List.of(1), presence(tracks.get(1)));
  }

  @Test
  void personsAreNodesOfTheirOwnAndContainersAreNot() {
    List<Track> tracks =
        tracks(fcd("<person id='a' x='300' y='1'/><container id='c' x='1' y='1'/>" + car(2, 2)));
    assertEquals(2, tracks.size());
    assertAt(tracks.get(0), 0, 300, 1);
  }

  @Test
  void readsClockTimes() {
    assertEquals(
        90_061.5, tracks(fcd(car(500, 0)).replace("'0'", "'1:01:01:01.50'")).get(0).firstSeconds());
  }

  @Test
  void findsDegreesFromTheOptionsOrTheSpeed() {
    String slow = fcd(car(0, 0), car(0.0001, 0));
    assertAt(tracks("<!-- <fcd-output.geo value=\"true\"/> -->" + slow).get(0), 1, 11.132, 0);
    assertAt(tracks(slow.replace("id=", "speed='11.1' id=")).get(0), 1, 11.132, 0);
    assertAt(tracks("<!-- <fcd-output value=\"f\"/> -->" + slow).get(0), 1, 0, 0);
    assertRefused(0, "metres or degrees", () -> movement(slow));
  }

  @Test
  void smallCoordinatesThatMoveFastAreMetres() {
    String text = fcd(car(13, 45), car(14, 45));
    assertTrue(movement(text).centre().isEmpty());
    assertRefused(0, "cannot be", () -> movement("<!-- fcd-output.geo value='true' -->" + text));
  }

  @Test
  void reportsEachBadElement() {
    String text =
        fcd(
            car(500, 0) + car(501, 0),
            "<vehicle id='b' x='1'/>",
            "<vehicel/>",
            "<person x='1' y='1'/>",
            "");
    assertEquals(
        List.of(3, 4, 5, 6, 7),
        faultLines(() -> movement("\n" + text.replace("time='4'", "time='3'"))));
  }

  @Test
  void refusesCutAndJoinedFiles() {
    String text = fcd(car(500, 0));
    assertRefused(3, "not well formed", () -> movement(text.replace("</fcd-export>\n", "")));
    assertRefused(4, "not well formed", () -> movement(text + text));
    assertRefused(0, "no positions", () -> movement(fcd("")));
  }

  @Test
  void resolvesNoEntity(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.xml"), car(500, 0));
    String doctype = "<!DOCTYPE fcd-export [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>";
    assertRefused(1, "DOCTYPE", () -> movement(doctype + fcd("&e;")));
  }
}
