package org.hetsim.mobility.internal.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hetsim.mobility.Point;
import org.junit.jupiter.api.Test;

class GeoOriginTest {
  @Test
  void agreesWithTheLengthsOfADegreeAt45Degrees() {
    // On WGS 84 a degree there is 78,846.8 m along the parallel and 111,131.8 m along the meridian.
    GeoOrigin origin = new GeoOrigin(45, 13);
    assertEquals(788.468, origin.project(45, 13.01).xMetres(), 1e-3);
    assertEquals(
        1111.318,
        origin.project(45.005, 13).yMetres() - origin.project(44.995, 13).yMetres(),
        1e-3);
    assertEquals(0, origin.project(45, 13).distanceMetres(new Point(0, 0)), 1e-9);
  }

  @Property(seed = "9", tries = 200)
  void eastIsTheSameAcrossTheDateLine(@ForAll @DoubleRange(min = -89, max = 89) double latitude) {
    Point across = new GeoOrigin(latitude, 179.99).project(latitude + 0.01, -179.99);
    Point elsewhere = new GeoOrigin(latitude, 10).project(latitude + 0.01, 10.02);
    assertEquals(0, across.distanceMetres(elsewhere), 1e-6);
    assertTrue(across.xMetres() > 0 && across.yMetres() > 0);
  }

  @Test
  void refusesALatitudeBeyondThePole() {
    assertThrows(IllegalArgumentException.class, () -> new GeoOrigin(91, 0));
  }
}
