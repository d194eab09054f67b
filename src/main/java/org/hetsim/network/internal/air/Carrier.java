package org.hetsim.network.internal.air;

import org.hetsim.channel.Fading;
import org.hetsim.channel.internal.Multipath;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.clock.Purpose;
import org.hetsim.network.internal.link.Link;
import org.hetsim.network.internal.link.Propagation;
import org.hetsim.network.internal.link.Radio;
import org.hetsim.network.internal.link.Tracks;
import org.hetsim.network.internal.spec.Channel;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.random.internal.FastLanes;
import org.hetsim.random.internal.Lanes;

/**
 * One channel of one band, in one direction. All who transmit on it interfere with all who receive
 * on it, and nobody else does. Gains and interference are in units of its noise.
 */
public final class Carrier {
  private final Propagation propagation;
  private final Clock clock;
  private final int channel;
  private final boolean uplink;
  private final double noiseDbm;
  private final double overOwnNoise;
  private final Tier macro;
  private final Tier small;
  private final double noiseMilliwatts;
  private final double perNoise;
  private final int[] subblockKeys;
  private final float[] drawn;
  private final double[] scratch;
  private final double[] spare;
  private final double[] zeros;
  private long linkSubblocks;

  private Carrier(Propagation propagation, int channel, boolean uplink, double noiseDbm) {
    this.propagation = propagation;
    this.channel = channel;
    this.uplink = uplink;
    this.noiseDbm = noiseDbm;
    clock = propagation.clock();
    subblockKeys = Lanes.subblockKeys(clock.subblocks());
    drawn = new float[subblockKeys.length];
    scratch = new double[clock.subblocks()];
    spare = new double[clock.subblocks()];
    zeros = new double[clock.subblocks()];
    macro = new Tier(clock);
    small = new Tier(clock);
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
    return new Transmitter(this, tier(ofMacroCell));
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

  /** Returns a block's Rayleigh fading under a salt, in an array that holds until the next call. */
  float[] rayleigh(int salt) {
    FastLanes.get(scratch.length).draw(subblockKeys, scratch.length, salt, drawn);
    return drawn;
  }

  /** Returns what fades single links. */
  Tracks signalTracks(Multipath law) {
    return propagation.tracks(law, 0);
  }

  /** Returns what fades the links of one tier's sums. */
  Tracks tracks(Multipath law, boolean ofMacroCells) {
    return propagation.tracks(law, ofMacroCells ? 1 : 2);
  }

  boolean isUplink() {
    return uplink;
  }

  /** Copies zeros, which the JVM does in vectors, where it would fill a short array one by one. */
  void clear(int from, int to, double[] sums) {
    System.arraycopy(zeros, from, sums, from, to - from);
  }

  /** Counts links that have carried a subblock. */
  void carried(long links) {
    linkSubblocks += links;
  }

  long receiverKey(Radio to) {
    return Purpose.FADING.of(to.key(), uplink ? -2 - channel : channel);
  }

  int[] subblockKeys() {
    return subblockKeys;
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

  /** Returns more room, which holds nothing beyond one call. */
  double[] spare() {
    return spare;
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
    return uplink ? clock.block() : to.epoch();
  }

  Tier tier(boolean ofMacroCells) {
    return ofMacroCells ? macro : small;
  }

  Clock clock() {
    return clock;
  }
}
