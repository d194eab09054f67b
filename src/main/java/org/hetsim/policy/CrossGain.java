package org.hetsim.policy;

/**
 * The lasting gain between a small cell and a macro user as heard on the uplink, with a 95 %
 * interval. It holds path gain, antennas, walls and the shadowing that outlasts a block.
 *
 * @param lowDb negative infinity if the uplink was too weak to measure. {@code highDb} is then a
 *     bound, and {@code gainDb} a guess below it
 */
public record CrossGain(double gainDb, double lowDb, double highDb) {
  /** Checks that low ≤ gain ≤ high, and that the last two are finite. */
  public CrossGain {
    if (!(lowDb <= gainDb && gainDb <= highDb && Double.isFinite(highDb - gainDb))) {
      throw new IllegalArgumentException(
          "a cross gain needs low <= gain <= high, but has "
              + (lowDb + ", " + gainDb + ", " + highDb));
    }
  }
}
