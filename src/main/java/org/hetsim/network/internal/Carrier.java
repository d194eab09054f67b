package org.hetsim.network.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One channel of one band. All who transmit on it interfere with all who receive on it, and nobody
 * else does, so a block costs what its active links cost.
 */
final class Carrier {
  /**
   * Loops that track the SINR chase each other. They rise to their fixed point, or to the limit.
   */
  private static final int MOST_ROUNDS = 200;

  private static final double SETTLED = 1e-6;

  final int channel;
  final Downlink[] busy;
  final SmallChannel[] radiating;
  int busyCount;
  int radiatingCount;

  /** The next carrier that is in use in this block. */
  @Nullable Carrier next;

  private final Downlink[] downlinks;
  private final SmallChannel[] smallChannels;

  /** Those that have work in a subblock. Chains of a few links run faster than loops on arrays. */
  private @Nullable Downlink firstBusy;

  private @Nullable SmallChannel firstSensing;
  private @Nullable SmallChannel firstServing;
  private boolean sharing;
  private boolean coupled;

  Carrier(int channel, List<Downlink> downlinks, List<SmallChannel> smallChannels) {
    this.channel = channel;
    this.downlinks = downlinks.toArray(new Downlink[0]);
    this.smallChannels = smallChannels.toArray(new SmallChannel[0]);
    busy = new Downlink[downlinks.size()];
    radiating = new SmallChannel[smallChannels.size()];
  }

  /**
   * Schedules the macro users, lets the small cells choose, and draws the links that are in use.
   * Returns whether there are any.
   */
  boolean startBlock() {
    scheduleUsers();
    choosePowers();
    for (Downlink downlink = firstBusy; downlink != null; downlink = downlink.next) {
      downlink.startBlock(this);
    }
    for (SmallChannel small = firstSensing; small != null; small = small.next) {
      small.startSensing(this);
    }
    for (SmallChannel small = firstServing; small != null; small = small.next) {
      small.startServing(this);
    }
    return firstBusy != null || firstServing != null;
  }

  private void scheduleUsers() {
    busyCount = 0;
    coupled = false;
    for (Downlink downlink : downlinks) {
      MacroUser user = downlink.schedule();
      if (user != null) {
        busy[busyCount++] = downlink;
        coupled |= user.loop.tracksSinr;
      }
    }

    firstBusy = null;
    for (int m = busyCount - 1; m >= 0; m--) {
      busy[m].next = firstBusy;
      firstBusy = busy[m];
    }
  }

  private void choosePowers() {
    radiatingCount = 0;
    sharing = false;
    for (SmallChannel small : smallChannels) {
      small.choosePower(downlinks.length > 1);
      sharing |= small.cell.phase == SmallCell.Phase.TRANSMITTING;
      if (small.milliwatts > 0) {
        radiating[radiatingCount++] = small;
      }
    }
    firstSensing = null;
    firstServing = null;
    for (int s = smallChannels.length - 1; s >= 0; s--) {
      SmallChannel small = smallChannels[s];
      if (small.isMeasuring()) {
        small.next = firstSensing;
        firstSensing = small;
      } else if (small.milliwatts > 0 && small.cell.served != null) {
        small.next = firstServing;
        firstServing = small;
      }
    }
  }

  /** CLPC sets the powers, then users and sensing receivers take in what arrives. */
  void subblock(int subblock) {
    Downlink first = firstBusy;
    if (first != null) {
      if (first.next == null) {
        first.control(subblock);
        first.deliver(subblock);
      } else {
        interfere(subblock);
      }
    }
    for (SmallChannel small = firstSensing; small != null; small = small.next) {
      small.measure(subblock);
    }
    for (SmallChannel small = firstServing; small != null; small = small.next) {
      small.deliver(subblock);
    }
  }

  /** Hands the block's SINRs, measurements and rates on. */
  void endBlock() {
    for (Downlink downlink = firstBusy; downlink != null; downlink = downlink.next) {
      downlink.endBlock(sharing);
    }
    for (SmallChannel small = firstSensing; small != null; small = small.next) {
      small.endSensing();
    }
    for (SmallChannel small = firstServing; small != null; small = small.next) {
      small.endServing();
    }
  }

  /** Macro cells hear each other, so all set their powers before any user receives. */
  private void interfere(int subblock) {
    if (coupled) {
      settle(subblock);
    } else {
      for (Downlink downlink = firstBusy; downlink != null; downlink = downlink.next) {
        downlink.control(subblock);
      }
    }
    for (Downlink downlink = firstBusy; downlink != null; downlink = downlink.next) {
      downlink.deliver(subblock);
    }
  }

  private void settle(int subblock) {
    for (int m = 0; m < busyCount; m++) {
      busy[m].milliwatts = 0;
    }
    boolean rising = true;
    for (int round = 0; rising && round < MOST_ROUNDS; round++) {
      rising = false;
      for (int m = 0; m < busyCount; m++) {
        double before = busy[m].milliwatts;
        busy[m].control(subblock);
        rising |= busy[m].milliwatts > before * (1 + SETTLED);
      }
    }
  }
}
