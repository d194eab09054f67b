package org.hetsim.network.internal.cell;

import java.util.ArrayList;
import java.util.List;
import org.hetsim.lte.internal.LteLink;
import org.hetsim.network.internal.air.Carrier;
import org.hetsim.network.internal.air.Interference;
import org.hetsim.network.internal.air.Transmitter;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.spec.Uplink;
import org.hetsim.network.internal.user.User;
import org.hetsim.power.PowerControl;
import org.hetsim.scheduling.UserScheduler;
import org.jspecify.annotations.Nullable;

/**
 * One channel of one cell: its users, its scheduler, its transmitters and its {@link Resources}.
 */
public final class CellChannel {
  private final Cell cell;
  private final Frequency frequency;
  private final Clock clock;
  private final Transmitter transmitter;
  private final @Nullable Transmitter uplinkTransmitter;
  private final Resources resources;
  private final List<Connection> connections = new ArrayList<>();
  private final List<Connection> waiting = new ArrayList<>();
  private final List<Bearer> bearers = new ArrayList<>(0);
  private @Nullable UserScheduler scheduler;
  private @Nullable Interference uplinkInterference;
  private @Nullable Connection holder;
  private int admitted;

  /** None of its users has data before this time. */
  private double quietUntilSeconds;

  private double lastMilliwatts;
  private double lastRadiatedMilliwatts;
  private boolean refused;
  private long turn = -1;
  private long carryingSubblocks;
  private double emptySubblocks;

  CellChannel(Cell cell, Frequency frequency) {
    this.cell = cell;
    this.frequency = frequency;
    clock = cell.radio().propagation().clock();
    transmitter = frequency.downlink().add(cell.isMacro());
    Carrier uplink = frequency.uplink();
    uplinkTransmitter = uplink == null ? null : uplink.add(cell.isMacro());
    resources = new Resources(transmitter.milliwatts());
  }

  /** Returns its cell. */
  public Cell cell() {
    return cell;
  }

  /** Returns the frequency that it shares with other cells. */
  public Frequency frequency() {
    return frequency;
  }

  /** Returns its number, from 0. */
  public int channel() {
    return transmitter.carrier().channel();
  }

  /** Returns the cell's transmitter. */
  public Transmitter transmitter() {
    return transmitter;
  }

  /** Returns the transmitter of whichever user it schedules, if the network has an uplink. */
  public @Nullable Transmitter uplinkTransmitter() {
    return uplinkTransmitter;
  }

  /** Returns what it does in the present span. */
  public Resources resources() {
    return resources;
  }

  /** Returns the user that it serves in the present span, if any. */
  public @Nullable User scheduled() {
    return resources.allocated == null ? null : resources.allocated.user();
  }

  /** Returns its users, in the order in which they joined it. */
  public List<Connection> connections() {
    return connections;
  }

  /** Returns the bearers whose first channel it is. */
  public List<Bearer> bearers() {
    return bearers;
  }

  /** Returns its scheduler, which is made when it is first needed. */
  public UserScheduler scheduler() {
    if (scheduler == null) {
      scheduler = cell.radio().make(cell.service().scheduler());
    }
    return scheduler;
  }

  /** Returns whom it last served in this block. */
  public @Nullable Connection holder() {
    return holder;
  }

  /** Returns the number of its earlier blocks, without those wholly blank or spent sensing. */
  public long turn() {
    return turn;
  }

  /**
   * Returns the power that users expect of it before it has set one: the last that its rule gave.
   */
  public double expectedMilliwatts() {
    return cell.rule().knownMilliwatts(lastMilliwatts);
  }

  /** Returns the power on which its own users base their reports, which is above 0. */
  public double reportMilliwatts() {
    return cell.rule()
        .knownMilliwatts(
            lastRadiatedMilliwatts > 0 ? lastRadiatedMilliwatts : cell.referenceMilliwatts());
  }

  /** Returns whether its rule gave silence when it was last asked. */
  public boolean wasRefused() {
    return refused;
  }

  /** Notes the share of this subblock that its user had no data for. */
  public void leaveEmpty(double share) {
    emptySubblocks += share;
  }

