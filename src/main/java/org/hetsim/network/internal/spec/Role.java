package org.hetsim.network.internal.spec;

/** The kinds of node. */
public enum Role {
  MACRO_CELL("macro_cells", 25),
  MACRO_USER("macro_users", 1.5),
  SMALL_CELL("small_cells", 10),
  SMALL_USER("small_users", 1.5),
  /** A user that cells of either tier may serve. */
  USER("users", 1.5);

  private final String section;
  private final double usualHeightMetres;

  Role(String section, double usualHeightMetres) {
    this.section = section;
    this.usualHeightMetres = usualHeightMetres;
  }

  /** Returns the scenario's key for nodes of this kind. */
  public String section() {
    return section;
  }

  /** Returns the height of a node that gives none. */
  public double usualHeightMetres() {
    return usualHeightMetres;
  }

  /** Returns whether nodes of this kind are cells, and not users. */
  public boolean isCell() {
    return this == MACRO_CELL || this == SMALL_CELL;
  }

  /** Returns the kind of cell that a node of this kind belongs to. */
  public Role parent() {
    return this == SMALL_USER ? SMALL_CELL : MACRO_CELL;
  }

  /** Returns whether a node of this kind can belong to one of another. */
  public boolean belongsTo(Role cell) {
    return cell == parent() || (this == USER && cell.isCell());
  }
}
