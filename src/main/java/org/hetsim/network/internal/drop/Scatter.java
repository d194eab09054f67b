package org.hetsim.network.internal.drop;

import java.util.ArrayList;
import java.util.List;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.input.BadInputException;
import org.hetsim.mobility.Point;
import org.hetsim.mobility.internal.Area;
import org.hetsim.mobility.internal.Hexagon;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.mobility.internal.Plane;
import org.hetsim.mobility.internal.Ring;
import org.hetsim.mobility.internal.Spacing;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.clock.Purpose;
import org.hetsim.network.internal.link.Node;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.random.RandomStream;
import org.jspecify.annotations.Nullable;

/** The random drop of one group: how many members there are, and where each starts and roams. */
final class Scatter {
  private static final Point ORIGIN = new Point(0, 0);

  private final Group group;
  private final Placement placement;
  private final List<Node> centres;

  /** Where the centres start, which stays so when they move. */
  private final List<Point> points;

  private final Clock clock;

  /** By member: which of the centres it was dealt to. */
  private final int[] turns;

  /**
   * Places the members, and leaves out those that a Poisson number or a lack of centres does.
   *
   * @param centres the nodes that the placement names and that exist; empty if it names none
   * @throws BadInputException if the members find no room
   */
  Scatter(Group group, List<Node> members, List<Node> centres, Plane plane, Clock clock) {
    this.group = group;
    this.centres = centres;
    this.clock = clock;
    points = new ArrayList<>(centres.size());
    centres.forEach(centre -> points.add(centre.position()));
    placement = group.placement();
    Double mean = placement instanceof Placement.Around around ? around.meanCount() : null;
    int count = mean == null ? members.size() : poisson(mean * Math.max(1, centres.size()));
    turns =
        new int
            [placement.anchor() != null && centres.isEmpty() ? 0 : Math.min(count, members.size())];
    for (Node node : members) {
      if (node.member() >= turns.length) {
        node.leaveOut();
        continue;
      }
      RandomStream random = clock.lastingDraws(Purpose.POSITION.of(node.key()));
      if (!centres.isEmpty()) {
        // Dealing a Poisson total at random leaves each centre with a Poisson number of its own.
        turns[node.member()] =
            mean == null
                ? node.member() % centres.size()
                : (int) (random.uniform() * centres.size());
      }
      node.place(areaOf(node).draw(random));
    }
    if (placement.apartMetres() > 0) {
      keepApart(members.subList(0, turns.length), plane);
    }
  }

  /** Returns the node that a member belongs with for having been placed around it, if any. */
  @Nullable Node anchorOf(Node node) {
    return placement instanceof Placement.Around && !centres.isEmpty()
        ? centres.get(turns[node.member()])
        : null;
  }

  /** Returns a member's own ring; null if it was dropped on a circle, which has no area. */
  @Nullable Ring ringOf(Node node) {
    if (placement instanceof Placement.Rectangle box) {
      return new Ring(box.from().toward(box.to(), 0.5), 0, box.from().distanceMetres(box.to()) / 2);
    }
    if (placement instanceof Placement.Over over) {
      return new Ring(centreOf(node), over.beyondMetres(), Hexagon.cornerMetres(spacingMetres()));
    }
    return placement instanceof Placement.Around around
            && around.innerMetres() < around.outerMetres()
        ? new Ring(centreOf(node), around.innerMetres(), around.outerMetres())
        : null;
  }

  /** Returns the ground that all members share; null if each has only its ring. */
  @Nullable Area ground() {
    if (placement instanceof Placement.Over over) {
      return random -> {
        Point site = points.get((int) (random.uniform() * points.size()));
        return new Hexagon(site, spacingMetres(), over.beyondMetres()).draw(random);
      };
    }
    return placement instanceof Placement.Rectangle box ? box : null;
  }

  private Area areaOf(Node node) {
    if (placement instanceof Placement.Over over) {
      return new Hexagon(centreOf(node), spacingMetres(), leastMetres(over.beyondMetres(), node));
    }
    if (!(placement instanceof Placement.Around around)) {
      return (Placement.Rectangle) placement;
    }
    Double degrees = around.bearingDegrees();
    if (degrees != null) {
      Point point = centreOf(node).offset(around.outerMetres(), Math.toRadians(degrees));
      return random -> point;
    }
    double innerMetres = around.innerMetres();
    return new Ring(
        centreOf(node),
        innerMetres < around.outerMetres() ? leastMetres(innerMetres, node) : innerMetres,
        around.outerMetres());
  }

  /** As in TR 38.901, a least distance holds for the part of the way that is outdoors. */
  private static double leastMetres(double beyondMetres, Node node) {
    return beyondMetres > 0 ? beyondMetres + node.indoor().depthMetres() : 0;
  }

  private Point centreOf(Node node) {
    return centres.isEmpty() ? ORIGIN : points.get(turns[node.member()]);
  }

  private double spacingMetres() {
    return ((Placement.Grid) centres.get(0).group().placement()).layout().spacingMetres();
  }

  /** Counts the arrivals of a unit-rate process, so that a higher density only adds nodes. */
  private int poisson(double mean) {
    RandomStream random = clock.lastingDraws(Purpose.COUNT.of(clock.key(group.name())));
    int count = 0;
    for (double time = random.exponential(); time < mean; time += random.exponential()) {
      count++;
    }
    return count;
  }

  private void keepApart(List<Node> members, Plane plane) {
    List<Spacing.Member> drawn = new ArrayList<>();
    for (Node node : members) {
      RandomStream retries = RandomStream.of(Purpose.POSITION.of(node.key(), 1)).at(0);
      drawn.add(new Spacing.Member(node.position(), areaOf(node), turns[node.member()], retries));
    }
    List<Point> places =
        Spacing.spread(drawn, plane, placement.apartMetres()).orElseThrow(this::noRoom);
    members.forEach(node -> node.place(places.get(node.member())));
  }

  private BadInputException noRoom() {
    return new BadInputException(
        group.role().section() + "." + group.name() + ".position",
        0,
        "a random drop finds no room for "
            + turns.length
            + " members that are "
            + Numbers.text(placement.apartMetres())
            + " m apart",
        "Lower 'apart' or the number of members, or widen the area. Discs of that diameter, dropped"
            + " at random, fill only about half of it.");
  }
}
