package org.hetsim.network.internal.cell;

import java.util.ArrayList;
import java.util.List;
import org.hetsim.network.internal.air.Carrier;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.link.Propagation;
import org.hetsim.network.internal.spec.Uplink;
import org.hetsim.power.PowerControl;
import org.hetsim.power.internal.Clpc;
import org.jspecify.annotations.Nullable;

/**
 * One channel of one band, with its paired uplink, and the order in which the cells on it act.
 * Macro cells pick their users first, since a small cell chooses its power by whom they serve.
 *
 * <p>In a steady block the same radios are on throughout, and serve the same users. If no loop but
 * the paper's runs in it, nothing depends on a subblock's outcome before the block ends. Its
 * subblocks then wait, and are worked out together at its end or as soon as somebody watches. That
 * gives the same bits, and sooner.
 */
public final class Frequency {
  /**
   * Loops that track interference chase each other. They rise to their fixed point, or the limit.
   */
  private static final int MOST_ROUNDS = 200;

  private static final double SETTLED = 1e-6;

  private final Clock clock;
  private final Carrier downlink;
  private final @Nullable Carrier uplink;
  private final @Nullable Uplink uplinkRules;
  private final List<CellChannel> macro = new ArrayList<>();
  private final List<CellChannel> small = new ArrayList<>();
  private final List<Listener> listeners = new ArrayList<>();

  /** The macro cells' channels, and then the small cells' that are not dormant in this block. */
  private CellChannel[] awake = {};

  private int macroCount;
  private int awakeCount;

  /** Those with work in a subblock. */
  private CellChannel[] controlled = {};

  private CellChannel[] serving = {};
  private Listener[] listening = {};
  private int controlledCount;
  private int servingCount;
  private int listeningCount;
  private boolean planned;
  private boolean varies;
  private boolean waits;
  private boolean coupled;
  private boolean sharing;

  /** Makes one without cells. */
  public Frequency(Propagation propagation, int channel, @Nullable Uplink uplinkRules) {
    this.uplinkRules = uplinkRules;
    clock = propagation.clock();
    downlink = Carrier.downlink(propagation, channel);
    uplink =
        uplinkRules == null ? null : Carrier.uplink(propagation, channel, uplinkRules.noiseDbm());
  }

  CellChannel add(Cell cell) {
    CellChannel channel = new CellChannel(cell, this);
    (cell.isMacro() ? macro : small).add(channel);
    return channel;
  }

  /** Adds a receiver that is no user. */
  public void add(Listener listener) {
    listeners.add(listener);
  }

  /** Returns the carrier from cells to users. */
  public Carrier downlink() {
    return downlink;
  }

  /** Returns the carrier from users to cells, if the network has an uplink. */
  public @Nullable Carrier uplink() {
    return uplink;
  }

  /** Returns the uplink's rules, if the network has one. */
  @Nullable Uplink uplinkRules() {
    return uplinkRules;
  }

  /** Returns the channels that macro cells have on it. */
  public List<CellChannel> macroChannels() {
    return macro;
  }

  /** Returns the channels that small cells have on it. */
  public List<CellChannel> smallChannels() {
    return small;
  }

  /** Returns how many times a link has carried a subblock on it. */
  public long linkSubblocks() {
    return downlink.linkSubblocks() + (uplink == null ? 0 : uplink.linkSubblocks());
  }

