package org.hetsim.network.internal.cell;

import static org.hetsim.handover.Measurements.NONE;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.hetsim.handover.Handover;
import org.hetsim.handover.internal.HandoverProcess;
import org.hetsim.handover.internal.InstantHandover;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.tally.Sources;
import org.hetsim.network.internal.tally.Sums;
import org.hetsim.network.internal.user.Geometry;
import org.hetsim.network.internal.user.User;
import org.jspecify.annotations.Nullable;

/** Which cell serves one user, and on which channels. */
public final class Association {
  /** For users who follow no rule. It is never asked. */
  private static final Handover NO_RULE = new InstantHandover(1);

  private final User user;
  private final Neighbours neighbours;
  private final HandoverProcess process;
  private final HandoverSums handovers;
  private final int home;
  private int homeChannel = -1;
  private @Nullable Cell serving;
  private List<CellChannel> channels = List.of();

  /** How many channels it last had, on which its time without service counts. */
  private int lastChannels = 1;

  /**
   * The site that the drop gave a user.
   *
   * @param own whether the scenario ties the user to it, so that it admits the user even if closed
   */
  public record Home(List<Cell> sectors, boolean own) {}

  /**
   * Makes it, with no cell yet.
   *
   * @param candidates the cells of the tiers that may serve the user, a site's sectors together
   */
  public Association(
      User user, List<Cell> candidates, Home site, Supplier<Handover> rules, Sources sources) {
    this.user = user;
    Settings.Attach attach = user.settings().attach();
    boolean follows = attach == Settings.Attach.STRONGEST || attach == Settings.Attach.HOME;
    handovers = new HandoverSums(user, candidates, sources);
    Cell first = site.sectors().get(0);
    neighbours =
        new Neighbours(
            user,
            candidates,
            site.own() ? first.node() : null,
            follows ? rules.get() : NO_RULE,
            handovers);
    process = neighbours.process();
    if (attach == Settings.Attach.STRONGEST || attach == Settings.Attach.NEAREST) {
      home = NONE;
    } else if (first.isClosed() && !site.own()) {
      home = neighbours.nearest(cell -> true);
    } else {
      home = candidates.indexOf(Neighbours.facing(site.sectors(), user.radio()));
    }
  }

  /** Returns the user. */
  public User user() {
    return user;
  }

  /** Returns the cell that serves it, if any does. */
  public @Nullable Cell serving() {
    return serving;
  }

  /** Returns the channels that serve it: one of its cell's, or all. */
  public List<CellChannel> channels() {
    return channels;
  }

  /** Returns the channel that it names, from 0; or −1. */
  private int named() {
    return user.settings().channel() - 1;
  }

  /** Returns whether {@link #update} may have work even in a block in which nothing changes. */
  public boolean keepsTime() {
    return process.keepsTime();
  }

  /** Returns the cell to which it is being handed over, if any. */
  @Nullable Cell target() {
    return neighbours.cell(process.target());
  }

  /** Returns the cell that it would choose afresh if none were asleep. */
  @Nullable Cell firstChoice() {
    return neighbours.cell(firstChoiceIndex());
  }

  private int firstChoiceIndex() {
    return switch (user.settings().attach()) {
      case STRONGEST -> neighbours.strongestOfAll();
      case NEAREST -> neighbours.nearest(cell -> cell.node().isPresent());
      case FIXED, HOME -> home;
    };
  }

  /** Starts a handover if its first choice is among the cells that have just woken. */
  void offer(Set<Cell> woken) {
    if (user.settings().attach() == Settings.Attach.STRONGEST && user.node().isPresent()) {
      int first = firstChoiceIndex();
      if (first != NONE && woken.contains(neighbours.cell(first))) {
        process.handOver(first);
      }
    }
  }

  /**
   * Attaches the user to the cell that its rule now gives, and tells it its geometry there. It is
   * called at most once in a block.
   */
  @SuppressWarnings("ReferenceEquality")
  public void update() {
    boolean interrupted = process.isInterrupted();
    if (!user.node().isPresent()) {
      process.moveTo(NONE);
    } else {
      switch (user.settings().attach()) {
        case STRONGEST -> process.step();
        case NEAREST -> process.moveTo(neighbours.nearest(Cell::isOn));
        case FIXED -> process.moveTo(home);
        case HOME -> stayHomeUnlessMoving();
      }
    }
    Cell next = neighbours.cell(process.serving());
    if (next != serving) {
      attach(next, interrupted);
    }
    if (user.node().isPresent()) {
      lastChannels = next != null ? channels.size() : process.isInterrupted() ? lastChannels : 1;
      // Only small cells can be present and not on.
      user.stand(
          next != null && next.isOn()
              ? neighbours.geometry(channels.get(0), lastChannels)
              : Geometry.waiting(next != null && next.node().isPresent(), lastChannels));
    }
  }

  /** One that stands still stays with its own cell whenever that is there. */
  private void stayHomeUnlessMoving() {
    boolean moved = user.node().moves() > 0;
    boolean startsAtHome = !process.hasCell() && !process.keepsTime();
    if (neighbours.isAvailable(home) && (!moved || startsAtHome)) {
      process.moveTo(home);
    } else if (!moved && !process.hasCell()) {
      process.moveTo(InstantHandover.strongestAbove(neighbours, 0));
    }
    if (moved) {
      process.step();
    }
  }

  /** Gives each of the user's metrics. */
  public void report(Sums sums) {
    user.report(sums);
    handovers.report(sums);
  }

  private void attach(@Nullable Cell next, boolean interrupted) {
    channels.forEach(channel -> channel.release(user));
    if (next == null) {
      channels = List.of();
    } else if (named() >= 0 && named() < next.channels().size()) {
      channels = List.of(next.channels().get(named()));
    } else if (next.isMacro() && !next.usesAnyChannel()) {
      boolean served = serving == null ? interrupted : serving.node().isPresent();
      boolean returns = next.equals(neighbours.cell(home)) && (!served || user.node().moves() == 0);
      if (returns && homeChannel < 0) {
        boolean starts = user.radio().propagation().clock().block() == 0;
        homeChannel = starts ? next.deal() : next.emptiest();
      }
      channels = List.of(next.channels().get(returns ? homeChannel : next.emptiest()));
    } else {
      channels = next.channels();
    }
    serving = next;
    user.reattached();
    CellChannel.admit(user, channels);
  }
}
