package org.hetsim.network.internal;

import java.util.List;
import java.util.Objects;
import org.hetsim.estimation.Estimate;
import org.hetsim.mobility.Point;
import org.hetsim.network.internal.cell.Association;
import org.hetsim.network.internal.cell.Cell;
import org.hetsim.network.internal.cell.CellChannel;
import org.hetsim.network.internal.cell.Seat;
import org.hetsim.network.internal.cell.Station;
import org.hetsim.network.internal.link.Node;
import org.hetsim.network.internal.sensing.SmallBaseStation;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.numeric.internal.Decibels;
import org.jspecify.annotations.Nullable;

/**
 * Reads one node's state from inside a listener, and changes nothing. For a site with sectors, it
 * is that of the first.
 */
public final class NodeView {
  private final Node node;
  private final @Nullable Station station;
  private final @Nullable Association user;

  private NodeView(Node node, Entities entities) {
    this.node = node;
    boolean cell = node.group().role().isCell();
    station = cell ? entities.stationsOf(node).get(0) : null;
    user = cell ? null : entities.userOf(node);
  }

  /** Returns the nodes that a replication has, in the order of the groups. */
  public static List<NodeView> of(Replication replication) {
    Entities entities = replication.entities();
    return entities.drop().nodes().stream()
        .filter(Node::exists)
        .map(node -> new NodeView(node, entities))
        .toList();
  }

  /** Returns the name. */
  public String name() {
    return node.name();
  }

  /** Returns the group that it is a member of. */
  public Group group() {
    return node.group();
  }

  /** Returns where it is. */
  public Point position() {
    return node.position();
  }

  /** Returns whether it is in the network. */
  public boolean isPresent() {
    return node.isPresent();
  }

  /** Returns the name of the macro site that serves it, or that it lies under. */
  public @Nullable String macroCell() {
    Cell cell = macro();
    return cell == null ? null : cell.node().name();
  }

  /** Returns the band of that macro cell, or −1. */
  public int band() {
    Cell cell = macro();
    return cell == null ? -1 : cell.band();
  }

  /** Returns the distance from that macro cell, or NaN. */
  public double macroMetres() {
    Cell cell = macro();
    return cell == null
        ? Double.NaN
        : cell.radio().propagation().plane().distanceMetres(position(), cell.node().position());
  }

  private @Nullable Cell macro() {
    if (station != null) {
      return station instanceof SmallBaseStation small ? small.macroCell() : station.cell();
    }
    CellChannel channel = macroChannel();
    return channel == null ? null : channel.cell();
  }

  private @Nullable CellChannel macroChannel() {
    return user != null && !user.channels().isEmpty() && user.channels().get(0).cell().isMacro()
        ? user.channels().get(0)
        : null;
  }

  /** Returns the channel on which a macro cell serves it, counted from 1, or 0. */
  public int channel() {
    CellChannel channel = macroChannel();
    return channel == null ? 0 : channel.channel() + 1;
  }

  /** Returns whether a macro cell serves it in this subblock. */
  public boolean isScheduled() {
    CellChannel channel = macroChannel();
    Seat seat = channel == null ? null : channel.scheduled();
    return seat != null && seat.user().node().equals(node);
  }

  /** Returns whether it is a small cell that senses. */
  public boolean isSensing() {
    return station instanceof SmallBaseStation small && small.isSensing();
  }

  /** Returns whether it is a small cell in its transmit phase. */
  public boolean isTransmitting() {
    return station instanceof SmallBaseStation small && small.isTransmitting();
  }

  /** Returns a cell's number of channels. */
  public int channels() {
    return Objects.requireNonNull(station).cell().channels().size();
  }

  /** Returns a cell's power on a channel counted from 1. Silence is minus infinity. */
  public double powerDbm(int channel) {
    Cell cell = Objects.requireNonNull(station).cell();
    return Decibels.of(cell.channels().get(channel - 1).transmitter().milliwatts());
  }

  /** Returns the estimate that a small cell holds of a user in its macro cell, weak or not. */
  public @Nullable Estimate estimateOf(NodeView other) {
    CellChannel channel = other.macroChannel();
    return station instanceof SmallBaseStation small
            && channel != null
            && channel.cell().equals(small.macroCell())
        ? small.estimateOf(Objects.requireNonNull(other.user).user(), channel.channel())
        : null;
  }
}