  /**
   * Plans the first subblock, or the whole block if nothing can change. Returns if it is in use.
   */
  public boolean startBlock() {
    if (!planned) {
      planned = true;
      macroCount = macro.size();
      awake = macro.toArray(new CellChannel[macroCount + small.size()]);
      controlled = new CellChannel[macro.size()];
      serving = new CellChannel[macro.size() + small.size()];
      listening = new Listener[listeners.size()];
    }
    varies = false;
    sharing = false;
    awakeCount = macroCount;
    for (int c = 0; c < small.size(); c++) {
      CellChannel channel = small.get(c);
      boolean transmits = channel.cell().rule().mayTransmit();
      sharing |= transmits;
      if (transmits || channel.isOpen()) {
        awake[awakeCount++] = channel;
      }
    }
    for (int c = 0; c < awakeCount; c++) {
      varies |= awake[c].varies();
    }
    downlink.hold(false, false);
    waits = !varies;
    plan(varies ? 1 : clock.subblocks());
    downlink.hold(!varies, controlledCount == 0);
    if (uplink != null) {
      uplink.hold(!varies, true);
    }
    return varies || servingCount > 0 || listeningCount > 0;
  }

  /** Returns whether this block's subblocks can wait for its end. */
  public boolean canWait() {
    return waits;
  }

  private void plan(int subblocks) {
    controlledCount = 0;
    servingCount = 0;
    coupled = false;
    for (int c = 0; c < awakeCount; c++) {
      awake[c].open();
    }
    plan(0, macroCount, subblocks);
    if (awakeCount > macroCount) {
      plan(macroCount, awakeCount, subblocks);
    }
    listeningCount = 0;
    for (int l = 0; l < listeners.size(); l++) {
      if (listeners.get(l).plan(subblocks)) {
        listening[listeningCount++] = listeners.get(l);
      }
    }
  }

  private void plan(int from, int to, int subblocks) {
    for (int c = from; c < to; c++) {
      awake[c].power(subblocks);
    }
    for (int c = from; c < to; c++) {
      CellChannel channel = awake[c];
      if (channel.schedule(subblocks)) {
        serving[servingCount++] = channel;
        PowerControl loop = channel.loop();
        if (loop != null) {
          controlled[controlledCount++] = channel;
          coupled |= loop.tracksInterference();
          waits &= loop.equals(Clpc.IDEAL);
        }
      }
    }
  }

  /**
   * CLPC sets the powers, then users, cells and sensing receivers take in what arrives.
   *
   * @param watched whether somebody listens to subblocks, so that they cannot wait
   */
  public void subblock(boolean watched) {
    if (waits) {
      if (!watched) {
        return;
      }
      catchUp(clock.subblock());
    }
    if (varies && clock.subblock() > 0) {
      plan(1);
    }
    if (coupled) {
      settle();
    } else {
      for (int c = 0; c < controlledCount; c++) {
        controlled[c].control();
      }
    }
    for (int c = 0; c < servingCount; c++) {
      serving[c].deliver();
    }
    for (int l = 0; l < listeningCount; l++) {
      listening[l].listen();
    }
  }

  /** Does the same for the subblocks that have waited. */
  private void catchUp(int subblocks) {
    waits = false;
    if (subblocks == 0) {
      return;
    }
    for (int c = 0; c < controlledCount; c++) {
      controlled[c].controlPast(subblocks);
    }
    for (int c = 0; c < servingCount; c++) {
      serving[c].deliverPast(subblocks);
    }
    for (int l = 0; l < listeningCount; l++) {
      listening[l].catchUp(subblocks);
    }
  }

  private void settle() {
    for (int c = 0; c < controlledCount; c++) {
      controlled[c].transmitter().setMilliwatts(0);
    }
    boolean rising = true;
    for (int round = 0; rising && round < MOST_ROUNDS; round++) {
      rising = false;
      for (int c = 0; c < controlledCount; c++) {
        CellChannel channel = controlled[c];
        double before = channel.transmitter().milliwatts();
        channel.control();
        rising |= channel.transmitter().milliwatts() > before * (1 + SETTLED);
      }
    }
  }

  /** Hands the block's SINRs, rates and measurements on. */
  public void endBlock() {
    if (waits) {
      catchUp(clock.subblocks());
    }
    for (int c = 0; c < awakeCount; c++) {
      awake[c].endBlock(sharing);
    }
    for (int l = 0; l < listeners.size(); l++) {
      listeners.get(l).endBlock();
    }
  }
}
