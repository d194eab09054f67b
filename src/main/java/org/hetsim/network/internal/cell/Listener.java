package org.hetsim.network.internal.cell;

/** A receiver on a {@link Frequency} that is no user: that of a small cell that senses. */
public interface Listener {
  /**
   * Called when all cells have picked their users for the subblocks that start now. Returns whether
   * it listens in them.
   */
  boolean plan(int subblocks);

  /** Takes in this subblock, once all powers are set. */
  void listen();

  /** Takes in the first so many subblocks of a steady block, as {@link #listen} would have. */
  void catchUp(int subblocks);

  /** Called at the end of each block in which its frequency was in use. */
  void endBlock();
}
