package org.hetsim.network.internal.spec;

import org.hetsim.attribute.internal.Units;

/** The division of time. */
public record Frame(long subblockMicros, int subblocks) {
  /** Returns the length of a block. */
  public long blockMicros() {
    return subblockMicros * subblocks;
  }

  /** Returns the length of a subblock. */
  public double subblockSeconds() {
    return subblockMicros / 1e6;
  }

  /** Returns when a block starts. */
  public double seconds(long block) {
    return block * blockMicros() / 1e6;
  }

  /** Returns a reader of quantities that knows these blocks. */
  public Units units() {
    return new Units(subblockSeconds(), seconds(1));
  }
}
