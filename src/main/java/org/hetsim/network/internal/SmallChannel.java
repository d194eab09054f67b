package org.hetsim.network.internal;

import java.util.Objects;
import org.hetsim.estimation.internal.Detector;
import org.hetsim.network.Network;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.policy.Policy;
import org.hetsim.random.RandomStream;
import org.jspecify.annotations.Nullable;

/** One channel of a small cell through a block: measuring the macro cell, or serving a user. */
final class SmallChannel {
  private static final double[] NONE = {};

  final SmallCell cell;
  final Downlink downlink;
  final long policyKey;

  /** The SNRs that arrive in this block while it senses, or the SINRs at the small cell's user. */
  final double[] values;

  double requestedDbm;
  double milliwatts;

  /** The next on its carrier that measures, or that serves. */
  @Nullable SmallChannel next;

  private final Context context;
  private final Detector detector;
  private final Reception reception;
  private final Sources.Source<Network.Measurement> measurements;
  private final double[] inLine;
  private final double[] across;
  private final long measurementKey;
  private double[] references = NONE;

  SmallChannel(SmallCell cell, Downlink downlink) {
    this.cell = cell;
    this.downlink = downlink;
    context = cell.context;
    detector = cell.settings.receiver();
    policyKey = Purpose.POLICY.of(cell.key, downlink.channel);
    measurementKey = Purpose.MEASUREMENT.of(cell.key, downlink.channel);
    reception = new Reception(context.subblocks);
    measurements = context.sources.measurements;
    values = new double[context.subblocks];
    inLine = new double[context.subblocks];
    across = new double[context.subblocks];
  }

  void choosePower(boolean neighbours) {
    requestedDbm = Policy.SILENT;
    milliwatts = 0;
    if (cell.phase == SmallCell.Phase.TRANSMITTING) {
      cell.manager.decide(this, downlink.scheduled, neighbours);
    }
  }

  boolean isMeasuring() {
    return cell.phase == SmallCell.Phase.SENSING && downlink.scheduled != null;
  }

  void startSensing(Carrier carrier) {
    cell.linkFrom(downlink.cell).snr(downlink.channel, 1, reception.wanted);
    reception.drawInterference(carrier, cell, downlink.cell);
    detector.draw(
        context.random.at(measurementKey, context.block), cell.receiver.noise, inLine, across);
  }

  /** Measures all that arrives in a subblock. */
  void measure(int subblock) {
    double snr = downlink.milliwatts * reception.wanted[subblock];
    if (reception.disturbed) {
      snr += reception.interference(subblock);
    }
    values[subblock] = snr;
    if (measurements.heard) {
      measurements.emit(
          new Network.Measurement(
              context.nowMicros(),
              cell.name,
              downlink.channel + 1,
              scheduled().name,
              Decibels.of(measurement(subblock))));
    }
  }

  /** Returns a subblock's measurement: what arrived, with the receiver's noise. */
  double measurement(int subblock) {
    return detector.measure(values[subblock], inLine[subblock], across[subblock]);
  }

  void endSensing() {
    detector.measureAll(values, inLine, across);
    cell.receiver.addBlock(
        downlink,
        scheduled(),
        values,
        cell.receiver.estimator.usesReference() ? measureReference() : NONE);
  }

  /**
   * The reference signal has resources of its own: the same link as the data, but no interference.
   */
  private double[] measureReference() {
    if (references.length == 0) {
      references = new double[values.length];
    }
    RandomStream random =
        context.random.at(Purpose.REFERENCE.of(cell.key, downlink.channel), context.block);
    detector.draw(random, cell.receiver.noise, inLine, across);
    double referenceMilliwatts = Decibels.toRatio(downlink.cell.settings.referencePowerDbm());
    for (int j = 0; j < references.length; j++) {
      references[j] = referenceMilliwatts * reception.wanted[j];
    }
    detector.measureAll(references, inLine, across);
    return references;
  }

  void startServing(Carrier carrier) {
    SmallUser user = Objects.requireNonNull(cell.served);
    user.linkFrom(cell).snr(downlink.channel, milliwatts, reception.wanted);
    reception.drawInterference(carrier, user, cell);
  }

  /** Records the SINR of the small cell's user in a subblock. */
  void deliver(int subblock) {
    values[subblock] = reception.wanted[subblock] / (1 + reception.interference(subblock));
  }

  void endServing() {
    Objects.requireNonNull(cell.served).receive(values);
  }

  private MacroUser scheduled() {
    return Objects.requireNonNull(downlink.scheduled);
  }
}
