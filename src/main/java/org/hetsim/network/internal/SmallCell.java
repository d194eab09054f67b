package org.hetsim.network.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hetsim.channel.internal.LinkLaw;
import org.hetsim.channel.internal.LinkModel;
import org.hetsim.kernel.Scheduler;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.jspecify.annotations.Nullable;

/** A small cell: its cycle of sensing and transmitting, and its users' turns. */
final class SmallCell extends Cell {
  /** What the cell does in a block. */
  enum Phase {
    ABSENT,
    SENSING,
    TRANSMITTING
  }

  final List<SmallUser> users = new ArrayList<>();
  final SensingReceiver receiver;
  final InterferenceManager manager;
  Settings.SmallCell settings;
  SmallChannel[] channels = {};
  Phase phase = Phase.ABSENT;

  /** The user whose turn it is on all channels. */
  @Nullable SmallUser served;

  private final Scheduler.Event endOfSensing;
  private @Nullable MacroCell macro;
  private long firstSensingBlock;

  SmallCell(Context context, int groupIndex, int member, int index) {
    super(context, groupIndex, member, index);
    settings = (Settings.SmallCell) group.settings();
    receiver = new SensingReceiver(this, settings);
    manager = new InterferenceManager(this, settings);
    endOfSensing =
        context.scheduler.event(
            "end of sensing", Context.END_OF_SENSING_RANK, () -> context.guarded(this::endSensing));
  }

  /** Makes it listen to a macro cell and share that cell's channels. */
  void underlay(MacroCell cell) {
    macro = cell;
    channels = new SmallChannel[cell.downlinks.length];
    Arrays.setAll(channels, channel -> new SmallChannel(this, cell.downlinks[channel]));
  }

  MacroCell macro() {
    return Objects.requireNonNull(macro);
  }

  /** Returns what it takes its distance from the macro cell to be. */
  double believedMacroMetres() {
    Double assumed = settings.assumptions().macroDistanceMetres();
    return assumed == null ? distanceMetres(macro()) : assumed;
  }

  /** Returns what it takes the law of a link to be. Its own walls count where it is one end. */
  LinkLaw believedLaw(Cell from, Role to, double heightMetres) {
    LinkModel truth = context.spec.channel().between(from.group.role(), to);
    double wallDb = from instanceof SmallCell || to == Role.SMALL_CELL ? settings.wallLossDb() : 0;
    return new LinkLaw(
        settings.assumptions().about(truth), from.group.heightMetres(), heightMetres, wallDb);
  }

  @Override
  SmallCell building() {
    return this;
  }

  @Override
  void configure(Settings changed) {
    Settings.SmallCell next = (Settings.SmallCell) changed;
    if (!next.estimator().text().equals(settings.estimator().text())) {
      receiver.use(next.estimator().maker().get());
    }
    if (!next.policy().text().equals(settings.policy().text())) {
      manager.use(next.policy().maker().get());
    }
    settings = next;
  }

  @Override
  void presenceChanged() {
    firstSensingBlock = context.block + settings.cycle().delayBlocks(member);
    receiver.forget();
    manager.forget();
  }

  void startBlock() {
    served = null;
    if (!present) {
      phase = Phase.ABSENT;
      return;
    }
    Settings.Cycle cycle = settings.cycle();
    long elapsed = context.block - firstSensingBlock;
    long period = (long) cycle.sensingBlocks() + cycle.transmitBlocks();
    long place = elapsed < period ? elapsed : elapsed % period;
    phase = place >= 0 && place < cycle.sensingBlocks() ? Phase.SENSING : Phase.TRANSMITTING;
    if (phase == Phase.SENSING && place == cycle.sensingBlocks() - 1) {
      endOfSensing.schedule(context.spec.frame().blockMicros());
    }
    if (phase == Phase.TRANSMITTING && !users.isEmpty()) {
      served = users.get(manager.transmitBlocks % users.size());
    }
    manager.startBlock();
  }

  private void endSensing() {
    context.events++;
    manager.forget();
    receiver.estimateAll();
  }

  @Override
  void report(Sums sums) {
    receiver.report(sums);
    manager.report(sums);
  }
}
