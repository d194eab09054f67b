package org.hetsim.network.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hetsim.attribute.internal.PluginFailure;
import org.hetsim.kernel.Scheduler;
import org.hetsim.network.Network;
import org.hetsim.network.TraceSource;
import org.hetsim.network.internal.cell.Frequency;
import org.hetsim.network.internal.cell.Overload;
import org.hetsim.network.internal.cell.Station;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.link.Node;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Target;
import org.hetsim.network.internal.tally.Counts;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.network.internal.tally.Sources;
import org.hetsim.network.internal.tally.Sums;

/**
 * One run of the network: the script, block and subblock events. The fourth event, the end of a
 * sensing phase, is each {@link SmallBaseStation}'s own.
 *
 * <p>In a block, nodes move and hand over, each {@link MacroBaseStation} picks its users, and each
 * small cell's interference manager sets its powers. In a subblock, each {@link Frequency} runs
 * CLPC, and users and sensing receivers take in what arrives.
 */
public final class Replication implements Network {
  private final NetworkSpec spec;
  private final Clock clock;
  private final Sources sources = new Sources();
  private final Entities entities;
  private final Changes changes;
  private final Station[] stations;
  private final Frequency[] frequencies;

  /** Those that have work in this block. */
  private final Frequency[] inUse;

  private int used;

  /** Whether any of them must act in each subblock, even if nobody watches. */
  private boolean live;

  private final Scheduler.Event scriptEvent;
  private final Scheduler.Event blockEvent;
  private final Scheduler.Event subblockEvent;
  private final long subblockMicros;
  private int nextAction;

  /**
   * Builds a replication and schedules its first events. Histograms and notices add to {@code
   * counts}.
   */
  public Replication(NetworkSpec spec, int replication, Scheduler scheduler, Counts counts) {
    this.spec = spec;
    clock = new Clock(spec.frame(), spec.seed(), replication, scheduler);
    try {
      entities = new Entities(spec, clock, counts, sources);
    } catch (PluginFailure failure) {
      throw clock.located(failure);
    }
    changes = new Changes(entities, clock);
    stations = entities.stations().toArray(new Station[0]);
    frequencies = entities.frequencies();
    inUse = new Frequency[frequencies.length];
    subblockMicros = spec.frame().subblockMicros();
    scriptEvent = clock.event("script", Clock.Rank.SCRIPT, this::onScript);
    blockEvent = clock.event("block", Clock.Rank.BLOCK, this::onBlock);
    subblockEvent = clock.subblockEvent(this::onSubblock);
    scheduleScript();
    blockEvent.schedule(0);
  }

  private void scheduleScript() {
    if (nextAction < spec.script().size()) {
      scriptEvent.schedule(spec.script().get(nextAction).micros() - clock.nowMicros());
    }
  }

  private void onScript() {
    changes.take(spec.script().get(nextAction++));
    scheduleScript();
  }

  private void onBlock() {
    clock.startBlock();
    changes.apply();
    for (Station station : stations) {
      station.startBlock();
    }
    used = 0;
    live = false;
    for (Frequency frequency : frequencies) {
      if (frequency.startBlock()) {
        inUse[used++] = frequency;
        live |= !frequency.canWait();
      }
    }
    subblockEvent.schedule(0);
    if (sources.blocks.heard()) {
      sources.blocks.emit(new Block(clock.nowMicros(), clock.block()));
    }
  }

  /** Returns whether the block has another subblock. */
  private boolean onSubblock() {
    if (live || sources.watched()) {
      runSubblock();
    }
    if (clock.nextSubblock()) {
      return true;
    }
    endBlock();
    return false;
  }

  private void runSubblock() {
    try {
      for (int f = 0; f < used; f++) {
        inUse[f].subblock(sources.watched());
      }
      if (sources.subblocks.heard()) {
        sources.subblocks.emit(new Subblock(clock.nowMicros(), clock.block(), clock.subblock()));
      }
    } catch (PluginFailure failure) {
      throw clock.located(failure);
    }
  }

