package org.hetsim.mobility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hetsim.Fixtures;
import org.hetsim.mobility.internal.HexagonalLayout;
import org.hetsim.mobility.internal.Plane;
import org.hetsim.mobility.internal.Ring;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.random.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MobilityTest {
  private static final Point ORIGIN = new Point(0, 0);

  private record Begin(
      Point position, Point centre, double innerMetres, double outerMetres, RandomStream random)
      implements Mobility.Start {}

  private static Trajectory start(String mobility) {
    Group user =
        Fixtures.network("macro_users.mu.mobility=" + mobility).groups(Role.MACRO_USER).get(0);
    return user.mobility()
        .trajectory(new Begin(new Point(10, 0), ORIGIN, 0, 100, RandomStream.of(1)));
  }

  private static void assertAt(double x, double y, Point point) {
    assertEquals(0, new Point(x, y).distanceMetres(point), 1e-9, point.toString());
  }

  @Test
  void constantVelocity() {
    assertAt(10, 50, start("{model: constant-velocity, speed: 36 km/h, bearing: 90 deg}").at(5));
  }

  @Test
  void waypointsPauseAndThenStopOrLoop() {
    String route =
        "{model: waypoints, points: [[20 m, 0 m], [20 m, 10 m]], speed: 2 m/s, pause: 1 s";
    Trajectory once = start(route + "}");
    assertAt(14, 0, once.at(2));
    assertAt(20, 0, once.at(5.5));
    assertAt(20, 4, once.at(8));
    assertAt(20, 10, once.at(100));
    assertAt(20, 8, start(route + ", loop: true}").at(13));
  }

  @Test
  void randomWaypointKeepsItsSpeedAndItsDisc() {
    Trajectory path = start("{model: random-waypoint, speed: 2 m/s}");
    Point before = path.at(0);
    double[] steps = new double[20_000];
    for (int i = 0; i < steps.length; i++) {
      Point now = path.at(0.1 * (i + 1));
      assertTrue(now.distanceMetres(ORIGIN) <= 100);
      steps[i] = now.distanceMetres(before);
      before = now;
    }
    Arrays.sort(steps);
    // Only the steps that hold a turn are shorter, and legs average 90 m.
    assertEquals(0.2, steps[steps.length / 100], 1e-9);
    assertEquals(0.2, steps[steps.length - 1], 1e-9);
    assertAt(
        before.xMetres(),
        before.yMetres(),
        start("{model: random-waypoint, speed: 2 m/s}").at(2000));
  }

  @Test
  void aRingIsUniformInArea() {
    RandomStream random = RandomStream.of(1);
    List<Point> points =
        Stream.generate(() -> new Ring(ORIGIN, 100, 300).draw(random)).limit(50_000).toList();
    Fixtures.assertShare(
        3.0 / 8,
        points.stream().filter(point -> point.distanceMetres(ORIGIN) < 200).count(),
        points.size());
    Fixtures.assertShare(
        0.25,
        points.stream().filter(point -> point.xMetres() < 0 && point.yMetres() < 0).count(),
        points.size());
  }

  /** Sites that share channels are √reuse spacings apart, also across the seam when it tiles. */
  @ParameterizedTest
  @CsvSource({
    "1,1,true",
    "2,1,true",
    "2,3,false",
    "3,3,false",
    "1,7,true",
    "2,7,false",
    "5,7,true",
    "8,7,true"
  })
  void hexagonalReuseAndWrapAround(int rings, int reuse, boolean tiles) {
    HexagonalLayout layout = new HexagonalLayout(rings, 100, reuse);
    List<HexagonalLayout.Site> sites = layout.sites();
    assertEquals(3 * rings * (rings + 1) + 1, sites.size());
    assertEquals(tiles, layout.tiles());
    Plane plane = tiles ? layout.wrapped() : Plane.OPEN;
    for (HexagonalLayout.Site site : sites) {
      for (HexagonalLayout.Site other : sites) {
        double metres = plane.distanceMetres(site.point(), other.point());
        assertTrue(
            site.equals(other)
                || site.band() != other.band()
                || metres > 100 * Math.sqrt(reuse) - 1e-6);
      }
      assertEquals(
          6,
          sites.stream()
              .filter(
                  other ->
                      Math.abs(layout.wrapped().distanceMetres(site.point(), other.point()) - 100)
                          < 1e-6)
              .count());
    }
  }
}
