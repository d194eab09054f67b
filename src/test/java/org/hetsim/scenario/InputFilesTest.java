package org.hetsim.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hetsim.mobility.Point;
import org.hetsim.mobility.Trajectory;
import org.hetsim.mobility.internal.TraceMobility;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.scenario.internal.Design;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The keys that choose from a file, and the warnings that a file gives its scenario. */
class InputFilesTest {
  private static final String TRACED =
      """
      duration: 12 s
      macro_cells: {m: {}}
      macro_users: {u: {mobility: {model: trace, file: data.csv}}}
      """;
  private static final String LISTED =
      """
      macro_cells: {m: {position: {file: data.csv}}}
      macro_users: {u: {count: 3, position: {around: m, distance: 200 m}}}
      """;

  @TempDir Path folder;

  private Scenario read(String yaml, String data) throws IOException {
    Files.writeString(folder.resolve("data.csv"), data);
    return Scenario.read(Files.writeString(folder.resolve("s.yaml"), yaml));
  }

  private static Group group(Scenario scenario, Role role) {
    return Design.of(scenario).cases().get(0).groups(role).get(0);
  }

  private static void assertWarns(String words, Scenario scenario) {
    assertEquals(
        1,
        scenario.warnings().stream().filter(text -> text.contains(words)).count(),
        scenario.warnings()::toString);
  }

  @Test
  void startShiftsATraceInTime() throws IOException {
    Scenario late = read(TRACED, "id,time,x,y\na,25200,100,0\na,25210,200,0");
    assertWarns("Give its mobility 'start: 25200 s'", late);
    assertWarns("starts after", late.with("macro_users.u.mobility.start", "8 h"));
    Scenario shifted = late.with("macro_users.u.mobility.start", "25200 s");
    assertEquals(List.of(), shifted.warnings());
    Trajectory track =
        ((TraceMobility.Tracks) group(shifted, Role.MACRO_USER).mobility()).tracks().get(0);
    assertEquals(new Point(150, 0), track.at(5));
    assertTrue(track.presentAt(10));
    assertFalse(track.presentAt(11));
  }

  @Test
  void aFilesWarningNamesItsKeyAndTheVariantThatReadsIt() throws IOException {
    Files.writeString(folder.resolve("rows.csv"), "id,time,x,y\n1,0,100,0\n2,4,140,0");
    String variants = "variants: {a: {}, b: {macro_users.u.mobility.file: rows.csv}}";
    assertWarns(
        "In variant b: rows.csv (macro_users.u.mobility.file): Each id has one row",
        read(TRACED + variants, "time,x,y\n0,100,0\n9,140,0"));
  }

  @Test
  void rowsOfOneMastAreWarnedOfOrMerged() throws IOException {
    Scenario rows = read(LISTED, "radio,lon,lat\nGSM,11,48\nUMTS,11,48\nLTE,11.000001,48");
    assertEquals(3, group(rows, Role.MACRO_CELL).count());
    assertWarns("2 row(s) are at the place of an earlier one", rows);
    Scenario merged = rows.with("macro_cells.m.position.merge", "1 m");
    assertEquals(1, group(merged, Role.MACRO_CELL).count());
    assertEquals(List.of(), merged.warnings());
  }

  @Test
  void withinKeepsTheRowsNearTheOrigin() throws IOException {
    String yaml =
        "origin: {latitude: 48 deg, longitude: 11 deg}\n"
            + LISTED.replace("csv", "csv, within: 5 km");
    Scenario near = read(yaml, "lon,lat\n11.0,48.0\n11.01,48.0\n-8.0,38.0");
    assertEquals(2, group(near, Role.MACRO_CELL).count());
    assertEquals(
        1, group(near.with("macro_cells.m.position.within", "500 m"), Role.MACRO_CELL).count());
  }
}
