package org.hetsim.study.internal.snapshot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hetsim.kernel.Kernel;
import org.hetsim.mobility.Point;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.network.internal.NodeView;
import org.hetsim.network.internal.Replication;
import org.hetsim.network.internal.spec.Action;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.tally.Counts;
import org.hetsim.random.internal.Keys;
import org.hetsim.study.internal.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * The first replication of one case, thinned to frames. A frame is a run of blocks: it has the
 * state in one of them, and shares over all of them.
 */
final class Scene {
  private static final int MOST_NODES_OF_A_KIND = 400;
  private static final int FEWEST_FRAMES = 16;
  private static final int MOST_FRAMES = 400;
  private static final int MOST_ACTIONS = 100;

  private final NetworkSpec spec;
  private final Kernel kernel;
  private final Replication replication;
  private final List<String> notes;
  private final int blocks;
  private final int stride;
  private final int frames;
  private final long values;
  private final Map<Role, List<NodeTrack>> byRole = new EnumMap<>(Role.class);
  private final List<NodeTrack> tracks = new ArrayList<>();
  private final Map<String, Integer> macroCells = new HashMap<>();
  private final EstimateLog estimates;
  private boolean hasAllCells = true;

  /**
   * Builds the replication.
   *
   * @param blocks how many of its blocks to play
   * @param room about how many numbers it may keep
   * @param notes gets what is left out, in words
   */
  Scene(NetworkSpec spec, Kernel kernel, int blocks, int room, List<String> notes) {
    this.spec = spec;
    this.kernel = kernel;
    this.blocks = blocks;
    this.notes = notes;
    replication = new Replication(spec, 0, kernel, new Counts());
    List<NodeView> all = NodeView.of(replication);
    List<NodeView> kept = new ArrayList<>();
    for (Role role : Role.values()) {
      kept.addAll(keep(all, role));
      byRole.put(role, new ArrayList<>());
    }
    int perFrame = 1 + kept.stream().mapToInt(NodeTrack::valuesPerFrame).sum();
    stride = stride(Math.max(FEWEST_FRAMES, Math.min(MOST_FRAMES, room / perFrame)));
    frames = (blocks - 1) / stride + 1;
    values = (long) frames * perFrame + (long) kept.size() * NodeTrack.FIXED_VALUES;
    for (NodeView node : kept) {
      NodeTrack track = new NodeTrack(node, frames);
      tracks.add(track);
      of(node.group().role()).add(track);
    }
    of(Role.MACRO_CELL).forEach(cell -> macroCells.put(cell.node.name(), macroCells.size()));
    estimates =
        new EstimateLog(of(Role.SMALL_CELL), of(Role.MACRO_USER), room / EstimateLog.ENTRY_VALUES);
  }

  /** Returns how many numbers its nodes keep at most. */
  long values() {
    return values;
  }

  private List<NodeTrack> of(Role role) {
    return Objects.requireNonNull(byRole.get(role));
  }

  private List<NodeView> keep(List<NodeView> all, Role role) {
    List<NodeView> nodes = all.stream().filter(node -> node.group().role() == role).toList();
    if (nodes.size() <= MOST_NODES_OF_A_KIND) {
      return nodes;
    }
    hasAllCells &= role != Role.MACRO_CELL && role != Role.SMALL_CELL;
    notes.add(
        "Of "
            + nodes.size()
            + " "
            + role.section().replace('_', ' ')
            + ", only the "
            + MOST_NODES_OF_A_KIND
            + " that start nearest to the first macro cell are shown.");
    Point centre = all.get(0).position();
    return nodes.stream()
        .sorted(Comparator.comparingDouble(node -> node.position().distanceMetres(centre)))
        .limit(MOST_NODES_OF_A_KIND)
        .toList();
  }

  /** Returns a round number of blocks for a frame, so that frames tend to end where phases do. */
  private int stride(int mostFrames) {
    int least = (blocks - 1) / mostFrames + 1;
    for (int decade = 1; ; decade *= 10) {
      for (int digit : new int[] {1, 2, 5}) {
        if (digit * decade >= least) {
          return digit * decade;
        }
      }
    }
  }

  /**
   * Returns the block that stands for a frame. Its place in the frame is scrambled, as a regular
   * one would keep meeting the same one of the users who take turns.
   */
  private int sampled(int frame) {
    if (frame == frames - 1) {
      return blocks - 1;
    }
    return frame * stride + (frame == 0 ? 0 : Math.floorMod(Keys.child(stride, frame), stride));
  }

  /** Runs it, and returns its stored form. */
  Object play() {
    Map<String, NodeTrack> users = new HashMap<>();
    of(Role.MACRO_USER).forEach(user -> users.put(user.node.name(), user));
    replication.blocks().listen(event -> onBlock(event.block()));
    replication.estimates().listen(estimates::hear);
    replication
        .outages()
        .listen(
            event -> {
              NodeTrack user = users.get(event.macroUser());
              if (user != null) {
                user.outages++;
              }
            });
    kernel.run();
    close(frames - 1);
    // Sensing may have ended with the last block.
    estimates.sample(frames - 1);
    return describe();
  }

  private void onBlock(int block) {
    if (block == blocks) {
      kernel.stop();
      return;
    }
    int frame = block / stride;
    if (frame > 0 && block % stride == 0) {
      close(frame - 1);
    }
    for (NodeTrack track : tracks) {
      track.count();
    }
    if (block == sampled(frame)) {
      tracks.forEach(track -> track.sample(frame, this::cellOf));
      estimates.sample(frame);
    }
  }

  private void close(int frame) {
    int length = Math.min(stride, blocks - frame * stride);
    for (NodeTrack track : tracks) {
      track.close(frame, length, spec.frame().subblocks());
    }
  }

  private double cellOf(NodeView node) {
    Integer index = macroCells.get(node.macroCell());
    return index == null ? Double.NaN : index;
  }

  private Object describe() {
    if (stride > 1) {
      notes.add(
          "Time is thinned to frames of "
              + stride
              + " blocks. Places, distances, estimates and powers are those of one block in each;"
              + " phases and outage count all of its blocks.");
    }
    if (of(Role.SMALL_CELL).stream().anyMatch(c -> c.node.channels() > NodeTrack.MOST_CHANNELS)) {
      notes.add("Powers are kept for the first " + NodeTrack.MOST_CHANNELS + " channels only.");
    }
    List<Integer> samples = new ArrayList<>();
    for (int frame = 0; frame < frames; frame++) {
      samples.add(sampled(frame));
    }
    Map<String, @Nullable Object> scene = Json.object("block_s", spec.frame().seconds(1));
    scene.put("blocks", blocks);
    scene.put("blocks_per_frame", stride);
    scene.put("frames", samples);
    scene.put("wrap_m", wrap());
    scene.put("script", script());
    byRole.forEach(
        (role, nodes) ->
            scene.put(
                role.section(), nodes.stream().map(node -> node.describe(this::cellOf)).toList()));
    scene.put("estimates", estimates.describe(notes));
    scene.put("interference", interference());
    return scene;
  }

  private @Nullable Object interference() {
    List<NodeTrack> cells = of(Role.SMALL_CELL);
    if (cells.stream().noneMatch(NodeTrack::radiates)) {
      return null;
    }
    if (!hasAllCells) {
      notes.add("There is no heat map, as it would miss the cells that are not shown.");
      return null;
    }
    return InterferenceTables.of(
        spec, cells.stream().map(cell -> cell.node.group()).toList(), notes);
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
