package org.hetsim.scheduling;

import org.hetsim.random.RandomStream;

/**
 * The users of a channel that have data waiting, in the order in which they joined it. It holds for
 * one call, and must not be kept. Only hetsim implements this.
 */
public interface Candidates {
  /** Returns how many there are. */
  int size();

  /** Returns a number that stays with a user on this channel. They are given out from 0 up. */
  int id(int index);

  /** Returns a user's name. */
  String name(int index);

  /**
   * Returns the rate in bit/s/Hz that a user reports for this subblock. It takes in the present
   * fading of the user's own link, and without their fading the cells that are on. Under
   * closed-loop power control it is the rate at the cell's reference power. Under {@code link: lte}
   * it is the rate of the latest CQI that has arrived for this channel.
   */
  double rate(int index);

  /**
   * Returns the bit/s/Hz that a user has been delivered since time 0, summed over subblocks and
   * over all of its channels. It is NaN for a user with {@code link: ideal}, unless its cell has
   * {@code channel_use: any}: such a user gets about the {@link #rate} that it is picked for.
   */
  default double deliveredRates(int index) {
    return Double.NaN;
  }

  /** Returns in how many subblocks since time 0 such a user has had data for a scheduler. */
  default long waitingSubblocks(int index) {
    return 0;
  }

  /** Returns how long a user's oldest data has waited. */
  double waitedSeconds(int index);

  /**
   * Returns the subblocks since a user was last served here; the largest long if it never was. A
   * retransmission does not count.
   */
  long unservedSubblocks(int index);

  /** Returns the number of earlier blocks, without those wholly blank or spent sensing. */
  long turn();

  /**
   * Returns how often the network's pattern of blank subblocks has repeated, in whole blocks. It
   * stays 0 where no cell blanks.
   */
  default long blankingCycle() {
    return 0;
  }

  /** Returns when this subblock starts. */
  double seconds();

  /** Returns the length of a subblock. */
  double subblockSeconds();

  /** Returns the stream of this cell, channel and subblock, at its first draw. */
  RandomStream random();
}
