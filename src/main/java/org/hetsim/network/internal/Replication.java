package org.hetsim.network.internal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.hetsim.kernel.Scheduler;
import org.hetsim.network.Network;
import org.hetsim.network.TraceSource;
import org.hetsim.network.internal.spec.Action;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Target;
import org.hetsim.network.internal.tally.Counts;
import org.hetsim.network.internal.tally.Metric;
import org.jspecify.annotations.Nullable;

/**
 * One run of the network: the script, block and subblock events. The fourth event, the end of a
 * sensing phase, is each {@link SmallCell}'s own.
 *
 * <p>In a block, nodes move, each {@link Downlink} picks a {@link MacroUser}, and each {@link
 * InterferenceManager} sets its powers. In a subblock, each {@link Carrier} runs CLPC, and users
 * and sensing receivers take in what arrives over each {@link Link}.
 */
public final class Replication implements Network {
  final Context context;
  final Drop drop;

  private final Carrier[] carriers;
  private final Scheduler.Event scriptEvent;
  private final Scheduler.Event blockEvent;
  private final Scheduler.Event subblockEvent;
  private final Runnable endBlock = this::endBlock;
  private final Sources.Source<Subblock> subblocks;
  private final long subblockMicros;
  private List<Node> mobile = List.of();
  private @Nullable Carrier firstInUse;
  private boolean scripted = true;
  private int nextAction;
  private int subblock;

  /**
   * Builds a replication and schedules its first events. Histograms and notices add to {@code
   * counts}.
   */
  public Replication(NetworkSpec spec, int replication, Scheduler scheduler, Counts counts) {
    context = new Context(spec, replication, scheduler, counts);
    drop = new Drop(context);
    context.guarded(drop::populate);
    carriers = carriers(drop);
    subblocks = context.sources.subblocks;
    subblockMicros = spec.frame().subblockMicros();
    Runnable block = this::onBlock;
    scriptEvent =
        scheduler.event("script", Context.SCRIPT_RANK, () -> context.guarded(this::onScript));
    blockEvent = scheduler.event("block", Context.BLOCK_RANK, () -> context.guarded(block));
    subblockEvent = scheduler.event("subblock", Context.SUBBLOCK_RANK, this::onSubblock);
    scheduleScript();
    blockEvent.schedule(0);
  }

  private static Carrier[] carriers(Drop drop) {
    Map<Long, List<Downlink>> downlinks = new TreeMap<>();
    Map<Long, List<SmallChannel>> smallChannels = new HashMap<>();
    for (MacroCell cell : drop.macroCells) {
      for (Downlink downlink : cell.downlinks) {
        downlinks.computeIfAbsent(frequency(downlink), key -> new ArrayList<>()).add(downlink);
      }
    }
    for (SmallCell cell : drop.smallCells) {
      for (SmallChannel small : cell.channels) {
        smallChannels
            .computeIfAbsent(frequency(small.downlink), key -> new ArrayList<>())
            .add(small);
      }
    }
    List<Carrier> carriers = new ArrayList<>();
    downlinks.forEach(
        (key, on) ->
            carriers.add(
                new Carrier(on.get(0).channel, on, smallChannels.getOrDefault(key, List.of()))));
    return carriers.toArray(new Carrier[0]);
  }

  private static long frequency(Downlink downlink) {
    return (long) downlink.cell.band << 32 | downlink.channel;
  }

  private void scheduleScript() {
    List<Action> script = context.spec.script();
    if (nextAction < script.size()) {
      scriptEvent.schedule(script.get(nextAction).micros() - context.nowMicros());
    }
  }

  private void onScript() {
    context.events++;
    Action action = context.spec.script().get(nextAction++);
    for (Node node : drop.members(action.target())) {
      node.apply(action.change(), action.micros() / 1e6);
    }
    scripted = true;
    scheduleScript();
  }

