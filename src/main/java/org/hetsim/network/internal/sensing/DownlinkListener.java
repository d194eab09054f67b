package org.hetsim.network.internal.sensing;

import java.util.function.Predicate;
import org.hetsim.estimation.Backhaul;
import org.hetsim.estimation.internal.Meter;
import org.hetsim.network.Network;
import org.hetsim.network.internal.cell.CellChannel;
import org.hetsim.network.internal.clock.Purpose;
import org.hetsim.network.internal.tally.Sources;
import org.hetsim.network.internal.user.User;
import org.hetsim.numeric.internal.Decibels;
import org.jspecify.annotations.Nullable;

/** Measures what a macro cell sends to its users on one channel, while the small cell senses. */
final class DownlinkListener extends Listener {
  private static final double[] NONE = {};

  private final SensingReceiver receiver;
  private final DownlinkWindows windows;
  private final Predicate<User> wanted;
  private final Sources.Source<Network.Measurement> measurements;
  private @Nullable Meter referenceMeter;

  /**
   * Makes it.
   *
   * @param wanted whose subblocks to measure
   */
  DownlinkListener(
      Underlay underlay,
      SensingReceiver receiver,
      DownlinkWindows windows,
      CellChannel heard,
      Background background,
      Predicate<User> wanted,
      Sources sources) {
    super(underlay, heard, heard.transmitter(), receiver.meter(), background, Purpose.MEASUREMENT);
    this.receiver = receiver;
    this.windows = windows;
    this.wanted = wanted;
    measurements = sources.measurements;
  }

  @Override
  boolean wants(User served) {
    if (!receiver.isOn() || !needsEstimates()) {
      return false;
    }
    if (receiver.logsSchedule()) {
      windows.logServed(heard.channel(), served);
    }
    return wanted.test(served);
  }

  /** A policy that hears all cells needs no estimate under a fixed power, which reveals nothing. */
  private boolean needsEstimates() {
    return !underlay.hearsAllCells()
        || underlay.macro().settings().fixedDbm() == null
        || receiver.estimator() instanceof Backhaul;
  }

  @Override
  public void trace() {
    User user = user();
    if (user != null && measurements.heard()) {
      measurements.emit(
          new Network.Measurement(
              clock.nowMicros(),
              underlay.cell().radio().name(),
              heard.channel() + 1,
              user.name(),
              Decibels.of(measurement())));
    }
  }

  @Override
  void file(ServedSubblocks turns, double[] values, double[] floors) {
    double[] references = receiver.estimator().usesReference() ? measureReference() : NONE;
    for (User served = turns.next(); served != null; served = turns.next()) {
      windows.addBlock(heard, served, turns.of(values), turns.of(references), turns.of(floors));
    }
  }

  /**
   * The reference signal has resources of its own: the same link as the data, but no interference.
   */
  private double[] measureReference() {
    if (referenceMeter == null) {
      referenceMeter = receiver.meter();
    }
    referenceMeter.draw(clock.draws(underlay.key(Purpose.REFERENCE, heard)));
    double[] references = signalOf(heard.cell().radio()).snrsPerMilliwatt().clone();
    for (int j = 0; j < references.length; j++) {
      references[j] *= heard.cell().referenceMilliwatts();
    }
    referenceMeter.measureAll(references, null);
    return references;
  }
}
