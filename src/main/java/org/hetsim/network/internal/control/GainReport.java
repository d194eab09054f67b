package org.hetsim.network.internal.control;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.hetsim.network.internal.air.Carrier;
import org.hetsim.network.internal.air.Fade;
import org.hetsim.network.internal.cell.Connection;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.link.Radio;

/**
 * The gains from all cells to one user on one channel, as they were a delay ago. Until that much
 * time has passed they are those of the first subblock.
 *
 * <p>Past fading can be drawn again. Past mean gains cannot, so they are kept. Of a user who has
 * been on the channel for less than the delay, the oldest stand in.
 */
final class GainReport {
  final Connection connection;
  final UserRate rate;

  private final Senders senders;
  private final long delaySubblocks;
  private final Carrier carrier;
  private final Radio user;
  private final Clock clock;

  /** By the block from which they held. */
  private final TreeMap<Integer, double[]> means = new TreeMap<>();

  private int epoch;
  private int latestBlock;

  /** By sender and subblock. */
  private double[][] faded = {};

  private Fade[] links = {};
  private int fadedBlock = -1;

  GainReport(Connection connection, Senders senders, long delaySubblocks, UserRate rate) {
    this.connection = connection;
    this.senders = senders;
    this.delaySubblocks = delaySubblocks;
    this.rate = rate;
    carrier = connection.channel().transmitter().carrier();
    user = connection.user().radio();
    clock = user.propagation().clock();
  }

  void startBlock(int block) {
    latestBlock = block;
    if (means.isEmpty() || epoch != user.epoch()) {
      epoch = user.epoch();
      double[] gains = new double[senders.size()];
      Arrays.setAll(gains, place -> carrier.gain(senders.radio(place), user));
      means.put(block, gains);
      means.headMap(meansAt(blockOf(reportedTick())).getKey()).clear();
    }
  }

  boolean isOf(int block) {
    return latestBlock == block;
  }

  /** Fills in the SNR per mW from each sender. */
  void fill(double[] gains) {
    long tick = reportedTick();
    if (fadedBlock != blockOf(tick)) {
      fade(blockOf(tick));
    }
    int subblock = (int) (tick % clock.subblocks());
    for (int place = 0; place < gains.length; place++) {
      gains[place] = faded[place][subblock];
    }
  }

  private void fade(int block) {
    fadedBlock = block;
    if (faded.length == 0) {
      faded = new double[senders.size()][clock.subblocks()];
      Radio own = connection.channel().cell().radio();
      links = new Fade[senders.size()];
      Arrays.setAll(
          links,
          place -> new Fade(carrier, senders.radio(place), user, senders.radio(place).equals(own)));
    }
    Fade.draw(links, block, meansAt(block).getValue(), faded);
  }

  private long reportedTick() {
    return Math.max(0, clock.tick() - delaySubblocks);
  }

  private int blockOf(long tick) {
    return (int) (tick / clock.subblocks());
  }

  private Map.Entry<Integer, double[]> meansAt(int block) {
    return Objects.requireNonNullElse(means.floorEntry(block), means.firstEntry());
  }
}
