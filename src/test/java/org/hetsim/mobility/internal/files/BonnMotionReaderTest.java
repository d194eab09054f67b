package org.hetsim.mobility.internal.files;

import static org.hetsim.input.internal.Inputs.assertRefused;
import static org.hetsim.mobility.internal.files.Traces.assertAt;
import static org.hetsim.mobility.internal.files.Traces.movement;
import static org.hetsim.mobility.internal.files.Traces.tracks;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class BonnMotionReaderTest {
  @Test
  void interpolatesAndRestsOutsideItsTimes() {
    Track track = tracks("10 0 0 20 100 50\n").get(0);
    assertAt(track, 0, 0, 0);
    assertAt(track, 12, 20, 10);
    assertAt(track, 99, 100, 50);
    assertTrue(track.presentAt(0) && track.presentAt(99));
  }

  @Test
  void findsThreeDimensionsWithoutAMarker() {
    assertAt(tracks("0 0 0 30 10 100 20 30").get(0), 5, 50, 10);
  }

  @Test
  void asksWhenBothDimensionsFit() {
    String line = "0 1 2 3 4 5 6 7 8 9 10 11";
    assertRefused(1, "both", () -> movement(line));
    assertAt(tracks("#2D\n" + line).get(0), 3, 4, 5);
    assertAt(tracks("#3D\n" + line).get(0), 4, 5, 6);
  }

  @Test
  void aCutFileDoesNotPassForThreeDimensions() {
    assertRefused(1, "both", () -> movement("0 10 20 5 30 40 10 50"));
  }

  @Test
  void aTableWithoutAHeaderDoesNotPassForStaticNodes() {
    assertRefused(1, "table", () -> movement("0 1 1\n1 2 2\n2 3 3"));
    assertEquals(2, movement("0 1 1\n0 2 2").tracks(null).size());
  }

  @Test
  void refusesBadLines() {
    assertRefused(2, "5 numbers", () -> movement("0 1 1 5 2 2\n0 1 1 5 2"));
    assertRefused(1, "goes back", () -> movement("9 1 1 5 2 2"));
    assertRefused(1, "not a number", () -> movement("0 1 1 5 NaN 2"));
  }
}
