package org.hetsim.mobility.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hetsim.input.internal.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hetsim.input.internal.Inputs;
import org.hetsim.mobility.Point;
import org.junit.jupiter.api.Test;

class SitesTest {
  private static Sites read(String text) {
    return Inputs.fromFile(text.getBytes(UTF_8), Sites::read);
  }

  @Test
  void findsTheCoordinatesAmongOtherColumns() {
    Sites sites = read("SITE_ID,LONGITUDE,NAME,LATITUDE\n1,0.001,\"Mast, east\",0\n2,0,,0.001");
    List<Point> points = sites.points(new GeoOrigin(0, 0));
    assertEquals(2, sites.size());
    assertEquals(0, points.get(0).distanceMetres(new Point(111.3195, 0)), 1e-3);
    assertEquals(0, points.get(1).distanceMetres(new Point(0, 110.5743)), 1e-3);
  }

  @Test
  void theCentreMayLieAcrossTheDateLine() {
    GeoOrigin centre = read("lat,lon\n-17,179.9\n-16,-179.7\n-16.1,179.95").centre().orElseThrow();
    assertEquals(-16.5, centre.latitudeDegrees(), 1e-9);
    assertEquals(-179.9, centre.longitudeDegrees(), 1e-9);
  }

  @Test
  void doesNotGuessAtUnits() {
    assertRefused(1, "no header", () -> read("x (km),y (km)\n1,2"));
    assertRefused(1, "no header", () -> read("1,2\n3,4"));
    assertRefused(1, "both", () -> read("x,y,lat,lon\n1,2,3,4"));
    assertRefused(1, "look like degrees", () -> read("X,Y\n13.71,45.27\n13.72,45.28"));
    assertTrue(read("x_m,y_m\n13.71,45.27\n13.72,45.28").centre().isEmpty());
  }

  @Test
  void refusesPlacesThatCannotShareAPlane() {
    assertRefused(2, "outside -90 to 90", () -> read("lat,lon\n144.9,-37.8"));
    assertRefused(3, "km from", () -> read("lat,lon\n45,13\n0,0"));
    // The far side of the Earth would be projected onto the origin itself.
    assertRefused(0, "from the origin", () -> read("lat,lon\n0,180").points(new GeoOrigin(0, 0)));
  }

  @Test
  void refusesMissingPlaces() {
    assertRefused(3, "empty", () -> read("x,y\n1,2\n3,"));
    assertRefused(1, "no rows", () -> read("x,y\n"));
  }

  @Property(seed = "8", tries = 200)
  void anyWayOfSavingGivesTheSamePoints(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Y (m)", "name", "X (m)")));
    List<Point> expected = new ArrayList<>();
    for (int i = random.nextInt(20); i >= 0; i--) {
      Point point = new Point(random.nextDouble(-1e4, 1e4), random.nextDouble(-1e4, 1e4));
      expected.add(point);
      rows.add(List.of("" + point.yMetres(), "Tête " + i, "" + point.xMetres()));
    }
    byte[] bytes = Inputs.saved(Inputs.table(rows, random), random);
    assertEquals(expected, Inputs.fromFile(bytes, Sites::read).points(null));
  }
}
