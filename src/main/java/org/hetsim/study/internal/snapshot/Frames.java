package org.hetsim.study.internal.snapshot;

import org.hetsim.random.internal.Keys;

/**
 * How the blocks of a {@link Scene} fall into frames.
 *
 * @param stride the blocks of each frame but the last, which may be shorter
 */
record Frames(int blocks, int stride) {
  static final int FEWEST = 16;
  private static final int MOST = 400;

  /**
   * Cuts blocks into about as many frames as there is room for. The stride is a round number, so
   * that frames tend to end where phases do.
   */
  static Frames of(int blocks, int room) {
    int least = (blocks - 1) / Math.max(FEWEST, Math.min(MOST, room)) + 1;
    for (int decade = 1; ; decade *= 10) {
      for (int digit : new int[] {1, 2, 5}) {
        if (digit * decade >= least) {
          return new Frames(blocks, digit * decade);
        }
      }
    }
  }

  int count() {
    return (blocks - 1) / stride + 1;
  }

  /** Returns how many blocks a frame has. */
  int length(int frame) {
    return Math.min(stride, blocks - frame * stride);
  }

  /**
   * Returns the block that stands for a frame. Its place in the frame is scrambled, as a regular
   * one would keep meeting the same one of the users who take turns.
   */
  int block(int frame) {
    if (frame == count() - 1) {
      return blocks - 1;
    }
    return frame * stride + (frame == 0 ? 0 : Math.floorMod(Keys.child(stride, frame), stride));
  }
}
