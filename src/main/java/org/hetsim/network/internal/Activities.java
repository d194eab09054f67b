package org.hetsim.network.internal;

import java.util.function.Consumer;
import org.hetsim.estimation.Estimate;
import org.hetsim.mobility.Point;
import org.hetsim.network.internal.cell.Cell;
import org.hetsim.network.internal.cell.CellChannel;
import org.hetsim.network.internal.cell.Seat;
import org.hetsim.network.internal.cell.Station;
import org.hetsim.network.internal.link.Radio;
import org.hetsim.network.internal.sensing.SmallBaseStation;
import org.hetsim.network.internal.user.Transmission;
import org.hetsim.network.internal.user.User;
import org.hetsim.numeric.internal.Decibels;
import org.jspecify.annotations.Nullable;

/** Reads what each node does from inside a subblock listener, and changes nothing. */
public final class Activities {
  /** Stands for a value that does not exist. */
  private static final double NONE = Double.NaN;

  private Activities() {}

  /**
   * What a node does on one channel in a subblock. NaN marks what does not exist.
   *
   * @param state served, uplink, sensing or transmitting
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

  /** Gives each served user with its uplink, and each channel of each small cell. */
  public static void list(Replication replication, Consumer<Activity> sink) {
    for (Station station : replication.entities().stations()) {
      for (CellChannel channel : station.cell().channels()) {
        if (!(station instanceof SmallBaseStation small)) {
          served(channel, userOn(channel), Decibels.of(channel.requestedMilliwatts()), sink);
        } else if (small.cell().node().isPresent()) {
          User heard = userOn(small.macroCell().channels().get(channel.channel()));
          sink.accept(ofSmallCell(small, channel, heard));
          served(channel, heard, small.requestedDbm(channel.channel()), sink);
        }
      }
    }
  }

  private static @Nullable User userOn(CellChannel channel) {
    Seat seat = channel.scheduled();
    return seat == null ? null : seat.user();
  }

  private static Activity ofSmallCell(
      SmallBaseStation small, CellChannel own, @Nullable User heard) {
    Radio macro = small.macroCell().radio();
    return new Activity(
        small.cell().radio().name(),
        macro.name(),
        own.channel() + 1,
        small.isSensing() ? "sensing" : "transmitting",
        heard == null ? "" : heard.name(),
        small.cell().node().position(),
        heard == null ? NONE : heard.radio().distanceMetres(macro),
        small.requestedDbm(own.channel()),
        Decibels.of(own.transmitter().milliwatts()),
        Decibels.of(small.measurement(own.channel())),
        heard == null ? null : small.estimateOf(heard, own.channel()),
        NONE,
        null);
  }

  private static void served(
      CellChannel channel, @Nullable User macroUser, double requestedDbm, Consumer<Activity> sink) {
    Seat seat = channel.scheduled();
    if (seat == null) {
      return;
    }
    double sinr = seat.reception().latestSinr();
    double appliedDbm = Decibels.of(channel.transmitter().milliwatts());
    sink.accept(ofUser(channel, seat.user(), macroUser, true, requestedDbm, appliedDbm, sinr));
    Transmission sent = seat.transmission();
    if (sent != null) {
      sink.accept(
          ofUser(channel, seat.user(), macroUser, false, NONE, sent.powerDbm(), sent.latestSinr()));
    }
  }

  private static Activity ofUser(
      CellChannel channel,
      User user,
      @Nullable User macroUser,
      boolean downlink,
      double requestedDbm,
      double appliedDbm,
      double sinr) {
    Cell cell = channel.cell();
    return new Activity(
        user.name(),
        cell.radio().name(),
        channel.channel() + 1,
        downlink ? "served" : "uplink",
        macroUser == null ? "" : macroUser.name(),
        user.node().position(),
        cell.isMacro() ? user.radio().distanceMetres(cell.radio()) : NONE,
        requestedDbm,
        appliedDbm,
        NONE,
        null,
        Decibels.of(sinr),
        downlink ? sinr < user.threshold() : null);
  }
}
