package org.hetsim.network.internal.sensing;

import java.util.Arrays;
import java.util.Objects;
import org.hetsim.estimation.internal.Detector;
import org.hetsim.network.Network;
import org.hetsim.network.internal.air.Interference;
import org.hetsim.network.internal.air.Signal;
import org.hetsim.network.internal.air.Transmitter;
import org.hetsim.network.internal.cell.CellChannel;
import org.hetsim.network.internal.cell.Listener;
import org.hetsim.network.internal.cell.Seat;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.clock.Purpose;
import org.hetsim.network.internal.link.Radio;
import org.hetsim.network.internal.tally.Sources;
import org.hetsim.network.internal.user.User;
import org.hetsim.numeric.internal.Decibels;
import org.jspecify.annotations.Nullable;

/** Measures one channel of the macro cell, in the subblocks in which that serves a user. */
final class ChannelListener implements Listener {
  private static final double[] NONE = {};

  private final Underlay underlay;
  private final SensingReceiver receiver;
  private final CellChannel heard;
  private final Transmitter source;
  private final Clock clock;
  private final Detector detector;
  private final Sources.Source<Network.Measurement> measurements;
  private final Signal signal;
  private final Interference interference;
  private final long measurementKey;

  /** For each subblock of this block: the SNR that arrived, and the receiver's noise. */
  private final double[] values;

  private final double[] inLine;
  private final double[] across;

  /** Who was served in each subblock, when that is not one user for the whole block. */
  private final @Nullable User[] users;

  private double[] snrsPerMilliwatt = NONE;
  private double[] references = NONE;
  private @Nullable User user;
  private boolean started;
  private boolean whole;

  ChannelListener(Underlay underlay, SensingReceiver receiver, CellChannel heard, Sources sources) {
    this.underlay = underlay;
    this.receiver = receiver;
    this.heard = heard;
    source = heard.transmitter();
    clock = underlay.clock();
    detector = underlay.settings().receiver();
    measurements = sources.measurements;
    Radio own = underlay.cell().radio();
    signal = new Signal(source.carrier(), heard.cell().radio(), own);
    interference = new Interference(source.carrier(), own, source);
    measurementKey = Purpose.MEASUREMENT.of(own.key(), heard.channel());
    values = new double[clock.subblocks()];
    inLine = new double[values.length];
    across = new double[values.length];
    users = new User[values.length];
  }

  @Override
  public boolean plan(int subblocks) {
    Seat seat = receiver.isOn() ? heard.scheduled() : null;
    if (seat == null) {
      user = null;
      return false;
    }
    user = seat.user();
    if (!started) {
      started = true;
      whole = subblocks == values.length;
      snrsPerMilliwatt = signal.snrsPerMilliwatt();
      detector.draw(clock.draws(measurementKey), receiver.noise(), inLine, across);
    }
    if (!whole) {
      users[clock.subblock()] = user;
    }
    return true;
  }

  @Override
  public void listen() {
    int subblock = clock.subblock();
    double snr = source.milliwatts() * snrsPerMilliwatt[subblock];
    if (!source.isAlone()) {
      snr += interference.total();
    }
    values[subblock] = snr;
    if (measurements.heard()) {
      measurements.emit(
          new Network.Measurement(
              clock.nowMicros(),
              underlay.cell().radio().name(),
              heard.channel() + 1,
              Objects.requireNonNull(user).name(),
              Decibels.of(measurement())));
    }
  }

  /**
   * Returns this subblock's measurement, which is what arrived with the receiver's noise; or NaN.
   */
  double measurement() {
    int subblock = clock.subblock();
    return user == null
        ? Double.NaN
        : detector.measure(values[subblock], inLine[subblock], across[subblock]);
  }

  @Override
  public void endBlock() {
    if (!started) {
      return;
    }
    started = false;
    detector.measureAll(values, inLine, across);
    double[] reference = receiver.usesReference() ? measureReference() : NONE;
    if (whole) {
      receiver.addBlock(heard, Objects.requireNonNull(user), values, reference);
      return;
    }
    for (int first = 0; first < users.length; first++) {
      User served = users[first];
      if (served != null) {
        fileShare(served, first, reference);
      }
    }
  }

  /** Files one user's subblocks as a block of its own, and crosses them off. */
  private void fileShare(User served, int first, double[] reference) {
    double[] own = new double[values.length - first];
    double[] ownReference = new double[reference.length == 0 ? 0 : own.length];
    int count = 0;
    for (int j = first; j < users.length; j++) {
      if (served.equals(users[j])) {
        users[j] = null;
        if (reference.length > 0) {
          ownReference[count] = reference[j];
        }
        own[count++] = values[j];
      }
    }
    receiver.addBlock(
        heard,
        served,
        Arrays.copyOf(own, count),
        Arrays.copyOf(ownReference, Math.min(count, ownReference.length)));
  }

  /**
   * The reference signal has resources of its own: the same link as the data, but no interference.
   */
  private double[] measureReference() {
    if (references.length == 0) {
      references = new double[values.length];
    }
    long key = Purpose.REFERENCE.of(underlay.cell().radio().key(), heard.channel());
    detector.draw(clock.draws(key), receiver.noise(), inLine, across);
    for (int j = 0; j < references.length; j++) {
      references[j] = heard.cell().referenceMilliwatts() * snrsPerMilliwatt[j];
    }
    detector.measureAll(references, inLine, across);
    return references;
  }
}
