package org.hetsim.network.internal.drop;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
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

  private static final int TRIES_FOR_A_FREE_PLACE = 2000;

  private final Request request;
  private final Placement placement;
  private final List<Node> centres;

  /** Where the centres start, which stays so when they move. */
  private final List<Point> points;

  private final Clock clock;

  /** By member: which of the centres it was dealt to. */
  private final int[] turns;

  private final List<Point> places;

  /**
   * What is to be dropped: nodes, or buildings.
   *
   * @param path the group's place in the scenario
   * @param key of the group's draws
   * @param free whether a member may stand at a place
   */
  record Request(
      String path,
      long key,
      Placement placement,
      double apartMetres,
      List<Member> members,
      Predicate<Point> free) {
    static Request of(Group group, List<Node> members, Clock clock) {
      return new Request(
          group.path(),
          clock.key(group.name()),
          group.placement(),
          group.placement().apartMetres(),
          members.stream()
              .map(node -> new Member(node.key(), node.indoor().depthMetres()))
              .toList(),
          place -> true);
    }
  }

  /**
   * One of the things that are dropped.
   *
   * @param key of its draws
   * @param depthMetres how much of its way to a site is indoors
   */
  record Member(long key, double depthMetres) {}

  /**
   * Finds the members' places.
   *
   * @param centres the nodes that the placement names and that exist; empty if it names none
   * @throws BadInputException if the members find no room
   */
  Scatter(Request request, List<Node> centres, Plane plane, Clock clock) {
    this.request = request;
    this.centres = centres;
    this.clock = clock;
    points = new ArrayList<>(centres.size());
    centres.forEach(centre -> points.add(centre.position()));
    placement = request.placement();
    List<Member> members = request.members();
    Double mean = placement instanceof Placement.Around around ? around.meanCount() : null;
    int count = mean == null ? members.size() : poisson(mean * Math.max(1, centres.size()));
    turns =
        new int
            [placement.anchor() != null && centres.isEmpty() ? 0 : Math.min(count, members.size())];
    List<Point> drawn = new ArrayList<>();
    for (int member = 0; member < turns.length; member++) {
      RandomStream random = clock.lastingDraws(Purpose.POSITION.of(members.get(member).key()));
      if (!centres.isEmpty()) {
        // Dealing a Poisson total at random leaves each centre with a Poisson number of its own.
        turns[member] =
            mean == null ? member % centres.size() : (int) (random.uniform() * centres.size());
      }
      drawn.add(freeAreaOf(member).draw(random));
    }
    places = request.apartMetres() > 0 ? keptApart(drawn, plane) : drawn;
  }

  /**
   * Returns the first members' places. A Poisson number or a lack of centres leaves the rest out.
   */
  List<Point> places() {
    return places;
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
      return box.ring();
    }
    if (placement instanceof Placement.Over over) {
      return new Ring(
          centreOf(node.member()), over.beyondMetres(), Hexagon.cornerMetres(spacingMetres()));
    }
    return placement instanceof Placement.Around around
            && around.innerMetres() < around.outerMetres()
        ? new Ring(centreOf(node.member()), around.innerMetres(), around.outerMetres())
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

  private Area freeAreaOf(int member) {
    Area area = areaOf(member);
    return random -> {
      for (int tries = 0; tries < TRIES_FOR_A_FREE_PLACE; tries++) {
        Point place = area.draw(random);
        if (request.free().test(place)) {
          return place;
        }
      }
      throw new BadInputException(
          request.path() + ".position",
          0,
          "a random drop finds no room beside the other buildings",
          "Widen the area, or lower the number of buildings.");
    };
  }

  private Area areaOf(int member) {
    if (placement instanceof Placement.Over over) {
      return new Hexagon(
          centreOf(member), spacingMetres(), leastMetres(over.beyondMetres(), member));
    }
    if (!(placement instanceof Placement.Around around)) {
      return (Placement.Rectangle) placement;
    }
    Double degrees = around.bearingDegrees();
    if (degrees != null) {
      Point point = centreOf(member).offset(around.outerMetres(), Math.toRadians(degrees));
      return random -> point;
    }
    double innerMetres = around.innerMetres();
    return new Ring(
        centreOf(member),
        innerMetres < around.outerMetres() ? leastMetres(innerMetres, member) : innerMetres,
        around.outerMetres());
  }

  /** As in TR 38.901, a least distance holds for the part of the way that is outdoors. */
  private double leastMetres(double beyondMetres, int member) {
    return beyondMetres > 0 ? beyondMetres + request.members().get(member).depthMetres() : 0;
  }

  private Point centreOf(int member) {
    return centres.isEmpty() ? ORIGIN : points.get(turns[member]);
  }

  private double spacingMetres() {
    return ((Placement.Grid) centres.get(0).group().placement()).layout().spacingMetres();
  }

  /** Counts the arrivals of a unit-rate process, so that a higher density only adds nodes. */
  private int poisson(double mean) {
    RandomStream random = clock.lastingDraws(Purpose.COUNT.of(request.key()));
    int count = 0;
    for (double time = random.exponential(); time < mean; time += random.exponential()) {
      count++;
    }
    return count;
  }

  private List<Point> keptApart(List<Point> firsts, Plane plane) {
    List<Spacing.Member> drawn = new ArrayList<>();
    for (int member = 0; member < firsts.size(); member++) {
      RandomStream retries =
          RandomStream.of(Purpose.POSITION.of(request.members().get(member).key(), 1)).at(0);
      drawn.add(new Spacing.Member(firsts.get(member), freeAreaOf(member), turns[member], retries));
    }
    return Spacing.spread(drawn, plane, request.apartMetres()).orElseThrow(this::noRoom);
  }

  private BadInputException noRoom() {
    return new BadInputException(
        request.path() + ".position",
        0,
        "a random drop finds no room for "
            + turns.length
            + " members that are "
            + Numbers.text(request.apartMetres())
            + " m apart",
        "Lower 'apart' or the number of members, or widen the area. Discs of that diameter, dropped"
            + " at random, fill only about half of it.");
  }
}
