package org.hetsim.network.internal.sensing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.hetsim.estimation.internal.Meter;
import org.hetsim.network.internal.air.Signal;
import org.hetsim.network.internal.air.Transmitter;
import org.hetsim.network.internal.cell.CellChannel;
import org.hetsim.network.internal.cell.Observer;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.clock.Purpose;
import org.hetsim.network.internal.link.Radio;
import org.hetsim.network.internal.user.User;
import org.jspecify.annotations.Nullable;

/**
 * Measures one direction of a macro cell's channel, in the subblocks in which that serves a user.
 * Its kinds say whose subblocks they want, and file the measurements.
 */
abstract class Listener implements Observer {
  final Underlay underlay;
  final CellChannel heard;
  final Clock clock;
  private final Transmitter source;
  private final Meter meter;
  private final Background background;
  private final long noiseKey;
  private final ServedSubblocks turns;

  /** For each subblock of this block, over the noise: the signal, and all others. */
  private final double[] values;

  private final double[] others;

  /** The link that it measured last, and any others of this block, since users send in turn. */
  private @Nullable Signal signal;

  private final Map<Radio, Signal> earlier = new HashMap<>();
  private @Nullable User user;
  private boolean started;
  private boolean disturbed;

  Listener(
      Underlay underlay,
      CellChannel heard,
      Transmitter source,
      Meter meter,
      Background background,
      Purpose noise) {
    this.underlay = underlay;
    this.heard = heard;
    this.source = source;
    this.meter = meter;
    this.background = background;
    clock = underlay.clock();
    noiseKey = underlay.key(noise, heard);
    turns = new ServedSubblocks(clock.subblocks());
    values = new double[clock.subblocks()];
    others = new double[clock.subblocks()];
  }

  /** Hears that a user is served in the present span, and returns whether to measure that. */
  abstract boolean wants(User served);

  /**
   * Files the measurements and floors of a whole block, of which a user's are those of its turns.
   */
  abstract void file(ServedSubblocks served, double[] measurements, double[] floors);

  @Override
  public final void observe() {
    User served = heard.scheduled();
    user = served != null && wants(served) ? served : null;
    if (user == null) {
      return;
    }
    if (!started) {
      started = true;
      meter.draw(clock.draws(noiseKey));
    }
    turns.serve(user, clock.subblock(), clock.span());
    double[] snrs = signalOf(Objects.requireNonNull(source.radio())).snrsPerMilliwatt();
    double[] milliwatts = source.milliwatts();
    for (int j = clock.subblock(), end = clock.spanEnd(); j < end; j++) {
      values[j] = milliwatts[j] * snrs[j];
    }
    disturbed |= background.receive(values, others);
  }

  /** Returns the link from a sender to the small cell. */
  final Signal signalOf(Radio sender) {
    if (signal == null || !signal.from().equals(sender)) {
      signal =
          earlier.computeIfAbsent(
              sender, from -> new Signal(source.carrier(), from, underlay.cell().radio()));
    }
    return signal;
  }

  /** Returns whose subblock it measures now, if anyone's. */
  final @Nullable User user() {
    return user;
  }

  /**
   * Returns this subblock's measurement, which is what arrived with the receiver's noise; or NaN.
   */
  final double measurement() {
    int subblock = clock.subblock();
    return user == null ? Double.NaN : meter.measure(subblock, values[subblock], others[subblock]);
  }

  @Override
  public final void endBlock() {
    if (!started) {
      return;
    }
    meter.measureAll(values, disturbed ? others : null);
    file(turns, values, meter.floors());
    if (disturbed) {
      Arrays.fill(others, 0);
    }
    if (earlier.size() > 1) {
      earlier.clear();
    }
    started = false;
    disturbed = false;
  }
}
