package org.hetsim.mobility.internal.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.mobility.Point;

/** Site lists often have a row for each cell, band or operator of one mast. */
public final class Masts {
  private static final double LEAST_SQUARE_METRES = 1e-3;

  private record Square(long column, long row) {}

  private Masts() {}

  /** Returns the places in order, less each that is within a distance of one that was kept. */
  public static List<Point> merged(List<Point> places, double metres) {
    double side = Math.max(metres, LEAST_SQUARE_METRES);
    Map<Square, List<Point>> grid = new HashMap<>();
    List<Point> kept = new ArrayList<>();
    for (Point place : places) {
      long column = (long) Math.floor(place.xMetres() / side);
      long row = (long) Math.floor(place.yMetres() / side);
      boolean near = false;
      for (int i = 0; i < 9 && !near; i++) {
        for (Point other :
            grid.getOrDefault(new Square(column + i % 3 - 1, row + i / 3 - 1), List.of())) {
          near |= other.distanceMetres(place) <= metres;
        }
      }
      if (!near) {
        grid.computeIfAbsent(new Square(column, row), key -> new ArrayList<>(1)).add(place);
        kept.add(place);
      }
    }
    return kept;
  }
}
