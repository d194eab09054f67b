package org.hetsim.study.internal.snapshot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hetsim.handover.Procedure;
import org.hetsim.kernel.Kernel;
import org.hetsim.mobility.Point;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.network.internal.NodeView;
import org.hetsim.network.internal.Replication;
import org.hetsim.network.internal.spec.Action;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.random.internal.Keys;
import org.hetsim.study.internal.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * The first replication of one case, thinned to frames. A frame is a run of blocks: it has the
 * state in one subblock of them, and shares over all of them.
 */
final class Scene {
  private static final int MOST_ACTIONS = 100;

  private final NetworkSpec spec;
  private final Kernel kernel;
  private final Replication replication;
  private final List<String> notes;
  private final boolean timed;
  private final int blocks;
  private final Frames frames;
  private final List<NodeTrack> tracks = new ArrayList<>();
  private final List<NodeTrack> smallCells;
  private final EstimateLog estimates;
  private final CrossGainLog crossGains;
  private final HandoverLog handovers;
  private final boolean hasAllCells;

  /** The frame that is sampled next, and where. */
  private int nextFrame;

  private int nextBlock;
  private int nextSubblock;

  /**
   * Builds the replication.
   *
   * @param blocks how many of its blocks to play; 0 for a map of its start, with no time line
   * @param room about how many numbers it may keep
   * @param notes gets what is left out, in words
   */
  Scene(NetworkSpec spec, Kernel kernel, int blocks, int room, List<String> notes) {
    this.spec = spec;
    this.kernel = kernel;
    this.blocks = Math.max(1, blocks);
    this.notes = notes;
    timed = blocks > 0;
    replication = Replication.replay(spec, kernel);
    ShownNodes shown = new ShownNodes(NodeView.of(replication), timed, room, notes);
    hasAllCells = shown.hasAllCells;
    frames = Frames.of(this.blocks, room / shown.valuesPerFrame());
    Map<String, Integer> cells = new HashMap<>();
    for (NodeView node : shown.nodes) {
      tracks.add(new NodeTrack(node, frames.count(), timed, spec.hasHandovers(), cells));
    }
    for (NodeTrack cell : of(Role.MACRO_CELL, Role.SMALL_CELL)) {
      cells.put(cell.node.name(), cells.size());
    }
    smallCells = of(Role.SMALL_CELL);
    List<NodeTrack> users = timed ? of(Role.MACRO_USER, Role.USER) : List.of();
    estimates = new EstimateLog(smallCells, users, room / EstimateLog.ENTRY_VALUES);
    long endMicros = this.blocks * spec.frame().blockMicros();
    handovers = new HandoverLog(users, cells, endMicros, room / HandoverLog.ENTRY_VALUES);
    crossGains =
        new CrossGainLog(
            smallCells, spec.uplink() == null ? List.of() : users, frames.count(), room);
  }

  /** Returns the tracks of some roles, one role after the other. */
  private List<NodeTrack> of(Role... roles) {
    List<NodeTrack> found = new ArrayList<>();
    for (Role role : roles) {
      tracks.stream().filter(track -> track.node.group().role() == role).forEach(found::add);
    }
    return found;
  }

  /** Runs it, and returns its stored form. */
  Object play(BudgetTables budgets) {
    replication.blocks().listen(event -> onBlock(event.block()));
    if (timed) {
      replication.subblocks().listen(event -> onSubblock(event.block(), event.subblock()));
      replication.estimates().listen(estimates::hear);
      replication.handovers().listen(handovers::hear);
    }
    kernel.run();
    if (timed) {
      close(frames.count() - 1);
    }
    if (blocks == spec.blocks()) {
      // Sensing may have ended with the last block.
      estimates.sample(frames.count() - 1);
    }
    return describe(budgets);
  }

  private void onBlock(int block) {
    if (!timed) {
      sample();
    }
    if (!timed || block == blocks) {
      kernel.stop();
      return;
    }
    if (block > 0 && block % frames.stride() == 0) {
      close(block / frames.stride() - 1);
    }
    for (NodeTrack cell : smallCells) {
      cell.count();
    }
  }

  private void onSubblock(int block, int subblock) {
    if (block == nextBlock && subblock == nextSubblock) {
      sample();
    }
  }

  private void sample() {
    for (NodeTrack track : tracks) {
      track.sample(nextFrame);
    }
    estimates.sample(nextFrame);
    crossGains.sample(nextFrame);
    nextFrame++;
    nextBlock = nextFrame < frames.count() ? frames.block(nextFrame) : -1;
    // Users may take turns within a block too, and the first subblock may always be blank.
    nextSubblock = Math.floorMod(Keys.child(-1, nextFrame), spec.frame().subblocks());
  }

  private void close(int frame) {

    for (NodeTrack track : tracks) {
      track.close(frame, frames.length(frame));
    }
  }

  private Object describe(BudgetTables budgets) {
    if (frames.stride() > 1) {
      notes.add(
          "Time is thinned to frames of "
              + frames.stride()
              + " blocks. Places, distances, estimates and powers are those of one subblock in"
              + " each; phases and outage count all of them.");
    }
    if (timed
        && smallCells.stream().anyMatch(cell -> cell.node.channels() > NodeTrack.MOST_CHANNELS)) {
      notes.add("Powers are kept for the first " + NodeTrack.MOST_CHANNELS + " channels only.");
    }

    Map<String, @Nullable Object> scene = Json.object("block_s", spec.frame().seconds(1));
    scene.put("timed", timed);
    scene.put("blocks", blocks);
    scene.put("blocks_per_frame", frames.stride());
    scene.put("frames", IntStream.range(0, frames.count()).mapToObj(frames::block).toList());
    scene.put("wrap_m", wrap());
    scene.put("script", timed ? script() : List.of());
    for (Role role : Role.values()) {
      scene.put(role.section(), of(role).stream().map(NodeTrack::describe).toList());
    }
    scene.put("estimates", estimates.describe(notes));
    scene.put("cross_gains", crossGains.describe(notes));
    scene.put("handovers", handovers.describe(notes));
    Procedure procedure = spec.handover().sample().procedure();
    scene.put("q_out_db", procedure.monitorsLink() ? procedure.outOfSyncDb() : null);
    List<NodeTrack> cells = of(Role.MACRO_CELL, Role.SMALL_CELL);
    scene.putAll(Shading.of(spec, cells, hasAllCells, budgets, notes));
    return scene;
  }

  /** Returns the shift after which the layout repeats, if it wraps around. */
  private double @Nullable [] wrap() {
    double[] shift = null;
    for (Group group : spec.groups()) {
      if (group.placement() instanceof Placement.Grid grid && grid.wrapAround()) {
        Point period = grid.layout().period();
        shift = new double[] {period.xMetres(), period.yMetres()};
      }
    }
    return shift;
  }

  private List<Object> script() {
    List<Object> lines = new ArrayList<>();
    Action before = null;
    for (Action action : spec.script()) {
      boolean repeated =
          before != null
              && before.micros() == action.micros()
              && before.text().equals(action.text());
      before = action;
      if (repeated || action.micros() >= blocks * spec.frame().blockMicros()) {
        continue;
      }
      if (lines.size() == MOST_ACTIONS) {
        notes.add("Only the first " + MOST_ACTIONS + " script events are shown.");
        break;
      }
      lines.add(Json.object("at_s", action.micros() / 1e6, "text", action.text()));
    }
    return lines;
  }
}
