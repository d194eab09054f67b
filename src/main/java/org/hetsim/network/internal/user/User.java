package org.hetsim.network.internal.user;

import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.clock.Purpose;
import org.hetsim.network.internal.link.Node;
import org.hetsim.network.internal.link.Radio;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.tally.Sources;
import org.hetsim.network.internal.tally.Sums;
import org.hetsim.numeric.internal.Decibels;

/** A user of any cell. While a macro cell serves it, it is the paper's MU. */
public final class User {
  /** A user that a loop holds at its target must not fall into outage by rounding. */
  private static final double LEAST_MARGIN_DB = 1e-4;

  private final Radio radio;
  private final Clock clock;
  private final Sources sources;
  private final double marginDb;
  private final double bandwidthHz;
  private final Backlog backlog;
  private final Stay stay;
  private final Experience experience;
  private Settings.User settings;
  private double targetSnr;
  private double threshold;
  private int attachments;

  /** Makes a user that is not yet in the network. */
  public User(Radio radio, double marginDb, Sources sources) {
    this.radio = radio;
    this.marginDb = marginDb;
    this.sources = sources;
    Node node = radio.node();
    clock = radio.propagation().clock();
    bandwidthHz = radio.propagation().channel().bandwidthHz();
    settings = (Settings.User) node.group().settings();
    backlog = new Backlog(settings.traffic().maker().get(), Purpose.TRAFFIC.of(node.key()));
    stay = new Stay(clock);
    experience = new Experience(radio.propagation().counts(), node.groupIndex());
    configure(settings);
  }

  /** Takes settings that the script has changed. */
  public void configure(Settings.User changed) {
    if (!changed.traffic().text().equals(settings.traffic().text())) {
      backlog.change(changed.traffic().maker().get(), clock.blockSeconds());
    }
    settings = changed;
    targetSnr = Decibels.toRatio(settings.targetSnrDb());
    threshold = Decibels.toRatio(settings.targetSnrDb() - Math.max(marginDb, LEAST_MARGIN_DB));
  }

  /** Returns its radio. */
  public Radio radio() {
    return radio;
  }

  /** Returns where it stands. */
  public Node node() {
    return radio.node();
  }

  /** Returns its name. */
  public String name() {
    return radio.node().name();
  }

  /** Returns its settings as they stand. */
  public Settings.User settings() {
    return settings;
  }

  /** Returns its queue. */
  public Backlog backlog() {
    return backlog;
  }

  /** Returns the SNR that CLPC aims at. */
  public double targetSnr() {
    return targetSnr;
  }

  /** Returns the SINR below which it is in outage. */
  public double threshold() {
    return threshold;
  }

  /** Returns how often it has changed cell. What a small cell learnt before the last is void. */
  public int attachments() {
    return attachments;
  }

  /** Notes that it has changed cell, or lost or gained one. */
  public void reattached() {
    attachments++;
  }

  /** Takes its standing from this block on. */
  public void stand(Standing standing) {
    stay.change(standing);
  }

  /** Called when it has joined or left. */
  public void presenceChanged() {
    if (node().isPresent()) {
      backlog.skipTo(clock.blockSeconds());
    } else {
      backlog.abandon(clock.blockSeconds());
      stay.change(null);
    }
  }

  /** Ends its run, and returns how many arrivals were still waiting. */
  public long finish() {
    experience.finish(stay.resources());
    return node().isPresent() ? backlog.abandon(clock.frame().seconds(clock.endedBlocks())) : 0;
  }

  /** Gives each of its metrics. */
  public void report(Sums sums) {
    experience.report(sums, stay, bandwidthHz);
    stay.report(sums);
    backlog.report(sums);
  }

  /** Sends from the queue in this subblock. Returns the bit/s/Hz that found data to carry. */
  double send(double sinr) {
    double bitsPerRate = bandwidthHz * clock.subblockSeconds();
    double capacity = settings.rate().of(sinr) * bitsPerRate;
    return backlog.send(capacity, clock.seconds(), clock.subblockSeconds()) / bitsPerRate;
  }

  Experience experience() {
    return experience;
  }

  Sources sources() {
    return sources;
  }

  Clock clock() {
    return clock;
  }
}
