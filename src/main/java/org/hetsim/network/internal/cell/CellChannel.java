package org.hetsim.network.internal.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hetsim.network.internal.air.Carrier;
import org.hetsim.network.internal.air.Interference;
import org.hetsim.network.internal.air.Transmitter;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.clock.Purpose;
import org.hetsim.network.internal.spec.Uplink;
import org.hetsim.network.internal.user.Reception;
import org.hetsim.network.internal.user.Transmission;
import org.hetsim.network.internal.user.User;
import org.hetsim.power.PowerControl;
import org.jspecify.annotations.Nullable;

/** One channel of one cell: whether it is on, whom it serves, and with what power. */
public final class CellChannel {
  private final Cell cell;
  private final Frequency frequency;
  private final Clock clock;
  private final Transmitter transmitter;
  private final @Nullable Transmitter uplinkTransmitter;
  private final List<Seat> seats = new ArrayList<>();
  private @Nullable Contest contest;
  private @Nullable Interference uplinkInterference;
  private int seated;

  /** Whether all its users have data throughout this block. */
  private boolean saturated;

  private boolean open;
  private double plannedMilliwatts;
  private double requestedMilliwatts;

  /** Who is served now, with its parts at hand so that a subblock follows few references. */
  private @Nullable Seat scheduled;

  private @Nullable Reception reception;
  private @Nullable PowerControl loop;
  private @Nullable Transmission transmission;
  private double maxMilliwatts;

  /** Those that have been served in this block, and the last of them. */
  private final List<Seat> served = new ArrayList<>();

  private @Nullable Seat holder;
  private long turn = -1;
  private int turnBlock = -1;
  private long carryingSubblocks;

