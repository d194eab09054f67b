package org.hetsim.network.internal.sensing;

import java.util.Objects;
import org.hetsim.estimation.internal.Meter;
import org.hetsim.network.internal.cell.CellChannel;
import org.hetsim.network.internal.clock.Purpose;
import org.hetsim.network.internal.user.User;

/** Measures the uplink of whichever user a macro cell schedules on one channel. */
final class UplinkListener extends Listener {
  /** Takes the measurements. */
  interface Sink {
    /** Returns whether a user that sends now is to be measured. */
    boolean wants(CellChannel channel, User user);

    /** Files what was measured in one block while a user sent. */
    void addBlock(CellChannel channel, User user, double[] values, double[] floors);
  }

  private final Sink sink;

  UplinkListener(
      Underlay underlay, Sink sink, CellChannel heard, Meter meter, Background background) {
    super(
        underlay,
        heard,
        Objects.requireNonNull(heard.uplinkTransmitter()),
        meter,
        background,
        Purpose.UPLINK_MEASUREMENT);
    this.sink = sink;
  }

  @Override
  boolean wants(User served) {
    return sink.wants(heard, served);
  }

  @Override
  void file(ServedSubblocks turns, double[] values, double[] floors) {
    for (User served = turns.next(); served != null; served = turns.next()) {
      sink.addBlock(heard, served, turns.of(values), turns.of(floors));
    }
  }
}
