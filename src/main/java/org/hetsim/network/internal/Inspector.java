package org.hetsim.network.internal;

import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.hetsim.estimation.Estimate;
import org.hetsim.mobility.Point;
import org.hetsim.numeric.internal.Decibels;
import org.jspecify.annotations.Nullable;

/** Reads a replication's state from inside a subblock listener, and changes nothing. */
public final class Inspector {
  /** Stands for a value that does not exist. */
  private static final double NONE = Double.NaN;

  private final Replication replication;

  /** A link's budget: rx = tx − path loss + shadowing + fading. NaN marks what does not exist. */
  public record Budget(
      String from,
      String to,
      Point fromPoint,
      Point toPoint,
      double distanceMetres,
      double pathLossDb,
      double shadowingDb,
      double fadingDb,
      double txPowerDbm) {}

  /**
   * What a node does on one channel in a subblock. NaN marks what does not exist.
   *
   * @param state served, sensing or transmitting
   * @param macroUser the macro user that is scheduled on the channel, or nothing
   * @param distanceMetres that user's distance from its base station
   */
  public record Activity(
      String node,
      String cell,
      int channel,
      String state,
      String macroUser,
      Point position,
      double distanceMetres,
      double requestedDbm,
      double appliedDbm,
      double measurementDb,
      @Nullable Estimate estimate,
      double sinrDb,
      @Nullable Boolean outage) {}

  /** Looks into a replication. */
  public Inspector(Replication replication) {
    this.replication = replication;
  }

  /**
   * Gives the budget from each cell to each other node that is not a macro cell.
   *
   * @param channel from 1, for receivers that have several. A macro user has its own
   */
  public void budgets(int subblock, int channel, Consumer<Budget> sink) {
    for (Node from : replication.drop.nodes) {
      for (Node to : replication.drop.nodes) {
        if (from instanceof Cell cell
            && from.present
            && to.present
            && !from.equals(to)
            && !(to instanceof MacroCell)) {
          sink.accept(budget(cell, to, listensOn(to, channel - 1), subblock));
        }
      }
    }
  }

  private static @Nullable Downlink listensOn(Node node, int channel) {
    if (node instanceof MacroUser user) {
      return user.serving;
    }
    SmallChannel[] channels = Objects.requireNonNull(node.building()).channels;
    return channel < channels.length ? channels[channel].downlink : null;
  }

  private Budget budget(Cell from, Node to, @Nullable Downlink heard, int subblock) {
    Link link = to.linkFrom(from).current();
    MacroCell macro = from instanceof SmallCell small ? small.macro() : (MacroCell) from;
    double fadingDb = NONE;
    double milliwatts = 0;
    if (heard != null && heard.cell.band == macro.band && heard.channel < macro.downlinks.length) {
      double[] gains = new double[replication.context.subblocks];
      link.fading(heard.channel, gains);
      fadingDb = Decibels.of(gains[subblock]);
      Downlink downlink = macro.downlinks[heard.channel];
      if (from instanceof SmallCell small) {
        milliwatts = small.channels[heard.channel].milliwatts;
      } else if (downlink.scheduled != null) {
        milliwatts = downlink.milliwatts;
      }
    }
    return new Budget(
        from.name,
        to.name,
        from.position,
        to.position,
        link.distanceMetres,
        link.lossDb,
        link.shadowingDb,
        fadingDb,
        milliwatts > 0 ? Decibels.of(milliwatts) : NONE);
  }

  /** Gives each served user, and each channel of each small cell. */
  public void activities(int subblock, Consumer<Activity> sink) {
    for (MacroCell cell : replication.drop.macroCells) {
      for (Downlink downlink : cell.downlinks) {
        MacroUser user = downlink.scheduled;
        if (user != null) {
          sink.accept(
              new Activity(
                  user.name,
                  cell.name,
                  downlink.channel + 1,
                  "served",
                  user.name,
                  user.position,
                  user.distanceMetres(cell),
                  Decibels.of(downlink.requestedMilliwatts),
                  Decibels.of(downlink.milliwatts),
                  NONE,
                  null,
                  Decibels.of(downlink.sinrs[subblock]),
                  downlink.sinrs[subblock] < user.threshold));
        }
      }
    }
    for (SmallCell cell : replication.drop.smallCells) {
      if (cell.present) {
        for (SmallChannel small : cell.channels) {
          activities(small, subblock, sink);
        }
      }
    }
  }

  private static void activities(SmallChannel small, int subblock, Consumer<Activity> sink) {
    SmallCell cell = small.cell;
    MacroUser user = small.downlink.scheduled;
    int channel = small.downlink.channel;
    String scheduled = user == null ? "" : user.name;

    double appliedDbm = Decibels.of(small.milliwatts);
    sink.accept(
        new Activity(
            cell.name,
            cell.macro().name,
            channel + 1,
            cell.phase.name().toLowerCase(Locale.ROOT),
            scheduled,
            cell.position,
            user == null ? NONE : user.distanceMetres(cell.macro()),
            small.requestedDbm,
            appliedDbm,
            small.isMeasuring() ? Decibels.of(small.measurement(subblock)) : NONE,
            user == null ? null : cell.manager.estimateOf(user, channel),
            NONE,
            null));
    if (cell.served != null && small.milliwatts > 0) {
      sink.accept(
          new Activity(
              cell.served.name,
              cell.name,
              channel + 1,
              "served",
              scheduled,
              cell.served.position,
              NONE,
              small.requestedDbm,
              appliedDbm,
              NONE,
              null,
              Decibels.of(small.values[subblock]),
              null));
    }
  }
}
