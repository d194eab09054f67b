package org.hetsim.network.internal;

import java.util.List;
import org.hetsim.estimation.Estimate;
import org.hetsim.mobility.Point;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.numeric.internal.Decibels;
import org.jspecify.annotations.Nullable;

/** Reads one node's state from inside a block listener, and changes nothing. */
public final class NodeView {
  private final Node node;

  private NodeView(Node node) {
    this.node = node;
  }

  /** Returns the nodes that a replication has, in the order of the groups. */
  public static List<NodeView> of(Replication replication) {
    return replication.drop.nodes.stream().filter(node -> node.exists).map(NodeView::new).toList();
  }

  /** Returns the name. */
  public String name() {
    return node.name;
  }

  /** Returns the group that it is a member of. */
  public Group group() {
    return node.group;
  }

  /** Returns where it is. */
  public Point position() {
    return node.position;
  }

  /** Returns whether it is in the network. */
  public boolean isPresent() {
    return node.present;
  }

  /** Returns the name of the macro cell that serves it, or that it lies under. */
  public @Nullable String macroCell() {
    MacroCell cell = macro();
    return cell == null ? null : cell.name;
  }

  /** Returns the band of that macro cell, or −1. */
  public int band() {
    MacroCell cell = macro();
    return cell == null ? -1 : cell.band;
  }

  /** Returns the distance from that macro cell, or NaN. */
  public double macroMetres() {
    MacroCell cell = macro();
    return cell == null ? Double.NaN : node.distanceMetres(cell);
  }

  private @Nullable MacroCell macro() {
    if (node instanceof MacroUser user) {
      return user.serving == null ? null : user.serving.cell;
    }
    if (node instanceof SmallCell small) {
      return small.macro();
    }
    return node instanceof MacroCell cell ? cell : null;
  }

  /** Returns a macro user's channel, counted from 1, or 0 while it has none. */
  public int channel() {
    return node instanceof MacroUser user && user.serving != null ? user.serving.channel + 1 : 0;
  }

  /** Returns whether it is a macro user whose turn it is. */
  public boolean isScheduled() {
    return node instanceof MacroUser user
        && user.serving != null
        && user.equals(user.serving.scheduled);
  }

  /** Returns whether it is a small cell that senses. */
  public boolean isSensing() {
    return node instanceof SmallCell cell && cell.phase == SmallCell.Phase.SENSING;
  }

  /** Returns whether it is a small cell in its transmit phase. */
  public boolean isTransmitting() {
    return node instanceof SmallCell cell && cell.phase == SmallCell.Phase.TRANSMITTING;
  }

  /** Returns a small cell's number of channels. */
  public int channels() {
    return ((SmallCell) node).channels.length;
  }

  /** Returns a small cell's power on a channel counted from 1. Silence is minus infinity. */
  public double powerDbm(int channel) {
    return Decibels.of(((SmallCell) node).channels[channel - 1].milliwatts);
  }

  /** Returns the estimate that a small cell holds of a user in its macro cell, weak or not. */
  public @Nullable Estimate estimateOf(NodeView other) {
    SmallCell cell = (SmallCell) node;
    MacroUser user = (MacroUser) other.node;
    return user.serving == null || !user.serving.cell.equals(cell.macro())
        ? null
        : cell.manager.estimateOf(user, user.serving.channel);
  }
}
