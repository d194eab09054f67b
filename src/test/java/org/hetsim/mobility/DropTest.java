package org.hetsim.mobility;

import static org.hetsim.Fixtures.assertShare;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hetsim.Fixtures;
import org.hetsim.input.BadInputException;
import org.hetsim.input.Fault;
import org.hetsim.kernel.Kernel;
import org.hetsim.kernel.internal.Kernels;
import org.hetsim.mobility.internal.Plane;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.drop.Drop;
import org.hetsim.network.internal.link.Node;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.scenario.internal.Design;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a scenario's {@code position} puts the members of a group. */
class DropTest {
  private static final String SEVEN_SITES =
      """
      macro_cells:
        site: {position: {layout: hexagonal, spacing: 500 m, wrap_around: true}}
      macro_users:
        u:
          count: 140
          position: {over: site, beyond: 35 m}
      """;

  private record Dropped(Drop drop, Plane plane, List<Node> sites, List<Node> users) {}

  private static Dropped drop(String... sets) {
    NetworkSpec spec = Design.of(Fixtures.text(SEVEN_SITES, sets)).cases().get(0);
    try (Kernel kernel = Kernels.named(Kernels.DEFAULT).get()) {
      Drop drop = new Drop(spec, new Clock(spec.frame(), spec.seed(), 0, kernel));
      List<Node> nodes = drop.nodes().stream().filter(Node::exists).toList();
      return new Dropped(drop, spec.plane(), nodes.subList(0, 7), nodes.subList(7, nodes.size()));
    }
  }

  @Test
  void membersAreDealtToTheHexagonsInTurn() {
    Dropped dropped = drop("macro_users.u.count=14000");
    int far = 0;
    for (Node user : dropped.users()) {
      Node site = dropped.sites().get(user.member() % 7);
      assertEquals(site, dropped.drop().homeOf(user));
      double metres = user.position().distanceMetres(site.position());
      assertTrue(metres >= 35);
      far += metres > 250 ? 1 : 0;
    }
    double hexagon = Math.sqrt(3) / 2 * 500 * 500;
    assertShare((hexagon - Math.PI * 250 * 250) / (hexagon - Math.PI * 35 * 35), far, 14_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"over: site", "around: site, within: 280 m"})
  void theLeastDistanceHoldsOutdoors(String area) {
    Dropped dropped =
        drop("macro_users.u={count: 700, indoor: 3gpp, position: {" + area + ", beyond: 240 m}}");
    double leastMetres = Double.POSITIVE_INFINITY;
    for (Node user : dropped.users()) {
      double metres = user.position().distanceMetres(dropped.drop().homeOf(user).position());
      if (user.indoor().depthMetres() > 5) {
        leastMetres = Math.min(leastMetres, metres - user.indoor().depthMetres());
      }
    }
    assertTrue(leastMetres >= 240 && leastMetres < 242, leastMetres + " m");
  }

  @Test
  void aRingMustHaveRoomForTheDeepestUser() {
    String group =
        "macro_users.u={indoor: 3gpp, position: {around: site, beyond: 10 m, within: 30 m}}";
    String message = assertThrows(BadInputException.class, () -> drop(group)).getMessage();
    assertTrue(message.contains("plus up to 25 m indoors, and 'within' at 30 m"), message);
  }

  @Test
  void aRectangleIsFilledEvenlyAndHoldsItsWalkers() {
    List<Node> users =
        drop("macro_users.u={count: 4000, mobility: {model: random-waypoint, speed: 5 m/s},"
                + " position: {layout: rectangle, from: [60 m, -25 m], to: [-60 m, 25 m]}}")
            .users();
    assertShare(
        0.25 * 0.3,
        users.stream()
            .map(Node::position)
            .filter(p -> p.xMetres() > 30 && p.yMetres() < -10)
            .count(),
        4000);
    for (int seconds = 0; seconds <= 100; seconds += 50) {
      for (Node user : users) {
        assertEquals(seconds > 0, user.move(seconds));
        assertTrue(
            Math.abs(user.position().xMetres()) <= 60 && Math.abs(user.position().yMetres()) <= 25);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "count: 140, position: {over: site, apart: 60 m}",
        "count: 70, position: {around: site, within: 200 m, apart: 60 m}",
        "count: 70, position: {around: site, distance: 200 m, apart: 60 m}",
        "count: 40, position: {layout: rectangle, from: [0 m, 0 m], to: [600 m, 600 m], apart: 60"
            + " m}",
        "position: {layout: poisson, density: 80 /km2, within: 600 m, apart: 60 m}"
      })
  void anyRandomDropKeepsItsMembersApart(String group) {
    Dropped dropped = drop("macro_users.u={" + group + "}");
    List<Node> users = dropped.users();
    assertEquals(
        drop("macro_users.u={" + group.replace(", apart: 60 m", "") + "}").users().size(),
        users.size());
    for (int i = 0; i < users.size(); i++) {
      for (int k = 0; k < i; k++) {
        assertTrue(
            dropped.plane().distanceMetres(users.get(i).position(), users.get(k).position()) >= 60);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{over: site, beyond: 290 m}; 'beyond' at 290 m and a hexagon's corners at 288.7 m",
        "{over: u}; 'u' has no hexagonal layout",
        "{over: sight}; there is no node 'sight'",
        "{over: site, apart: 200 m}; no room for 140 members that are 200 m apart",
        "{around: site, distance: 9 m, bearing: 0 deg, apart: 1 m}; no room for 140 members",
        "{layout: rectangle, from: [0 m, 0 m]}; needs 'to'"
      })
  void aDropThatCannotBeMetIsRefusedAtItsLine(String position, String cause) {
    String yaml = SEVEN_SITES.replace("{over: site, beyond: 35 m}", position);
    Fault fault = assertThrows(BadInputException.class, () -> Fixtures.text(yaml)).faults().get(0);
    assertTrue(fault.cause().contains(cause), fault.cause());
    assertEquals(6, fault.line());
  }
}
