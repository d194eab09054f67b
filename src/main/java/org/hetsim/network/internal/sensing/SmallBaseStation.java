package org.hetsim.network.internal.sensing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hetsim.estimation.Estimate;
import org.hetsim.kernel.Scheduler;
import org.hetsim.network.internal.cell.Cell;
import org.hetsim.network.internal.cell.CellChannel;
import org.hetsim.network.internal.cell.MacroBaseStation;
import org.hetsim.network.internal.cell.Station;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.tally.Sources;
import org.hetsim.network.internal.tally.Sums;
import org.hetsim.network.internal.user.User;
import org.hetsim.policy.CrossGain;
import org.hetsim.policy.internal.HeardUsers;
import org.hetsim.policy.internal.UserEstimate;
import org.jspecify.annotations.Nullable;

/** The SBS: a cell that takes turns between sensing its macro cell and transmitting under it. */
public final class SmallBaseStation implements Station {
  private final Underlay underlay;
  private final Clock clock;
  private final EstimationMetrics metrics;
  private final SensingReceiver receiver;
  private final DownlinkWindows windows;
  private final NeighbourListeners neighbours;
  private final InterferenceManager manager;
  private final List<DownlinkListener> listeners = new ArrayList<>(0);
  private Scheduler.@Nullable Event endOfSensing;
  private long firstSensingBlock;

  /** Takes charge of a cell that has the channels of a macro cell, if the network has any. */
  public SmallBaseStation(
      NetworkSpec spec, Cell cell, @Nullable MacroBaseStation macro, Sources sources) {
    underlay = new Underlay(spec, cell, macro);
    clock = underlay.clock();
    metrics = new EstimationMetrics(underlay, sources);
    receiver = new SensingReceiver(underlay);
    windows = new DownlinkWindows(underlay, receiver, metrics);
    neighbours = new NeighbourListeners(underlay, receiver, metrics, sources);
    manager = new InterferenceManager(underlay, metrics, neighbours, sources);
    cell.follow(manager);
    List<CellChannel> overheard = macro == null ? List.of() : macro.cell().channels();
    if (underlay.settings().cycle().sensingBlocks() > 0) {
      endOfSensing = clock.event("end of sensing", Clock.Rank.END_OF_SENSING, this::endSensing);
      for (CellChannel heard : overheard) {
        var others = new Background(underlay, heard, false, false);
        var listener =
            new DownlinkListener(underlay, receiver, windows, heard, others, user -> true, sources);
        listeners.add(listener);
        heard.frequency().add(listener);
      }
    }
    if (spec.uplink() != null) {
      for (CellChannel heard : overheard) {
        var others = new Background(underlay, heard, true, false);
        heard
            .frequency()
            .add(
                new UplinkListener(
                    underlay, manager.crossLinks(), heard, receiver.meter(), others));
      }
      cell.channels().get(0).frequency().add(neighbours);
    }
  }

  @Override
  public Cell cell() {
    return underlay.cell();
  }

  /** Returns the macro cell that it listens to, if the network has any. */
  public @Nullable Cell macroCell() {
    return underlay.hasMacro() ? underlay.macro().cell() : null;
  }

  /** Returns the user whom that cell serves on a channel, if any. */
  public @Nullable User macroUser(int channel) {
    Cell macro = macroCell();
    return macro == null ? null : macro.channels().get(channel).scheduled();
  }

  /** Returns whether it senses in this block. */
  public boolean isSensing() {
    return receiver.isOn();
  }

  /** Returns whether it is in its transmit phase. */
  public boolean isTransmitting() {
    return manager.mayTransmit();
  }

  /**
   * Returns what its policy asked for on a channel in this subblock; silence if it was not asked.
   */
  public double requestedDbm(int channel) {
    return manager.requestedDbm(channel);
  }

  /** Returns what it has just measured on a channel, or NaN. */
  public double measurement(int channel) {
    return listeners.isEmpty() ? Double.NaN : listeners.get(channel).measurement();
  }

  /** Returns its latest estimate of a user on a channel, weak or not. */
  public @Nullable Estimate estimateOf(User user, int channel) {
    return manager.estimateOf(underlay.userKey(user, channel));
  }

  /** Returns its latest cross gain to a user on a channel. */
  public Optional<CrossGain> crossGainOf(User user, int channel) {
    HeardUsers heard = neighbours.heardUsers();
    return heard != null
        ? heard.crossGain(user.name())
        : manager.crossLinks().latest(underlay.userKey(user, channel));
  }

  @Override
  public void configure(Settings changed) {
    Settings.SmallCell next = (Settings.SmallCell) changed;
    if (!next.estimator().text().equals(underlay.settings().estimator().text())
        && receiver.use(cell().radio().make(next.estimator()))) {
      forgetWindows();
    }
    if (!next.policy().text().equals(underlay.settings().policy().text())) {
      manager.use(cell().radio().make(next.policy()));
    }
    underlay.configure(next);
    cell().configure(next.service());
  }

  @Override
  public void presenceChanged() {
    firstSensingBlock =
        clock.block() + underlay.settings().cycle().delayBlocks(cell().node().member());
    metrics.forget();
    forgetWindows();
    manager.forget();
    manager.crossLinks().forget();
    neighbours.forget();
  }

  private void forgetWindows() {
    windows.forget();
    neighbours.forgetWindows();
    receiver.restart();
  }

  @Override
  public void startBlock() {
    cell().startBlock();
    boolean present = cell().node().isPresent();
    Settings.Cycle cycle = underlay.settings().cycle();
    long elapsed = clock.block() - firstSensingBlock;
    long period = (long) cycle.sensingBlocks() + cycle.transmitBlocks();
    long place = elapsed < period ? elapsed : elapsed % period;
    boolean senses = present && place >= 0 && place < cycle.sensingBlocks();
    if (senses && place == cycle.sensingBlocks() - 1) {
      Objects.requireNonNull(endOfSensing).schedule(clock.frame().blockMicros());
    }
    receiver.turn(senses);
    manager.crossLinks().startBlock(present, senses);
    neighbours.startBlock(present, senses);
    manager.startBlock(present, cell().isOn() && !senses);
  }

  @Override
  public void endWarmUp() {
    metrics.endWarmUp();
  }

  private void endSensing() {
    metrics.forget();
    manager.forget();
    Map<String, UserEstimate> byName = new HashMap<>();
    windows.estimateAll(
        (key, user, estimate) -> {
          manager.learn(key, estimate);
          byName.put(user.name(), estimate);
        });
    manager.crossLinks().endSensing();
    neighbours.endSensing(byName);
    receiver.restart();
  }

  @Override
  public void report(Sums sums) {
    metrics.report(sums);
    manager.report(sums);
    cell().report(sums);
  }
}