  CellChannel(Cell cell, Frequency frequency) {
    this.cell = cell;
    this.frequency = frequency;
    clock = cell.radio().propagation().clock();
    transmitter = frequency.downlink().add(cell.isMacro());
    Carrier uplink = frequency.uplink();
    uplinkTransmitter = uplink == null ? null : uplink.add(cell.isMacro());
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

  /** Returns who is served in this subblock. */
  public @Nullable Seat scheduled() {
    return scheduled;
  }

  /** Returns whether that user was picked from among others with a look at their channels. */
  public boolean choseByRate() {
    return scheduled != null && contest != null && contest.choseByRate();
  }

  /** Returns how many users it has. */
  public int users() {
    return seats.size();
  }

  /** Returns the power that was asked for in this subblock, before the cell's limit. */
  public double requestedMilliwatts() {
    return loop == null ? plannedMilliwatts : requestedMilliwatts;
  }

  /** Returns what its users report of the block before this one. */
  public List<Reception.Report> lastBlock() {
    List<Reception.Report> reports = new ArrayList<>();
    for (Seat seat : seats) {
      Reception.Report report = seat.reception().lastBlock();
      if (report != null) {
        reports.add(report);
      }
    }
    return reports;
  }

  long carryingSubblocks() {
    return carryingSubblocks;
  }

  void admit(User user) {
    if (contest == null) {
      long key = Purpose.SCHEDULING.of(cell.radio().key(), channel());
      contest = new Contest(clock, key, cell.service().scheduler().maker().get());
    }
    Seat seat =
        new Seat(user, seated++, new Reception(user, cell.radio(), transmitter), uplinkOf(user));
    seat.use(cell.rule().loop());
    seats.add(seat);
  }

  private @Nullable Transmission uplinkOf(User user) {
    Uplink rules = frequency.uplinkRules();
    if (rules == null || uplinkTransmitter == null) {
      return null;
    }
    if (uplinkInterference == null) {
      uplinkInterference =
          new Interference(uplinkTransmitter.carrier(), cell.radio(), uplinkTransmitter);
    }
    return new Transmission(user, cell.radio(), rules, uplinkTransmitter, uplinkInterference);
  }

  void release(User user) {
    seats.removeIf(seat -> seat.user().equals(user));
  }

  void restartLoops() {
    seats.forEach(seat -> seat.use(cell.rule().loop()));
  }

  void restartScheduler() {
    if (contest != null) {
      contest.use(cell.service().scheduler().maker().get());
    }
  }

  /**
   * Starts a block, and returns whether what it does can change from one subblock of this block to
   * the next.
   */
  boolean varies() {
    if (!cell.rule().mayTransmit()) {
      return false;
    }
    saturated = true;
    for (int s = 0; s < seats.size() && saturated; s++) {
      saturated = seats.get(s).user().backlog().isEndless(clock.blockSeconds());
    }
    return !saturated
        || cell.service().blank().subblocks() > 0
        || (seats.size() > 1 && Objects.requireNonNull(contest).eachSubblock());
  }

  /** Finds whether it has reason to be on. Until it sets a power, others expect its last one. */
  void open() {
    boolean blank = cell.service().blank().covers(clock.tick());
    open = !blank && cell.rule().mayTransmit();
    if (turnBlock != clock.block() && (open || (!blank && cell.isMacro()))) {
      turnBlock = clock.block();
      turn++;
    }
    open =
        open && ((contest != null && contest.open(seats, saturated)) || cell.service().fullLoad());
    if (!open) {
      transmitter.off();
    } else if (transmitter.radio() == null && plannedMilliwatts > 0) {
      transmitter.on(cell.radio(), plannedMilliwatts);
    }
  }

  /** Returns what {@link #open} last found. One that was closed is off, and serves nobody. */
  boolean isOpen() {
    return open;
  }

  /** Asks the cell's rule for the power of the subblocks that start now. */
  void power(int subblocks) {
    if (!open) {
      return;
    }
    plannedMilliwatts = cell.rule().milliwatts(channel(), subblocks);
    if (plannedMilliwatts > 0) {
      transmitter.on(cell.radio(), plannedMilliwatts);
    } else {
      transmitter.off();
    }
  }

  /** Picks the user of the subblocks that start now, and returns whether there is one. */
  boolean schedule(int subblocks) {
    Seat seat =
        open && plannedMilliwatts > 0 && contest != null
            ? contest.decide(holder, plannedMilliwatts, turn)
            : null;
    scheduled = seat;
    if (seat == null) {
      loop = null;
      if (uplinkTransmitter != null) {
        uplinkTransmitter.off();
      }
      return false;
    }
    if (seat.pickedTick() < clock.tick() - clock.subblock()) {
      served.add(seat);
      seat.reception().tune();
    }
    seat.picked(clock.tick());
    holder = seat;
    reception = seat.reception();
    loop = seat.loop();
    maxMilliwatts = cell.maxMilliwatts();
    transmission = seat.transmission();
    if (transmission != null) {
      transmission.start();
    }
    carryingSubblocks += subblocks;
    return true;
  }

  /** Returns the closed loop of the user that is served, if the cell runs one. */
  @Nullable PowerControl loop() {
    return loop;
  }

  /** Lets the closed loop set the power of this subblock. */
  void control() {
    if (loop != null && reception != null) {
      double requested = loop.milliwatts(reception);
      requestedMilliwatts = requested;
      transmitter.setMilliwatts(requested < maxMilliwatts ? requested : maxMilliwatts);
    }
  }

  /** Sets the powers that the paper's loop gives in the first so many subblocks. */
  void controlPast(int subblocks) {
    double[] powers = transmitter.controlPast();
    Objects.requireNonNull(reception).invert(subblocks, maxMilliwatts, powers);
    transmitter.setMilliwatts(powers[subblocks - 1]);
  }

  /** Does what {@link #deliver} would have done in the first so many subblocks. */
  void deliverPast(int subblocks) {
    Objects.requireNonNull(reception).catchUp(subblocks);
    if (transmission != null) {
      transmission.catchUp(subblocks);
    }
  }

  /** Lets the scheduled user and its cell receive this subblock, once all powers are set. */
  void deliver() {
    Reception receiving = Objects.requireNonNull(reception);
    if (loop != null) {
      loop.applied(receiving, transmitter.milliwatts());
    }
    receiving.receive();
    if (transmission != null) {
      transmission.receive();
    }
  }

  /** Hands the block to the users that were served in it. */
  void endBlock(boolean sharing) {
    for (int s = 0; s < served.size(); s++) {
      Seat seat = served.get(s);
      seat.reception().endBlock(sharing, cell.maxMilliwatts());
      Transmission sent = seat.transmission();
      if (sent != null) {
        sent.endBlock();
      }
    }
    served.clear();
    holder = null;
  }
}
