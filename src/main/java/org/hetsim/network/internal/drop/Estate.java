package org.hetsim.network.internal.drop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hetsim.input.BadInputException;
import org.hetsim.mobility.Point;
import org.hetsim.mobility.internal.HexagonalLayout;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.mobility.internal.Plane;
import org.hetsim.mobility.internal.buildings.Building;
import org.hetsim.mobility.internal.buildings.Flat;
import org.hetsim.mobility.internal.buildings.Spot;
import org.hetsim.mobility.internal.buildings.Town;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.clock.Purpose;
import org.hetsim.network.internal.link.Node;
import org.hetsim.network.internal.spec.BuildingGroup;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Target;
import org.hetsim.random.RandomStream;

/** Puts up one replication's buildings, and gives flats to the nodes that are placed in them. */
final class Estate {
  private final List<BuildingGroup> groups;
  private final Plane plane;
  private final Clock clock;
  private final Town town;

  /** By group: the buildings of its members, in order. */
  private final Map<Integer, List<Building>> built = new HashMap<>();

  /**
   * Builds those with given places first, and then drops the others where there is room.
   *
   * @param centres gives the nodes that a placement names
   * @throws BadInputException if buildings overlap, or find no room
   */
  Estate(NetworkSpec spec, Plane plane, Clock clock, Function<Placement, List<Node>> centres) {
    this.plane = plane;
    this.clock = clock;
    groups = spec.buildings();
    town = new Town(plane);
    for (int g = 0; g < groups.size(); g++) {
      Placement placement = groups.get(g).placement();
      if (placement instanceof Placement.Fixed fixed) {
        build(g, fixed.points());
      } else if (placement instanceof Placement.Grid grid) {
        build(g, grid.layout().sites().stream().map(HexagonalLayout.Site::point).toList());
      }
    }
    for (int g = 0; g < groups.size(); g++) {
      if (!built.containsKey(g)) {
        build(g, dropped(groups.get(g), centres.apply(groups.get(g).placement())));
      }
    }
  }

  Town town() {
    return town;
  }

  private List<Point> dropped(BuildingGroup group, List<Node> centres) {
    String path = "buildings." + group.name();
    List<Scatter.Member> members =
        IntStream.range(0, group.count())
            .mapToObj(m -> new Scatter.Member(clock.key("buildings." + group.memberName(m)), 0))
            .toList();
    var request =
        new Scatter.Request(
            path,
            clock.key(path),
            group.placement(),
            Math.max(group.placement().apartMetres(), group.plan().diagonalMetres()),
            members,
            centre ->
                group.plan().builtAt("", centre).stream()
                    .allMatch(building -> town.inTheWayOf(building).isEmpty()));
    return new Scatter(request, centres, plane, clock).places();
  }

  private void build(int g, List<Point> centres) {
    BuildingGroup group = groups.get(g);
    List<Building> buildings = new ArrayList<>();
    for (int member = 0; member < Math.min(group.count(), centres.size()); member++) {
      for (Building building :
          group.plan().builtAt(group.memberName(member), centres.get(member))) {
        Optional<Building> other = town.inTheWayOf(building);
        if (other.isPresent()) {
          throw new BadInputException(
              "buildings." + group.name() + ".position",
              0,
              "the buildings " + other.get().name() + " and " + building.name() + " overlap",
              "Move them apart. A position is a building's centre, and a flat is 10 m wide.");
        }
        town.add(building);
        buildings.add(building);
      }
    }
    built.put(g, buildings);
  }

  /**
   * Returns a flat for each member, or for fewer if the buildings are not there. With a share, a
   * higher one only adds flats.
   */
  List<Flat> flats(Group group, Placement.Inside inside, List<Node> members) {
    Target target = BuildingGroup.find(groups, inside.buildings()).orElseThrow();
    List<Building> all = built.getOrDefault(target.group(), List.of());
    if (all.isEmpty()) {
      return List.of();
    }
    int stripes = all.get(0).plan().stripes();
    int each = all.get(0).plan().flatsInAStripe();
    int first = target.from() * stripes * each;
    int count = (target.to() - target.from()) * stripes * each;
    RandomStream shuffle = clock.lastingDraws(Purpose.POSITION.of(clock.key(group.name()), 2));
    // A shuffle that stores only the entries which have changed places.
    Map<Integer, Integer> swapped = new HashMap<>();
    List<Flat> flats = new ArrayList<>();
    for (Node node : members) {
      int index;
      if (inside.flatsTaken() != null) {
        int turn = node.member();
        int drawn = turn + (int) (shuffle.uniform() * (count - turn));
        index = swapped.getOrDefault(drawn, drawn);
        swapped.put(drawn, swapped.getOrDefault(turn, turn));
      } else {
        index = (int) (clock.lastingDraws(Purpose.POSITION.of(node.key(), 3)).uniform() * count);
      }
      flats.add(all.get((first + index) / each).flat((first + index) % each));
    }
    return flats;
  }

  /**
   * Returns the flat in which a node starts.
   *
   * @param guests the group that is to be placed there
   * @throws BadInputException if the node is outdoors
   */
  Flat flatOf(Node host, Group guests) {
    Spot spot = town.spotAt(host.position(), host.heightMetres());
    if (spot == null) {
      throw new BadInputException(
          guests.path() + ".position",
          0,
          host.name() + " is in no flat",
          "Place it with {inside: BUILDINGS}, or at a place in a building and a height below the"
              + " roof. A floor is 3 m high.");
    }
    return spot.flat();
  }
}