  double emptySubblocks() {
    return emptySubblocks;
  }

  long carryingSubblocks() {
    return carryingSubblocks;
  }

  /** Connects a user to some channels of one cell. */
  static void admit(User user, List<CellChannel> channels) {
    List<Connection> made = new ArrayList<>(channels.size());
    channels.forEach(channel -> made.add(channel.admit(user)));
    LteLink link = user.link();
    if (link != null && !made.isEmpty()) {
      channels.get(0).bearers.add(new Bearer(user, link, made));
    }
  }

  private Connection admit(User user) {
    Connection connection = new Connection(this, user, admitted++, uplinkOf(user));
    connection.use(cell.rule().loop());
    connections.add(connection);
    return connection;
  }

  private @Nullable UplinkConnection uplinkOf(User user) {
    Uplink rules = frequency.uplinkRules();
    if (rules == null || uplinkTransmitter == null) {
      return null;
    }
    if (uplinkInterference == null) {
      uplinkInterference =
          new Interference(uplinkTransmitter.carrier(), cell.radio(), uplinkTransmitter);
    }
    return new UplinkConnection(
        user.radio(), cell.radio(), rules, uplinkTransmitter, uplinkInterference);
  }

  void release(User user) {
    connections.removeIf(connection -> connection.user().equals(user));
    bearers.removeIf(bearer -> bearer.user.equals(user));
  }

  void restartLoops() {
    connections.forEach(connection -> connection.use(cell.rule().loop()));
  }

  void restartScheduler() {
    scheduler = null;
  }

  /** Starts a block in which its cell may transmit. */
  public void startBlock() {
    holder = null;
    quietUntilSeconds = 0;
    turn += cell.service().blank().coversAll(clock.tick(), clock.subblocks()) ? 0 : 1;
  }

  /** Returns whether what it does can change from one subblock of this block to the next. */
  public boolean changesWithinBlock() {
    for (int c = 0; c < connections.size(); c++) {
      PowerControl loop = connections.get(c).loop();
      if (!connections.get(c).user().isSaturated() || (loop != null && loop.tracksInterference())) {
        return true;
      }
    }
    return cell.service().blank().subblocks() > 0
        || !bearers.isEmpty()
        || (connections.size() > 1 && scheduler().eachSubblock());
  }

  /** Finds the users that have data at a time, and returns whether there are any. */
  public boolean findWaiting(double seconds) {
    if (seconds < quietUntilSeconds) {
      return false;
    }
    waiting.clear();
    double first = Double.POSITIVE_INFINITY;
    for (int c = 0; c < connections.size(); c++) {
      double arrival = connections.get(c).user().backlog().headSeconds();
      first = arrival < first ? arrival : first;
      if (arrival <= seconds) {
        waiting.add(connections.get(c));
      }
    }
    quietUntilSeconds = first;
    return first <= seconds;
  }

  /** Returns those users. */
  public List<Connection> waiting() {
    return waiting;
  }

  /**
   * Sends with a power through the present span, and puts the allocated user's uplink on the air.
   * Returns whether it does, which it does not with a power of 0.
   */
  public boolean transmit(double milliwatts) {
    lastMilliwatts = milliwatts;
    refused = milliwatts == 0;
    if (refused) {
      silence();
      return false;
    }
    lastRadiatedMilliwatts = milliwatts;
    transmitter.send(cell.radio(), milliwatts);
    if (resources.allocated != null) {
      passTurn();
      resources.allocated.startUplink();
      carryingSubblocks += clock.span();
    } else if (uplinkTransmitter != null) {
      uplinkTransmitter.off();
    }
    return true;
  }

  /**
   * Counts the allocated user's turn as taken, even if it is not served, so that it does not hold
   * up the others. A retransmission is no turn.
   */
  public void passTurn() {
    if (resources.allocated != null && !resources.retransmission) {
      holder = resources.allocated;
      holder.takeTurn();
    }
  }

  /** Sends nothing and serves nobody in the present span. */
  public void silence() {
    resources.allocated = null;
    transmitter.off();
    if (uplinkTransmitter != null) {
      uplinkTransmitter.off();
    }
  }
}
