package org.hetsim.network.internal.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hetsim.network.internal.air.Carrier;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.link.Propagation;
import org.hetsim.network.internal.spec.Uplink;
import org.hetsim.power.PowerControl;
import org.jspecify.annotations.Nullable;

/**
 * One channel of one band, with its paired uplink, and the order in which the cells on it act.
 * Macro cells pick their users first, since a small cell chooses its power by whom they serve.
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

  /** Those with work in a subblock, each up to a null: a loop of unknown length starts faster. */
  private @Nullable CellChannel[] controlled = {};

  private @Nullable CellChannel[] serving = {};
  private @Nullable Listener[] listening = {};

  /** At hand, since one of each is common and even a short loop costs more than their work. */
  private @Nullable CellChannel onlyControlled;

  private @Nullable Listener firstListening;
  private int listeningCount;
  private int controlledCount;
  private int servingCount;
  private boolean varies;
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
  public @Nullable Uplink uplinkRules() {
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
    if (serving.length == 0) {
      controlled = new CellChannel[macro.size() + 1];
      serving = new CellChannel[macro.size() + small.size() + 1];
      listening = new Listener[listeners.size() + 1];
    }
    varies = false;
    sharing = false;
    for (int c = 0; c < macro.size(); c++) {
      varies |= macro.get(c).varies();
    }
    for (int c = 0; c < small.size(); c++) {
      varies |= small.get(c).varies();
      sharing |= small.get(c).cell().rule().mayTransmit();
    }
    downlink.hold(false, false);
    plan(varies ? 1 : clock.subblocks());
    downlink.hold(!varies, controlledCount == 0);
    if (uplink != null) {
      uplink.hold(!varies, true);
    }
    boolean serves = servingCount > 0;
    if (!varies) {
      prepare();
    }
    return varies || serves || listening[0] != null;
  }

  /** Leaves among the serving those whose users receive subblock by subblock. */
  private void prepare() {
    int kept = 0;
    for (int c = 0; c < servingCount; c++) {
      CellChannel channel = Objects.requireNonNull(serving[c]);
      if (channel.prepare()) {
        serving[kept++] = channel;
      }
    }
    serving[kept] = null;
    servingCount = kept;
  }

  private void plan(int subblocks) {
    controlledCount = 0;
    servingCount = 0;
    coupled = false;
    for (int c = 0; c < macro.size(); c++) {
      macro.get(c).open();
    }
    for (int c = 0; c < small.size(); c++) {
      small.get(c).open();
    }
    plan(macro, subblocks);
    plan(small, subblocks);
    controlled[controlledCount] = null;
    serving[servingCount] = null;
    int count = 0;
    for (int l = 0; l < listeners.size(); l++) {
      if (listeners.get(l).plan(subblocks)) {
        listening[count++] = listeners.get(l);
      }
    }
    listening[count] = null;
    listeningCount = count;
    firstListening = listening[0];
    onlyControlled = controlledCount == 1 ? controlled[0] : null;
  }

  private void plan(List<CellChannel> tier, int subblocks) {
    for (int c = 0; c < tier.size(); c++) {
      tier.get(c).power(subblocks);
    }
    for (int c = 0; c < tier.size(); c++) {
      CellChannel channel = tier.get(c);
      if (channel.schedule(subblocks)) {
        serving[servingCount++] = channel;
        PowerControl loop = channel.loop();
        if (loop != null) {
          controlled[controlledCount++] = channel;
          coupled |= loop.tracksInterference();
        }
      }
    }
  }

  /** CLPC sets the powers, then users, cells and sensing receivers take in what arrives. */
  public void subblock() {
    if (varies && clock.subblock() > 0) {
      plan(1);
    }
    if (onlyControlled != null) {
      onlyControlled.control();
    } else if (controlledCount > 0) {
      controlAll();
    }
    CellChannel channel;
    for (int c = 0; servingCount > 0 && (channel = serving[c]) != null; c++) {
      channel.deliver();
    }
    Listener listener = firstListening;
    if (listener != null) {
      listener.listen();
      for (int l = 1; l < listeningCount; l++) {
        Objects.requireNonNull(listening[l]).listen();
      }
    }
  }

  private void controlAll() {
    if (coupled) {
      settle();
      return;
    }
    CellChannel channel;
    for (int c = 0; (channel = controlled[c]) != null; c++) {
      channel.control();
    }
  }

  private void settle() {
    CellChannel channel;
    for (int c = 0; (channel = controlled[c]) != null; c++) {
      channel.transmitter().setMilliwatts(0);
    }
    boolean rising = true;
    for (int round = 0; rising && round < MOST_ROUNDS; round++) {
      rising = false;
      for (int c = 0; (channel = controlled[c]) != null; c++) {
        double before = channel.transmitter().milliwatts();
        channel.control();
        rising |= channel.transmitter().milliwatts() > before * (1 + SETTLED);
      }
    }
  }

  /** Hands the block's SINRs, rates and measurements on. */
  public void endBlock() {
    for (int c = 0; c < macro.size(); c++) {
      macro.get(c).endBlock(sharing);
    }
    for (int c = 0; c < small.size(); c++) {
      small.get(c).endBlock(sharing);
    }
    for (int l = 0; l < listeners.size(); l++) {
      listeners.get(l).endBlock();
    }
  }
}
