package org.hetsim.network.internal;

/** A node that transmits. */
abstract class Cell extends Node {
  /** Its place among all cells. */
  final int index;

  Cell(Context context, int groupIndex, int member, int index) {
    super(context, groupIndex, member);
    this.index = index;
  }
}
