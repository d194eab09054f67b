package org.hetsim.network.internal.cell;

import org.hetsim.network.internal.air.Interference;
import org.hetsim.network.internal.air.Signal;
import org.hetsim.network.internal.air.Transmitter;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.user.ServiceSums;
import org.hetsim.network.internal.user.User;
import org.hetsim.power.PowerControl;
import org.jspecify.annotations.Nullable;

/** A user on one channel of its cell: its link, its closed loop, and what it got in a block. */
public final class Connection {
  private final CellChannel channel;
  private final User user;
  private final Clock clock;
  private final int id;
  private final Signal signal;
  private final Interference interference;
  private final @Nullable UplinkConnection uplink;
  private @Nullable PowerControl loop;
  private @Nullable Bearer bearer;
  private int place;
  private long servedTick = -1;
  private ServiceSums thisBlock = new ServiceSums();
  private ServiceSums ended = new ServiceSums();
  private int endedBlock = -2;

  Connection(CellChannel channel, User user, int id, @Nullable UplinkConnection uplink) {
    this.channel = channel;
    this.user = user;
    this.id = id;
    this.uplink = uplink;
    clock = user.radio().propagation().clock();
    Transmitter source = channel.transmitter();
    signal = new Signal(source.carrier(), channel.cell().radio(), user.radio());
    interference = new Interference(source.carrier(), user.radio(), source);
  }

  /** Returns the cell's channel. */
  public CellChannel channel() {
    return channel;
  }

  /** Returns the user. */
  public User user() {
    return user;
  }

  /** Returns its number among all that the channel has had, from 0. */
  public int id() {
    return id;
  }

  /** Returns the link from its cell. */
  public Signal signal() {
    return signal;
  }

  /** Returns what the user hears of other cells. */
  public Interference interference() {
    return interference;
  }

  /** Returns its uplink, if the network has one. */
  public @Nullable UplinkConnection uplink() {
    return uplink;
  }

  /** Returns its closed loop, if its cell runs one. */
  public @Nullable PowerControl loop() {
    return loop;
  }

  void use(@Nullable PowerControl next) {
    loop = next;
  }

  void join(Bearer owner, int placeInIt) {
    bearer = owner;
    place = placeInIt;
  }

  /** Returns whether its link is ideal, and not part of a {@link Bearer}. */
  public boolean isIdeal() {
    return bearer == null;
  }

  /** Returns whether the user has data for more than the channels that it has been promised. */
  public boolean needsMore() {
    return bearer == null ? user.needsMore() : bearer.needsMore();
  }

  /** Gives the user this channel in this subblock, for as much data as it is expected to carry. */
  public void promise() {
    if (bearer != null) {
      bearer.promise(place);
    } else if (channel.cell().channels().size() > 1
        && !user.isSaturated()
        && !channel.wasRefused()) {
      user.promise(reportedRate(channel.reportMilliwatts()));
    }
  }

  /**
   * Returns the rate that the user reports for a power in this subblock. On an ideal link it knows
   * the fading of its own link, and the other cells' expected powers without their fading. On a
   * bearer the rate is that of its latest CQI.
   */
  public double reportedRate(double milliwatts) {
    if (bearer != null) {
      return bearer.reportedRate(place);
    }
    double snr = milliwatts * signal.snrsPerMilliwatt()[clock.subblock()];
    return user.settings().rate().of(snr / (1 + interference.mean()));
  }

  /** Returns the subblock at which its last turn began, or −1. */
  public long servedTick() {
    return servedTick;
  }

  void takeTurn() {
    servedTick = clock.tick();
  }

  void startUplink() {
    if (uplink != null) {
      uplink.transmit(ended);
    }
  }

  /** Returns the sums of this block so far. */
  public ServiceSums thisBlock() {
    return thisBlock;
  }

  /** Returns the sums of the block before this one, if the user was served in it. */
  public @Nullable ServiceSums lastBlock() {
    return endedBlock == clock.block() - 1 ? ended : null;
  }

  /**
   * Adds a block in which it was served to the user's sums.
   *
   * @param shared whether the block counts in {@code outage_shared}
   */
  public void endBlock(boolean shared) {
    user.sums().add(thisBlock, shared);
    ServiceSums spare = ended;
    ended = thisBlock;
    endedBlock = clock.block();
    thisBlock = spare;
    thisBlock.clear();
  }
}
