package org.hetsim.network.internal.user;

import org.hetsim.network.Network;
import org.hetsim.network.internal.air.Interference;
import org.hetsim.network.internal.air.Signal;
import org.hetsim.network.internal.air.Transmitter;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.link.Radio;
import org.hetsim.network.internal.spec.Uplink;
import org.hetsim.numeric.internal.Decibels;

/** One user's uplink to one cell on one channel. It gathers a block's subblocks for the user. */
public final class Transmission {
  private final User user;
  private final Radio cell;
  private final Uplink uplink;
  private final Transmitter transmitter;
  private final Interference interference;
  private final Signal signal;
  private final double[] sinrs;
  private double powerDbm;
  private double milliwatts;
  private int block = -1;
  private int count;

  /**
   * Makes it.
   *
   * @param transmitter the place on the carrier that the cell's users take in turn
   * @param interference what the cell hears there from the others
   */
  public Transmission(
      User user, Radio cell, Uplink uplink, Transmitter transmitter, Interference interference) {
    this.user = user;
    this.cell = cell;
    this.uplink = uplink;
    this.transmitter = transmitter;
    this.interference = interference;
    signal = new Signal(transmitter.carrier(), user.radio(), cell);
    sinrs = new double[user.clock().subblocks()];
  }

  /** Puts the user on the air. */
  public void start() {
    if (block != user.clock().block()) {
      block = user.clock().block();
      powerDbm = uplink.powerDbm(-user.radio().linkFrom(cell).lastingGainDb());
      milliwatts = Decibels.toRatio(powerDbm);
    }
    transmitter.on(user.radio(), milliwatts);
  }

  /** Lets the cell receive this subblock. */
  public void receive() {
    Clock clock = user.clock();
    double snr = milliwatts * signal.snrsPerMilliwatt()[clock.subblock()];
    sinrs[count++] = snr / (1 + interference.total());
    if (user.sources().uplinks.heard()) {
      user.sources()
          .uplinks
          .emit(
              new Network.UplinkSubblock(
                  clock.nowMicros(),
                  user.name(),
                  cell.name(),
                  transmitter.carrier().channel() + 1,
                  powerDbm,
                  Decibels.of(latestSinr())));
    }
  }

  /** Lets it receive the first so many subblocks of a steady block, which nobody has watched. */
  public void catchUp(int subblocks) {
    double[] snrsPerMilliwatt = signal.snrsPerMilliwatt();
    interference.pastTotals(subblocks, sinrs);
    for (count = 0; count < subblocks; count++) {
      sinrs[count] = milliwatts * snrsPerMilliwatt[count] / (1 + sinrs[count]);
    }
  }

  /** Returns the power in this block. */
  public double powerDbm() {
    return powerDbm;
  }

  /** Returns the SINR of the subblock that the cell has just received. */
  public double latestSinr() {
    return sinrs[count - 1];
  }

  /** Hands the block's subblocks, if there were any, to the user's sums. */
  public void endBlock() {
    if (count > 0) {
      user.experience().sent(sinrs, count, powerDbm, user.settings().rate().sum(sinrs, count));
      count = 0;
    }
  }
}
