package org.hetsim.network.internal.control;

import org.hetsim.network.internal.cell.Cell;
import org.hetsim.network.internal.cell.CellChannel;
import org.hetsim.network.internal.cell.Resources;
import org.hetsim.network.internal.link.Radio;
import org.hetsim.network.internal.tally.Notice;
import org.hetsim.network.internal.user.User;
import org.jspecify.annotations.Nullable;

/** One channel of a controlled cell: what the controller sees of it, and has set. */
final class ControlledLink {
  final CellChannel channel;
  final Senders senders;

  /** That of the user who is scheduled in this span. */
  @Nullable GainReport report;

  /** At the last decision. */
  @Nullable User user;

  double maxMilliwatts;
  double requestedMilliwatts;

  /** Sums over the subblocks since the last decision. */
  double sentMilliwatts;

  double sinrs;
  double delivered;
  long served;

  /** Its place among the senders. */
  private final int place;

  /** From each sender, at the last decision. */
  private final double[] gains;

  private boolean silencedAUser;

  ControlledLink(CellChannel channel, Senders senders) {
    this.channel = channel;
    this.senders = senders;
    place = senders.takeOver(channel);
    gains = new double[senders.size()];
  }

  /** Takes in what a decision is based on. */
  void look() {
    Cell cell = channel.cell();
    maxMilliwatts = cell.rule().mayTransmit() ? cell.maxMilliwatts() : 0;
    user = report == null ? null : report.connection.user();
    if (report != null) {
      report.fill(gains);
    }
  }

  @SuppressWarnings("ReferenceEquality")
  double gainFrom(ControlledLink other) {
    return user == null || other.senders != senders ? 0 : gains[other.place];
  }

  double interference() {
    return user == null ? 0 : senders.fromOutside(gains);
  }

  void start(double milliwatts) {
    requestedMilliwatts = milliwatts;
    sentMilliwatts = 0;
    sinrs = 0;
    delivered = 0;
    served = 0;
  }

  /** Lets its user's turn pass unserved, and warns of that once. */
  void silence() {
    channel.passTurn();
    if (!silencedAUser && channel.scheduled() != null) {
      silencedAUser = true;
      note(Notice.CONTROLLER_SILENCED);
    }
  }

  void note(Notice notice) {
    Radio radio = channel.cell().radio();
    radio.propagation().counts().note(notice, radio.node().groupIndex());
  }

  void observe(int from, int to) {
    sentMilliwatts += channel.transmitter().presentMilliwatts() * (to - from);
    Resources resources = channel.resources();
    if (resources.allocated != null && report != null) {
      for (int j = from; j < to; j++) {
        sinrs += resources.sinrs[j];
      }
      served += to - from;
      delivered += resources.delivered;
      report.rate.add(resources.delivered);
    }
  }
}
