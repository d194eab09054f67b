package org.hetsim.network.internal;

import java.util.Arrays;
import java.util.List;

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

  private final Downlink[] downlinks;
  private final SmallChannel[] smallChannels;

  private final SmallChannel[] sensing;
  private final SmallChannel[] serving;
  private final double[] powers;
  private int sensingCount;
  private int servingCount;
  private boolean sharing;
  private boolean coupled;

  Carrier(int channel, List<Downlink> downlinks, List<SmallChannel> smallChannels) {
    this.channel = channel;
    this.downlinks = downlinks.toArray(new Downlink[0]);
    this.smallChannels = smallChannels.toArray(new SmallChannel[0]);
    busy = new Downlink[downlinks.size()];

    powers = new double[downlinks.size()];
    radiating = new SmallChannel[smallChannels.size()];
    sensing = new SmallChannel[smallChannels.size()];
    serving = new SmallChannel[smallChannels.size()];
  }

  /**
   * Schedules the macro users, lets the small cells choose, and draws the links that are in use.
   */
  void startBlock() {
    busyCount = 0;
    coupled = false;
    for (Downlink downlink : downlinks) {
      MacroUser user = downlink.schedule();
      if (user != null) {

        busy[busyCount++] = downlink;
        coupled |= user.loop.tracksSinr;
      }
    }
    coupled &= busyCount > 1;
    choosePowers();
    for (int m = 0; m < busyCount; m++) {
      busy[m].startBlock(this);
    }
    for (int s = 0; s < sensingCount; s++) {
      sensing[s].startSensing(this);
    }
    for (int s = 0; s < servingCount; s++) {
      serving[s].startServing(this);
    }
  }

  private void choosePowers() {
    radiatingCount = 0;
    sensingCount = 0;
    servingCount = 0;
    sharing = false;
    for (SmallChannel small : smallChannels) {
      small.choosePower(downlinks.length > 1);
      sharing |= small.cell.phase == SmallCell.Phase.TRANSMITTING;
      if (small.milliwatts > 0) {
        radiating[radiatingCount++] = small;
        if (small.cell.served != null) {
          serving[servingCount++] = small;
        }
      } else if (small.isMeasuring()) {
        sensing[sensingCount++] = small;
      }
    }
  }

  /** CLPC sets the powers, then users and sensing receivers take in what arrives. */
  void subblock(int subblock) {
    if (coupled) {
      settle(subblock);
    } else {
      for (int m = 0; m < busyCount; m++) {
        powers[m] = busy[m].control(powers, subblock);
      }
    }
    for (int m = 0; m < busyCount; m++) {
      busy[m].deliver(powers, subblock);
    }
    for (int s = 0; s < sensingCount; s++) {
      sensing[s].measure(powers, subblock);
    }
    for (int s = 0; s < servingCount; s++) {
      serving[s].deliver(powers, subblock);
    }
  }

  /** Hands the block's SINRs, measurements and rates on. */
  void endBlock() {
    for (int m = 0; m < busyCount; m++) {
      busy[m].endBlock(sharing);
    }
    for (int s = 0; s < sensingCount; s++) {
      sensing[s].endSensing();
    }
    for (int s = 0; s < servingCount; s++) {
      serving[s].endServing();
    }
  }

  private void settle(int subblock) {
    Arrays.fill(powers, 0);
    boolean rising = true;
    for (int round = 0; rising && round < MOST_ROUNDS; round++) {
      rising = false;
      for (int m = 0; m < busyCount; m++) {
        double before = powers[m];
        powers[m] = busy[m].control(powers, subblock);
        rising |= powers[m] > before * (1 + SETTLED);
      }
    }
  }
}
