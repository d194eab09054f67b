package org.hetsim.mobility.internal;

/** One square of a grid over the ground, as the key under which what lies in it is found. */
public record Square(long column, long row) {
  /** Returns the square that holds a place, in a grid of squares with a given side. */
  public static Square at(double xMetres, double yMetres, double sideMetres) {
    return new Square(
        (long) Math.floor(xMetres / sideMetres), (long) Math.floor(yMetres / sideMetres));
  }

  /** Returns the square so many columns to the east and rows to the north. */
  public Square shifted(int east, int north) {
    return new Square(column + east, row + north);
  }

  /** A record's own hash would put a whole diagonal of squares in one bucket. */
  @Override
  public int hashCode() {
    return Long.hashCode(column * 0x9E3779B97F4A7C15L + row);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Square square && square.column == column && square.row == row;
  }
}
