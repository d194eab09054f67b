package org.hetsim.mobility.internal.buildings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hetsim.mobility.Point;
import org.hetsim.mobility.internal.Plane;
import org.hetsim.mobility.internal.Square;
import org.jspecify.annotations.Nullable;

/**
 * One replication's buildings, arranged for finding the one at a place. They repeat with the plane.
 */
public final class Town {
  private static final double SQUARE_METRES = 100;

  private final Plane plane;
  private final List<Building> buildings = new ArrayList<>();

  /** By a square of the ground: the buildings that reach into it, or whose copies do. */
  private final Map<Square, List<Building>> squares = new HashMap<>();

  /** Starts without buildings. */
  public Town(Plane plane) {
    this.plane = plane;
  }

  /** Returns all buildings, in the order in which they were added. */
  public List<Building> buildings() {
    return buildings;
  }

  /** Adds a building, which must overlap no other. */
  public void add(Building building) {
    buildings.add(building);
    for (Square square : squaresUnder(building)) {
      squares.computeIfAbsent(square, unused -> new ArrayList<>(2)).add(building);
    }
  }

  /** Returns a building that stands where a new one would. */
  public Optional<Building> inTheWayOf(Building building) {
    return squaresUnder(building).stream()
        .flatMap(square -> squares.getOrDefault(square, List.of()).stream())
        .filter(other -> other.overlaps(building, plane))
        .findFirst();
  }

  /**
   * Returns where in a building a place is; null outdoors, and on or above the roof. A place on a
   * wall or a floor belongs to the flat to its east, to its north or above it.
   */
  public @Nullable Spot spotAt(Point place, double heightMetres) {
    if (buildings.isEmpty()) {
      return null;
    }
    Point folded = plane.folded(place);
    Square square = Square.at(folded.xMetres(), folded.yMetres(), SQUARE_METRES);
    int floor = (int) (heightMetres / FloorPlan.FLOOR_METRES);
    for (Building building : squares.getOrDefault(square, List.of())) {
      FloorPlan plan = building.plan();
      Point way = plane.offset(building.centre(), place);
      double east = way.xMetres() + plan.widthMetres() / 2;
      double north = way.yMetres() + plan.depthMetres() / 2;
      if (east >= 0 && east < plan.widthMetres() && north >= 0 && north < plan.depthMetres()) {
        return floor < plan.floors()
            ? new Spot(building.flatAt(east, north, floor), east, north)
            : null;
      }
    }
    return null;
  }

  private List<Square> squaresUnder(Building building) {
    double halfWidth = building.plan().widthMetres() / 2;
    double halfDepth = building.plan().depthMetres() / 2;
    List<Square> under = new ArrayList<>();
    for (Point centre : plane.copies(building.centre())) {
      Square first =
          Square.at(centre.xMetres() - halfWidth, centre.yMetres() - halfDepth, SQUARE_METRES);
      Square last =
          Square.at(centre.xMetres() + halfWidth, centre.yMetres() + halfDepth, SQUARE_METRES);
      for (long column = first.column(); column <= last.column(); column++) {
        for (long row = first.row(); row <= last.row(); row++) {
          under.add(new Square(column, row));
        }
      }
    }
    return under;
  }
}
