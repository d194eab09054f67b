package org.hetsim.network.internal.sensing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hetsim.network.internal.air.Interference;
import org.hetsim.network.internal.air.Transmitter;
import org.hetsim.network.internal.cell.CellChannel;
import org.hetsim.network.internal.clock.Clock;
import org.jspecify.annotations.Nullable;

/**
 * What a small cell receives on one carrier besides the signal that it measures, over the noise.
 * Where it measures many signals there, all arrivals are summed once and each signal is taken off,
 * so that the work grows with the transmitters and not with their square.
 */
final class Background {
  private final Underlay underlay;
  private final CellChannel channel;
  private final boolean uplink;
  private final boolean shared;
  private final double[] totals;

  /** Made at the first use, when all of the site's sectors are on the carrier. */
  private @Nullable Interference interference;

  private long tick = -1;

  /**
   * Makes it.
   *
   * @param shared whether it serves for all signals on the channel's frequency, or for that
   *     channel's
   */
  Background(Underlay underlay, CellChannel channel, boolean uplink, boolean shared) {
    this.underlay = underlay;
    this.channel = channel;
    this.uplink = uplink;
    this.shared = shared;
    totals = new double[shared ? underlay.clock().subblocks() : 0];
  }

  /**
   * Fills in the present span for one signal, and returns true; or returns false if there is none.
   */
  boolean receive(double[] signal, double[] others) {
    if (interference == null) {
      interference = arrivals();
    }
    if (!shared) {
      return interference.receive(others);
    }
    Clock clock = underlay.clock();
    if (tick != clock.tick()) {
      tick = clock.tick();
      interference.receive(totals);
    }
    for (int j = clock.subblock(), end = clock.spanEnd(); j < end; j++) {
      others[j] = Math.max(0, totals[j] - signal[j]);
    }
    return true;
  }

  /** On the uplink the small cell cancels its own users. */
  private Interference arrivals() {
    Transmitter source =
        uplink ? Objects.requireNonNull(channel.uplinkTransmitter()) : channel.transmitter();
    List<Transmitter> ignored = new ArrayList<>(shared ? List.of() : List.of(source));
    if (uplink) {
      underlay.ownSite(channel).forEach(own -> ignored.add(own.uplinkTransmitter()));
    }
    return new Interference(
        source.carrier(), underlay.cell().radio(), ignored.toArray(new Transmitter[0]));
  }
}
