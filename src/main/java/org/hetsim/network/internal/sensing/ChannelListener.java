package org.hetsim.network.internal.sensing;

import java.util.Arrays;
import java.util.Objects;
import org.hetsim.estimation.internal.Meter;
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
  private final Meter meter;
  private final Sources.Source<Network.Measurement> measurements;
  private final Signal signal;
  private final Interference interference;
  private final long measurementKey;

  /** For each subblock of this block, over the noise: the macro cell's signal, and all others. */
  private final double[] values;

  private final double[] others;

  /** Used when one user is not served for the whole block. */
  private final Shares shares;

  private @Nullable Meter referenceMeter;
  private double[] snrsPerMilliwatt = NONE;
  private double[] references = NONE;
  private @Nullable User user;
  private boolean started;
  private boolean whole;
  private boolean disturbed;

  ChannelListener(Underlay underlay, SensingReceiver receiver, CellChannel heard, Sources sources) {
    this.underlay = underlay;
    this.receiver = receiver;
    this.heard = heard;
    source = heard.transmitter();
    clock = underlay.clock();
    meter = receiver.meter();
    measurements = sources.measurements;
    Radio own = underlay.cell().radio();
    signal = new Signal(source.carrier(), heard.cell().radio(), own);
    interference = new Interference(source.carrier(), own, source);
    measurementKey = Purpose.MEASUREMENT.of(own.key(), heard.channel());
    values = new double[clock.subblocks()];
    others = new double[values.length];
    shares = new Shares(values.length);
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
      meter.draw(clock.draws(measurementKey));
    }
    if (!whole) {
      shares.serve(user, clock.subblock(), subblocks);
    }
    return true;
  }

  @Override
  public void listen() {
    int subblock = clock.subblock();
    values[subblock] = source.milliwatts() * snrsPerMilliwatt[subblock];
    if (!source.isAlone()) {
      others[subblock] = interference.total();
      disturbed = true;
    }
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

  @Override
  public void catchUp(int subblocks) {
    double[] milliwatts = source.past();
    for (int j = 0; j < subblocks; j++) {
      values[j] = milliwatts[j] * snrsPerMilliwatt[j];
    }
    if (!source.isAlone()) {
      interference.pastTotals(subblocks, others);
      disturbed = true;
    }
  }

  /**
   * Returns this subblock's measurement, which is what arrived with the receiver's noise; or NaN.
   */
  double measurement() {
    int subblock = clock.subblock();
    return user == null ? Double.NaN : meter.measure(subblock, values[subblock], others[subblock]);
  }

  @Override
  public void endBlock() {
    if (!started) {
      return;
    }
    started = false;
    meter.measureAll(values, disturbed ? others : null);
    if (disturbed) {
      disturbed = false;
      Arrays.fill(others, 0);
    }
    double[] reference = receiver.usesReference() ? measureReference() : NONE;
    if (whole) {
      receiver.addBlock(heard, Objects.requireNonNull(user), values, reference, meter.floors());
      return;
    }
    for (User served = shares.next(); served != null; served = shares.next()) {
      receiver.addBlock(
          heard, served, shares.of(values), shares.of(reference), shares.of(meter.floors()));
    }
  }

  /**
   * The reference signal has resources of its own: the same link as the data, but no interference.
   */
  private double[] measureReference() {
    if (referenceMeter == null) {
      referenceMeter = receiver.meter();
      references = new double[values.length];
    }
    long key = Purpose.REFERENCE.of(underlay.cell().radio().key(), heard.channel());
    referenceMeter.draw(clock.draws(key));
    for (int j = 0; j < references.length; j++) {
      references[j] = heard.cell().referenceMilliwatts() * snrsPerMilliwatt[j];
    }
    referenceMeter.measureAll(references, null);
    return references;
  }
}