  private void endBlock() {
    try {
      for (int f = 0; f < used; f++) {
        inUse[f].endBlock();
      }
      if (clock.endedBlocks() < spec.blocks()) {
        blockEvent.schedule(subblockMicros);
      } else {
        finish();
      }
    } catch (PluginFailure failure) {
      throw clock.located(failure);
    }
  }

  private void finish() {
    entities.stations().forEach(Station::finish);
    Overload.finish(entities.users(), entities.propagation().counts());
  }

  Entities entities() {
    return entities;
  }

  /**
   * Writes the numerator and denominator of each metric of each user and sector, in the order of
   * the groups.
   */
  @SuppressWarnings("EnumOrdinal")
  public void writeSums(ByteBuffer out) {
    double[] row = new double[2 * Metric.COUNT];
    Sums sums =
        (metric, numerator, denominator) -> {
          row[2 * metric.ordinal()] = numerator;
          row[2 * metric.ordinal() + 1] = denominator;
        };
    List<Metric> metrics = List.of();
    for (Node node : entities.drop().nodes()) {
      if (node.member() == 0) {
        metrics = Metric.of(spec, node.group());
      }
      for (int sector = 0; sector < node.group().sectors(); sector++) {
        Arrays.fill(row, 0);
        entities.report(node, sector, sums);
        for (Metric metric : metrics) {
          out.putDouble(row[2 * metric.ordinal()]).putDouble(row[2 * metric.ordinal() + 1]);
        }
      }
    }
  }

  /** Returns how many events have fired. */
  public long events() {
    return clock.events();
  }

  /** Returns how many times a link has carried a subblock on a channel. */
  public long linkSubblocks() {
    long sum = 0;
    for (Frequency frequency : frequencies) {
      sum += frequency.linkSubblocks();
    }
    return sum;
  }

  @Override
  public OptionalDouble metric(String node, String metric) {
    List<Group> groups = spec.groups();
    Optional<Target> whole = Target.find(groups, node);
    int slash = whole.isPresent() || !node.matches("(?s).*/\\d{1,4}") ? -1 : node.lastIndexOf('/');
    int only = slash < 0 ? 0 : Integer.parseInt(node.substring(slash + 1));
    Target target =
        (slash < 0 ? whole : Target.find(groups, node.substring(0, slash)))
            .filter(found -> slash < 0 || (only > 0 && only <= groups.get(found.group()).sectors()))
            .orElseThrow(() -> new IllegalArgumentException("no node '" + node + "'"));
    Group group = groups.get(target.group());
    Metric wanted =
        Metric.find(group.role(), metric)
            .orElseThrow(
                () ->
                    new IllegalArgumentException("'" + node + "' has no metric '" + metric + "'"));
    double[] total = new double[2];
    Sums sums =
        (reported, numerator, denominator) -> {
          if (reported == wanted) {
            total[0] += numerator;
            total[1] += denominator;
          }
        };
    for (Node member : entities.drop().members(target)) {
      for (int sector = Math.max(0, only - 1);
          sector < (only > 0 ? only : group.sectors());
          sector++) {
        entities.report(member, sector, sums);
      }
    }
    return total[1] > 0 && Metric.of(spec, group).contains(wanted)
        ? OptionalDouble.of(total[0] / total[1])
        : OptionalDouble.empty();
  }

  @Override
  public TraceSource<Block> blocks() {
    return sources.blocks;
  }

  @Override
  public TraceSource<Subblock> subblocks() {
    return sources.subblocks;
  }

  @Override
  public TraceSource<Measurement> measurements() {
    return sources.measurements;
  }

  @Override
  public TraceSource<Estimated> estimates() {
    return sources.estimates;
  }

  @Override
  public TraceSource<PowerDecision> powerDecisions() {
    return sources.powerDecisions;
  }

  @Override
  public TraceSource<Outage> outages() {
    return sources.outages;
  }

  @Override
  public TraceSource<UplinkSubblock> uplinks() {
    return sources.uplinks;
  }
}