  private void onBlock() {
    context.events++;
    context.blockSeconds = context.spec.frame().seconds(++context.block);
    if (scripted || !mobile.isEmpty()) {
      moveNodes();
    }
    for (int i = 0; i < drop.smallCells.size(); i++) {
      drop.smallCells.get(i).startBlock();
    }
    firstInUse = null;
    Carrier last = null;
    for (Carrier carrier : carriers) {
      if (carrier.startBlock()) {
        carrier.next = null;
        if (last == null) {
          firstInUse = carrier;
        } else {
          last.next = carrier;
        }
        last = carrier;
      }
    }
    subblock = 0;
    subblockEvent.schedule(0);

    if (context.sources.blocks.heard) {
      context.sources.blocks.emit(new Block(context.nowMicros(), context.block));
    }
  }

  private void moveNodes() {
    List<Node> changing = scripted ? drop.nodes : mobile;
    boolean cellsChanged = false;
    for (Node node : changing) {
      cellsChanged |= node.advance() && node instanceof MacroCell;
    }
    for (Node node : cellsChanged ? drop.nodes : changing) {
      if (node instanceof MacroUser user) {
        Association.update(user, drop.macroCells);
      }
    }
    if (scripted) {
      mobile = new ArrayList<>(drop.nodes);
      mobile.removeIf(node -> !node.isMobile());
      scripted = false;
    }
  }

  private void onSubblock() {
    for (Carrier carrier = firstInUse; carrier != null; carrier = carrier.next) {
      carrier.subblock(subblock);
    }
    if (subblocks.heard) {
      subblocks.emit(new Subblock(context.nowMicros(), context.block, subblock));
    }
    if (++subblock < context.subblocks) {
      subblockEvent.schedule(subblockMicros);
    } else {
      context.guarded(endBlock);
    }
  }

  private void endBlock() {
    context.events += subblock;
    for (Carrier carrier = firstInUse; carrier != null; carrier = carrier.next) {
      carrier.endBlock();
    }
    if (context.block + 1 < context.spec.blocks()) {
      blockEvent.schedule(subblockMicros);
    } else {
      drop.nodes.forEach(Node::finish);
    }
  }

  /**
   * Writes the numerator and denominator of each metric of each node, in the order of the groups.
   */
  public void writeSums(ByteBuffer out) {
    for (Node node : drop.nodes) {
      node.report(
          (metric, numerator, denominator) ->
              out.putDouble(numerator).putDouble((double) denominator));
    }
  }

  /** Returns how many events have fired. */
  public long events() {
    return context.events;
  }

  /** Returns how many times a link has carried a subblock on a channel. */
  public long linkSubblocks() {
    return context.linkBlocks * context.subblocks;
  }

  @Override
  public OptionalDouble metric(String node, String metric) {
    List<Group> groups = context.spec.groups();
    Target target =
        Target.find(groups, node)
            .orElseThrow(() -> new IllegalArgumentException("no node '" + node + "'"));
    Role role = groups.get(target.group()).role();
    Metric wanted =
        Metric.find(role, metric)
            .orElseThrow(
                () ->
                    new IllegalArgumentException("'" + node + "' has no metric '" + metric + "'"));
    double[] sums = new double[2];
    for (Node member : drop.members(target)) {
      member.report(
          (reported, numerator, denominator) -> {
            if (reported == wanted) {
              sums[0] += numerator;
              sums[1] += (double) denominator;
            }
          });
    }
    return sums[1] > 0 ? OptionalDouble.of(sums[0] / sums[1]) : OptionalDouble.empty();
  }

  @Override
  public TraceSource<Block> blocks() {
    return context.sources.blocks;
  }

  @Override
  public TraceSource<Subblock> subblocks() {
    return context.sources.subblocks;
  }

  @Override
  public TraceSource<Measurement> measurements() {
    return context.sources.measurements;
  }

  @Override
  public TraceSource<Estimated> estimates() {
    return context.sources.estimates;
  }

  @Override
  public TraceSource<PowerDecision> powerDecisions() {
    return context.sources.powerDecisions;
  }

  @Override
  public TraceSource<Outage> outages() {
    return context.sources.outages;
  }
}
