package org.hetsim.network.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.hetsim.mobility.Point;
import org.hetsim.network.internal.air.Fade;
import org.hetsim.network.internal.air.Transmitter;
import org.hetsim.network.internal.cell.Association;
import org.hetsim.network.internal.cell.Cell;
import org.hetsim.network.internal.cell.CellChannel;
import org.hetsim.network.internal.cell.Station;
import org.hetsim.network.internal.link.Link;
import org.hetsim.network.internal.link.Node;
import org.hetsim.network.internal.link.Radio;
import org.hetsim.network.internal.sensing.SmallBaseStation;
import org.hetsim.numeric.internal.Decibels;
import org.jspecify.annotations.Nullable;

/** Reads each link's budget from inside a subblock listener, and changes nothing. */
public final class Budgets {
  /** Stands for a value that does not exist. */
  private static final double NONE = Double.NaN;

  private final Entities entities;
  private final int channel;
  private final Consumer<Budget> sink;

  /**
   * A link's budget: rx = tx + antenna gain − path loss + shadowing + fading. NaN marks what does
   * not exist.
   *
   * @param wallLossDb the part of the path loss that walls make
   * @param serving whether it joins a user and its own cell
   * @param channel from 1: the one that the user or the listening small cell is on
   */
  public record Budget(
      String from,
      String to,
      Point fromPoint,
      Point toPoint,
      double distanceMetres,
      double pathLossDb,
      double shadowingDb,
      double fadingDb,
      double txPowerDbm,
      double antennaGainDb,
      double wallLossDb,
      boolean uplink,
      boolean serving,
      double channel) {}

  /**
   * A user or a small cell.
   *
   * @param serving a user's cell, if it has one
   * @param wanted the cell's channel that it listens to, if it has one
   */
  private record Receiver(Radio radio, @Nullable Cell serving, @Nullable CellChannel wanted) {}

  private Budgets(Entities entities, int channel, Consumer<Budget> sink) {
    this.entities = entities;
    this.channel = channel;
    this.sink = sink;
  }

  /**
   * Gives the budget from each cell to each user and each small cell of another site. With an
   * uplink, those from each user to each cell follow.
   *
   * @param channel from 1, for receivers that have several. A user with one channel keeps that
   */
  public static void list(Replication replication, int channel, Consumer<Budget> sink) {
    new Budgets(replication.entities(), channel - 1, sink).list();
  }

  private void list() {
    List<Station> stations = new ArrayList<>();
    List<Receiver> receivers = new ArrayList<>();
    for (Node node : entities.drop().nodes()) {
      if (node.isPresent() && node.group().role().isCell()) {
        for (Station station : entities.stationsOf(node)) {
          stations.add(station);
          if (station instanceof SmallBaseStation small) {
            Cell heard = Objects.requireNonNullElse(small.macroCell(), small.cell());
            receivers.add(new Receiver(small.cell().radio(), null, pick(heard.channels())));
          }
        }
      } else if (node.isPresent()) {
        Association user = entities.userOf(node);
        boolean one = user.serving() != null && user.user().settings().channel() > 0;
        List<CellChannel> own = user.channels();
        boolean kept = one || (own.size() == 1 && own.get(0).cell().isMacro());
        receivers.add(
            new Receiver(user.user().radio(), user.serving(), kept ? own.get(0) : pick(own)));
      }
    }
    for (Station station : stations) {
      Cell cell = station.cell();
      for (Receiver to : receivers) {
        if (!to.radio().node().equals(cell.node())) {
          downlink(cell, to);
        }
      }
    }
    for (Receiver from : entities.hasUplink() ? receivers : List.<Receiver>of()) {
      if (!from.radio().node().group().role().isCell()) {
        stations.forEach(station -> uplink(from, station.cell()));
      }
    }
  }

  private @Nullable CellChannel pick(List<CellChannel> channels) {
    return channel < channels.size() ? channels.get(channel) : null;
  }

  /** Returns a cell's channel on the same frequency as another's, if it has one. */
  private static @Nullable CellChannel beside(Cell cell, @Nullable CellChannel other) {
    return other != null
            && other.cell().band() == cell.band()
            && other.channel() < cell.channels().size()
        ? cell.channels().get(other.channel())
        : null;
  }

  private void downlink(Cell cell, Receiver to) {
    CellChannel sender = beside(cell, to.wanted());
    double fading = NONE;
    if (sender != null) {
      fading =
          new Fade(
                  sender.frequency().downlink(),
                  cell.radio(),
                  to.radio(),
                  cell.equals(to.serving()))
              .now();
    }
    give(cell, to, false, fading, sender == null ? 0 : sender.transmitter().presentMilliwatts());
  }

  private void uplink(Receiver from, Cell cell) {
    CellChannel own = from.wanted();
    Transmitter sender = own == null ? null : own.uplinkTransmitter();
    double fading = NONE;
    double milliwatts = 0;
    CellChannel receiver = beside(cell, own);
    if (own != null && sender != null && receiver != null) {
      fading = new Fade(sender.carrier(), from.radio(), cell.radio(), false).now();
      milliwatts = from.radio().equals(sender.radio()) ? sender.presentMilliwatts() : 0;
    }
    give(cell, from, true, fading, milliwatts);
  }

  private void give(Cell cell, Receiver other, boolean uplink, double fading, double milliwatts) {
    Link link = new Link(cell.radio(), other.radio());
    CellChannel wanted = other.wanted();
    Radio from = uplink ? other.radio() : cell.radio();
    Radio to = uplink ? cell.radio() : other.radio();
    sink.accept(
        new Budget(
            from.name(),
            to.name(),
            from.node().position(),
            to.node().position(),
            link.distanceMetres(),
            link.pathLossDb(),
            link.shadowingDb(),
            Decibels.of(fading),
            milliwatts > 0 ? Decibels.of(milliwatts) : NONE,
            link.antennaGainDb(),
            link.wallLossDb(),
            uplink,
            cell.equals(other.serving()),
            wanted == null ? NONE : wanted.channel() + 1));
  }
}
