package org.hetsim.mobility.internal.buildings;

import java.util.ArrayList;
import java.util.List;
import org.hetsim.mobility.Point;

/**
 * What stands at one position: a building of flats, or several in a row from south to north with a
 * street between each two. The sizes are those of 3GPP's femtocell studies (TR 36.814).
 *
 * @param stripes how many buildings
 * @param columns of flats in each, from west to east
 * @param rows of flats in each, from south to north
 * @param innerWallDb the loss of a wall between two flats
 */
public record FloorPlan(
    int stripes, int columns, int rows, int floors, double innerWallDb, double outerWallDb) {
  /** The side of a flat. */
  public static final double FLAT_METRES = 10;

  /** The height of a floor. */
  public static final double FLOOR_METRES = 3;

  private static final double STREET_METRES = 10;

  /** Returns the number of flats in one of its buildings. */
  public int flatsInAStripe() {
    return columns * rows * floors;
  }

  /** Returns the number of flats in all of its buildings. */
  public long flats() {
    return (long) stripes * flatsInAStripe();
  }

  /** Returns a distance between two centres at which they cannot overlap. */
  public double diagonalMetres() {
    return Math.hypot(widthMetres(), spanMetres());
  }

  /** Returns a building's length from west to east. */
  public double widthMetres() {
    return columns * FLAT_METRES;
  }

  /** Returns a building's length from south to north. */
  public double depthMetres() {
    return rows * FLAT_METRES;
  }

  private double spanMetres() {
    return stripes * (depthMetres() + STREET_METRES) - STREET_METRES;
  }

  /** Returns its buildings around a centre, from south to north. */
  public List<Building> builtAt(String name, Point centre) {
    List<Building> buildings = new ArrayList<>();
    for (int stripe = 0; stripe < stripes; stripe++) {
      double north = (stripe - (stripes - 1) / 2.0) * (depthMetres() + STREET_METRES);
      buildings.add(
          new Building(name, new Point(centre.xMetres(), centre.yMetres() + north), this));
    }
    return buildings;
  }
}
