package org.hetsim.network.internal.air;

import org.hetsim.channel.Fading;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.clock.Purpose;
import org.hetsim.network.internal.link.Link;
import org.hetsim.network.internal.link.Propagation;
import org.hetsim.network.internal.link.Radio;
import org.hetsim.network.internal.spec.Channel;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.random.internal.Keys;
import org.hetsim.random.internal.Lanes;

/**
 * One channel of one band, in one direction. All who transmit on it interfere with all who receive
 * on it, and nobody else does. Gains and interference are in units of its noise.
 */
public final class Carrier {
  /** In a tier of up to this many, lanes are too empty to beat drawing each link by block. */
  public static final int SMALL_TIER = 12;

  private final Propagation propagation;
  private final int channel;
  private final boolean uplink;
  private final double noiseDbm;
  private final double overOwnNoise;
  private final Tier macro;
  private final Tier small;
  private final double noiseMilliwatts;
  private final double perNoise;
  private final double[] scratch;
  private int on;
  private long linkSubblocks;

  private Carrier(Propagation propagation, int channel, boolean uplink, double noiseDbm) {
    this.propagation = propagation;
    this.channel = channel;
    this.uplink = uplink;
    this.noiseDbm = noiseDbm;
    scratch = new double[propagation.clock().subblocks()];
    macro = new Tier(scratch.length);
    small = new Tier(scratch.length);
    noiseMilliwatts = Decibels.toRatio(noiseDbm);
    perNoise = 1 / noiseMilliwatts;
    overOwnNoise = Decibels.toRatio(propagation.channel().noiseDbm() - noiseDbm);
  }

  /** Makes a carrier from cells to their users. */
  public static Carrier downlink(Propagation propagation, int channel) {
    return new Carrier(propagation, channel, false, propagation.channel().noiseDbm());
  }

  /** Makes a carrier from users to their cells. */
  public static Carrier uplink(Propagation propagation, int channel, double noiseDbm) {
    return new Carrier(propagation, channel, true, noiseDbm);
  }

  /** Adds a cell's transmitter, or on the uplink that of whichever user it schedules. */
  public Transmitter add(boolean ofMacroCell) {
    return new Transmitter(this, ofMacroCell ? macro : small);
  }

  /**
   * Says what stays as it is through this block.
   *
   * @param radios who is on, and the small cells' powers
   * @param macroPowers the macro tier's powers too
   */
  public void hold(boolean radios, boolean macroPowers) {
    macro.hold(radios && macroPowers);
    small.hold(radios);
  }

  /** Returns whether the same radios are on through this block. */
  boolean isSteady() {
    return small.isHeld();
  }

  void switched(int change) {
    on += change;
  }

  /** Returns how many transmitters are on. */
  int on() {
    return on;
  }

  /** Returns the channel, from 0. */
  public int channel() {
    return channel;
  }

  /** Returns the noise at its receivers. */
  public double noiseDbm() {
    return noiseDbm;
  }

  /** Returns how many times a link has carried a subblock on it. */
  public long linkSubblocks() {
    return linkSubblocks;
  }

  /** Returns the link between two radios, whichever of them is the cell. */
  public Link link(Radio from, Radio to) {
    return uplink ? from.linkFrom(to) : to.linkFrom(from);
  }

  /** Returns the SNR that 1 mW gives in this block, before fading. */
  public double gain(Radio from, Radio to) {
    return uplink ? overOwnNoise * from.gainFrom(to) : to.gainFrom(from);
  }

  /** Returns the fading of a link that carries interference from a tier, in this subblock. */
  public double interfererFading(boolean ofMacroCells, Radio from, Radio to) {
    return RayleighSum.serves(tier(ofMacroCells), link(from, to).fading())
        ? Lanes.gain(Tier.key(from), RayleighSum.salt(receiverKey(to), clock().tick()))
        : wantedFading(from, to);
  }

  /** Returns the fading of a link that carries a {@link Signal}, in this subblock. */
  public double wantedFading(Radio from, Radio to) {
    double[] gains = new double[clock().subblocks()];
    drawFading(link(from, to).fading(), fadingKey(from, to), gains);
    return gains[clock().subblock()];
  }

  /** Fills in the SNR that 1 mW gives in each subblock of this block. */
  void draw(Radio from, Radio to, Fading fading, long key, double[] snrs) {
    double gain = gain(from, to);
    drawFading(fading, key, snrs);
    for (int j = 0; j < snrs.length; j++) {
      snrs[j] *= gain;
    }
    linkSubblocks += snrs.length;
  }

  /** Counts links that have carried a subblock. */
  void carried(int links) {
    linkSubblocks += links;
  }

  long receiverKey(Radio to) {
    return Purpose.FADING.of(to.key(), uplink ? -2 - channel : channel);
  }

  double noiseMilliwatts() {
    return noiseMilliwatts;
  }

  double perNoise() {
    return perNoise;
  }

  /** Returns room for one link's fading in a block. */
  double[] scratch() {
    return scratch;
  }

  long fadingKey(Radio from, Radio to) {
    return Purpose.FADING.of(Keys.child(from.key(), to.key()), channel);
  }

  void drawFading(Fading fading, long key, double[] gains) {
    Clock clock = clock();
    fading.draw(clock.draws(key), clock.blockSeconds(), clock.subblockSeconds(), gains);
  }

  /** Returns the law of the links between a tier's transmitters and a receiver. */
  Fading fading(boolean ofMacroCells, Radio to) {
    Role receiver = to.node().group().role();
    Channel laws = propagation.channel();
    return uplink
        ? laws.between(receiver, Role.MACRO_USER).fading()
        : laws.between(ofMacroCells ? Role.MACRO_CELL : Role.SMALL_CELL, receiver).fading();
  }

  /** Returns a number that changes whenever a gain toward a receiver may have. */
  int epoch(Radio to) {
    return uplink ? clock().block() : to.epoch();
  }

  Tier tier(boolean ofMacroCells) {
    return ofMacroCells ? macro : small;
  }

  Clock clock() {
    return propagation.clock();
  }
}
