package org.hetsim.network.internal.control;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hetsim.control.Controller;
import org.hetsim.control.NetworkState;
import org.hetsim.network.internal.cell.Cell;
import org.hetsim.network.internal.cell.CellChannel;
import org.hetsim.network.internal.cell.Connection;
import org.hetsim.network.internal.cell.Frequency;
import org.hetsim.network.internal.cell.PowerRule;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.clock.Purpose;
import org.hetsim.network.internal.link.Parts;
import org.hetsim.network.internal.spec.Control;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.tally.Notice;
import org.hetsim.network.internal.user.User;
import org.hetsim.random.RandomStream;
import org.jspecify.annotations.Nullable;

/** The cells whose powers a controller sets, and the view that it has of them. */
public final class ControlledCells implements NetworkState {
  /** Less than this counts as silence, which keeps the logarithms finite. */
  private static final double LEAST_MILLIWATTS = 1e-50;

  private final Clock clock;
  private final Control control;
  private final Controller controller;
  private final RandomStream random;
  private final ControlledLink[] links;
  private final Map<Frequency, Senders> senders = new HashMap<>();
  private final Map<Connection, GainReport> reports = new HashMap<>();
  private final Map<User, UserRate> rates = new HashMap<>();

  /** How many channels its users have in this block, all together. */
  private int userChannels;

  /** Since the last decision. */
  private long subblocks;

  private long userSubblocks;
  private long tick;

  private ControlledCells(Clock clock, Control control, Parts parts, List<Cell> cells) {
    this.clock = clock;
    this.control = control;
    controller = parts.make(control.controller(), cells.stream().map(Cell::radio).toList());
    random = clock.lastingDraws(Purpose.CONTROLLER.of(clock.key("")));
    List<ControlledLink> all = new ArrayList<>();
    for (Cell cell : cells) {
      int first = all.size();
      for (CellChannel channel : cell.channels()) {
        all.add(
            new ControlledLink(
                channel, senders.computeIfAbsent(channel.frequency(), Senders::new)));
      }
      cell.follow(new Rule(cell, cell.rule(), List.copyOf(all.subList(first, all.size()))));
    }
    all.sort(Comparator.comparingInt(link -> link.channel.channel()));
    links = all.toArray(new ControlledLink[0]);
  }

  /** Takes over the power of those cells that a network's controller sets, if it has one. */
  public static @Nullable ControlledCells of(
      NetworkSpec spec, Clock clock, Parts parts, List<Cell> cells) {
    return spec.control() == null
        ? null
        : new ControlledCells(
            clock,
            spec.control(),
            parts,
            cells.stream()
                .filter(cell -> spec.controls(spec.groups().get(cell.node().groupIndex())))
                .toList());
  }

  /** Notes who its users are in a block, and returns whether it decides in each subblock. */
  public boolean startBlock() {
    userChannels = 0;
    for (ControlledLink link : links) {
      for (Connection connection : link.channel.connections()) {
        userChannels++;
        UserRate rate = rates.computeIfAbsent(connection.user(), user -> new UserRate(clock));
        rate.addChannel();
        reports
            .computeIfAbsent(
                connection,
                own -> new GainReport(own, link.senders, control.delaySubblocks(), rate))
            .startBlock(clock.block());
      }
    }
    if (reports.size() > userChannels) {
      reports.values().removeIf(report -> !report.isOf(clock.block()));
    }
    return control.eachSubblock();
  }

  /** Asks the controller if a decision is due. The users of this span have been scheduled. */
  public void decide() {
    for (ControlledLink link : links) {
      Connection allocated = link.channel.resources().allocated;
      if (allocated == null || link.report == null || !link.report.connection.equals(allocated)) {
        link.report = allocated == null ? null : reports.get(allocated);
      }
    }
    if (!control.eachSubblock() && clock.subblock() > 0) {
      return;
    }
    tick = clock.tick();
    random.at(tick);
    for (ControlledLink link : links) {
      link.look();
    }
    double[] milliwatts = controller.milliwatts(this);
    for (int i = 0; i < links.length; i++) {
      Cell cell = links[i].channel.cell();
      // Single precision, as a neural network has it, may round the limit up.
      if (milliwatts[i] > cell.maxMilliwatts() * (1 + 1e-6)) {
        links[i].note(Notice.CONTROLLER_LIMITED);
      }
      links[i].start(milliwatts[i] < LEAST_MILLIWATTS ? 0 : milliwatts[i]);
    }
    subblocks = 0;
    userSubblocks = 0;
  }

  /** Adds what the span has sent and delivered to what the next decision will hear. */
  public void observe() {
    for (ControlledLink link : links) {
      link.observe(clock.subblock(), clock.spanEnd());
    }
    for (Senders each : senders.values()) {
      each.observe(clock.spanEnd() - 1);
    }
    subblocks += clock.span();
    userSubblocks += (long) userChannels * clock.span();
    tick = clock.tick() + clock.span();
  }

  @Override
  public int size() {
    return links.length;
  }

  @Override
  public String cell(int link) {
    return links[link].channel.cell().radio().name();
  }

  @Override
  public int channel(int link) {
    return links[link].channel.channel() + 1;
  }

  @Override
  public Optional<String> user(int link) {
    return Optional.ofNullable(links[link].user).map(User::name);
  }

  @Override
  public double gain(int at, int from) {
    return links[at].gainFrom(links[from]);
  }

  @Override
  public double interference(int link) {
    return links[link].interference();
  }

  @Override
  public double maxMilliwatts(int link) {
    return links[link].maxMilliwatts;
  }

  @Override
  public double waitedSeconds(int link) {
    User user = links[link].user;
    return user == null ? 0 : user.backlog().waitedSeconds(clock.seconds());
  }

  @Override
  public double lastMilliwatts(int link) {
    return mean(links[link].sentMilliwatts, subblocks);
  }

  @Override
  public double lastSinr(int link) {
    return mean(links[link].sinrs, links[link].served);
  }

  @Override
  public double lastRate(int link) {
    return mean(links[link].delivered, subblocks);
  }

  @Override
  public double averageRate(int link) {
    GainReport report = links[link].report;
    return report == null ? 0 : report.rate.until(tick);
  }

  @Override
  public double meanRate() {
    double delivered = 0;
    for (ControlledLink link : links) {
      delivered += link.delivered;
    }
    return mean(delivered, userSubblocks);
  }

  private static double mean(double sum, long count) {
    return count == 0 ? 0 : sum / (double) count;
  }

  @Override
  public double seconds() {
    return (double) (tick * clock.frame().subblockMicros()) / 1e6;
  }

  @Override
  public int replication() {
    return clock.replication();
  }

  @Override
  public RandomStream random() {
    return random;
  }

  /** Stands in for a cell's own rule, which still says when the cell senses or is off. */
  private record Rule(Cell cell, PowerRule own, List<ControlledLink> links) implements PowerRule {
    @Override
    public boolean mayTransmit() {
      return own.mayTransmit();
    }

    @Override
    public boolean isControlled() {
      return true;
    }

    @Override
    public double milliwatts(int channel, int subblocks) {
      ControlledLink link = links.get(channel);
      double milliwatts = Math.min(link.requestedMilliwatts, cell.maxMilliwatts());
      own.overruled(channel, subblocks, link.requestedMilliwatts, milliwatts);
      if (milliwatts == 0) {
        link.silence();
      }
      return milliwatts;
    }

    @Override
    public double mostMilliwatts() {
      return cell.maxMilliwatts();
    }
  }
}
