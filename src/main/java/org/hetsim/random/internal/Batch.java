package org.hetsim.random.internal;

/** One receiver's subblocks on their way through {@link Lanes}: a row for each. */
public final class Batch {
  /** A longer block takes several batches, which keeps them in the processor's cache. */
  public static final int MOST_ROWS = 32;

  /** What makes each row's fading its own. */
  public final int[] salts;

  /** The power of each link in each row. */
  public final float[][] powers;

  /** {@link Lanes#WIDTH} sums for each row. */
  final float[] partial;

  /** The uniform number of each link and row, between the vector code's passes. */
  final float[] between;

  /** Makes room for so many rows, and for so many links with their padding. */
  public Batch(int rows, int links) {
    salts = new int[rows];
    powers = new float[rows][0];
    partial = new float[rows * Lanes.WIDTH];
    between = new float[rows * links];
  }

  /** Returns a row's sum. */
  public float total(int row) {
    int at = row * Lanes.WIDTH;
    return (four(at) + four(at + 4)) + (four(at + 8) + four(at + 12));
  }

  private float four(int at) {
    return (partial[at] + partial[at + 1]) + (partial[at + 2] + partial[at + 3]);
  }
}
