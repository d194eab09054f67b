package org.hetsim.network.internal;

import org.hetsim.attribute.internal.Numbers;
import org.hetsim.attribute.internal.PluginFailure;
import org.hetsim.kernel.Scheduler;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.mobility.internal.Plane;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.tally.Counts;
import org.hetsim.random.RandomStream;
import org.hetsim.random.internal.Keys;

/** What all entities of one replication share. */
final class Context {
  /** The order of events at one instant. */
  static final int SCRIPT_RANK = 0;

  static final int END_OF_SENSING_RANK = 1;
  static final int BLOCK_RANK = 2;
  static final int SUBBLOCK_RANK = 3;

  final NetworkSpec spec;
  final int replication;
  final Scheduler scheduler;
  final Counts counts;
  final Sources sources = new Sources();
  final int subblocks;
  final double subblockSeconds;
  final Plane plane;
  final int cells;

  /** Whoever draws moves this to its own key and block first. */
  final RandomStream random = RandomStream.of(0);

  /** Room for one link's fading in one block. */
  final double[] scratch;

  int block = -1;
  double blockSeconds;
  long events;
  long linkBlocks;

  private final long key;
  private final long startMicros;

  Context(NetworkSpec spec, int replication, Scheduler scheduler, Counts counts) {
    this.spec = spec;
    this.replication = replication;
    this.scheduler = scheduler;
    this.counts = counts;
    key = Keys.replication(spec.seed(), replication);
    startMicros = scheduler.nowMicros();
    subblocks = spec.frame().subblocks();
    subblockSeconds = spec.frame().subblockSeconds();
    scratch = new double[subblocks];
    Plane ground = Plane.OPEN;
    int transmitters = 0;
    for (Group group : spec.groups()) {
      if (group.placement() instanceof Placement.Grid grid && grid.wrapAround()) {
        ground = grid.layout().wrapped();
      }
      transmitters +=
          group.settings() instanceof Settings.MacroCell
                  || group.settings() instanceof Settings.SmallCell
              ? group.count()
              : 0;
    }
    plane = ground;
    cells = transmitters;
  }

  /** Returns the key of a name in this replication. */
  long key(String name) {
    return Keys.child(key, Keys.of(name));
  }

  long nowMicros() {
    return scheduler.nowMicros() - startMicros;
  }

  /** Runs code that may call a plugin, and adds the replication and time to a plugin's failure. */
  void guarded(Runnable action) {
    try {
      action.run();
    } catch (PluginFailure failure) {
      throw failure.during(
          "replication " + replication + " at " + Numbers.text(nowMicros() / 1e6) + " s");
    }
  }
}
