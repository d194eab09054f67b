package org.hetsim.mobility;

import static org.hetsim.Fixtures.assertShare;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hetsim.mobility.internal.Area;
import org.hetsim.mobility.internal.Hexagon;
import org.hetsim.mobility.internal.HexagonalLayout;
import org.hetsim.mobility.internal.Nearest;
import org.hetsim.mobility.internal.Plane;
import org.hetsim.mobility.internal.Ring;
import org.hetsim.mobility.internal.Spacing;
import org.hetsim.random.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The geometry under the drops, held against areas and against looking at each pair. */
class GroundTest {
  private static final Point ORIGIN = new Point(0, 0);
  private static final HexagonalLayout SEVEN = new HexagonalLayout(1, 500, 1);

  private static List<Point> draws(Area area, int count) {
    RandomStream random = RandomStream.of(1).at(0);
    return Stream.generate(() -> area.draw(random)).limit(count).toList();
  }

  /** The area of a hexagon with sides 250 m from its centre that lies outside a circle. */
  private static double outside(double metres) {
    double angle = metres > 250 ? Math.acos(250 / metres) : 0;
    double caps = 6 * metres * metres * (angle - Math.sin(angle) * Math.cos(angle));
    return Math.sqrt(3) / 2 * 500 * 500 - Math.PI * metres * metres + caps;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 35, 240, 270, 288.6})
  void aHexagonIsFilledEvenly(double innerMetres) {
    int count = 20_000;
    List<Point> points = draws(new Hexagon(ORIGIN, 500, innerMetres), count);
    Nearest sites = new Nearest(SEVEN.sites().stream().map(s -> s.point()).toList(), Plane.OPEN);
    assertTrue(
        points.stream().allMatch(p -> sites.to(p) == 0 && p.distanceMetres(ORIGIN) >= innerMetres));
    double halfWay = (innerMetres + 500 / Math.sqrt(3)) / 2;
    assertShare(
        outside(halfWay) / outside(innerMetres),
        points.stream().filter(p -> p.distanceMetres(ORIGIN) > halfWay).count(),
        count);
    assertShare(
        0.25, points.stream().filter(p -> p.xMetres() > 0 && p.yMetres() < 0).count(), count);
  }

  @Test
  void theOffsetLeadsAcrossTheSeam() {
    Point offset = SEVEN.wrapped().offset(new Point(500, 0), new Point(-500, 0));
    assertEquals(250, offset.xMetres(), 1e-9);
    assertEquals(250 * Math.sqrt(3), offset.yMetres(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theNearestPointIsTheFirstThatAFullSearchFinds(boolean wraps) {
    Plane plane = wraps ? SEVEN.wrapped() : Plane.OPEN;
    List<Point> points = new ArrayList<>(draws(new Ring(ORIGIN, 0, 1500), 300));
    points.addAll(List.copyOf(points.subList(0, 50)));
    for (int i = 0; i < 100; i++) {
      points.add(new Point(i % 5 * 10, i / 5 % 2 * 10));
    }
    List<Point> places = new ArrayList<>(draws(new Ring(new Point(90, 0), 0, 4000), 2000));
    places.addAll(List.of(new Point(5, 5), new Point(35, 0), new Point(40, 10)));
    Nearest nearest = new Nearest(points, plane);
    for (Point place : places) {
      int best = 0;
      for (int i = 0; i < points.size(); i++) {
        if (plane.distanceMetres(place, points.get(i))
            < plane.distanceMetres(place, points.get(best))) {
          best = i;
        }
      }
      assertEquals(best, nearest.to(place));
    }
  }

  private static List<Spacing.Member> members(List<? extends Area> clusters, int each) {
    return IntStream.range(0, clusters.size() * each)
        .mapToObj(
            m -> {
              Area area = clusters.get(m % clusters.size());
              RandomStream random = RandomStream.of(m).at(0);
              return new Spacing.Member(area.draw(random), area, m % clusters.size(), random);
            })
        .toList();
  }

  private static void assertApart(List<Spacing.Member> members, Plane plane, double metres) {
    List<Point> places = Spacing.spread(members, plane, metres).orElseThrow();
    assertEquals(members.size(), places.size());
    for (int i = 0; i < places.size(); i++) {
      for (int k = 0; k < i; k++) {
        assertTrue(plane.distanceMetres(places.get(i), places.get(k)) >= metres);
      }
    }
  }

  @Test
  void membersKeepApartAcrossTheSeam() {
    List<Hexagon> cells = SEVEN.sites().stream().map(s -> new Hexagon(s.point(), 500, 0)).toList();
    assertApart(members(cells, 40), SEVEN.wrapped(), 50);
  }

  /** A first member within 5 m of the centre, as a quarter are, leaves the second no room. */
  @Test
  void aClusterThatJamsStartsAgain() {
    List<Ring> discs =
        IntStream.range(0, 200).mapToObj(i -> new Ring(new Point(100 * i, 0), 0, 10)).toList();
    assertApart(members(discs, 2), Plane.OPEN, 15);
  }

  @Test
  void aDropWithoutRoomIsGivenUp() {
    assertTrue(
        Spacing.spread(members(List.of(new Ring(ORIGIN, 0, 10)), 2), Plane.OPEN, 21).isEmpty());
  }
}
