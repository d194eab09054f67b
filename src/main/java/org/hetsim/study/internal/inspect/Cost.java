package org.hetsim.study.internal.inspect;

import org.hetsim.mobility.internal.Placement;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.tally.Histogram;
import org.hetsim.study.internal.store.Outline;

/**
 * What one replication of a network takes at most, worked out without building it.
 *
 * @param linkSubblocks how many times a link carries a subblock on a channel
 * @param traceRows in {@code trace.csv}
 * @param resultBytes in the store
 */
public record Cost(
    double subblocks,
    double linkSubblocks,
    double traceRows,
    double heapBytes,
    double resultBytes) {
  private static final double UNIT_LINK_SUBBLOCKS = 4e6;
  private static final double UNIT_BYTES = 1 << 20;
  private static final int UNIT_REPLICATIONS = 500;

  /** Object sizes on a 64-bit JVM, rounded up. */
  private static final int LINK_BYTES = 170;

  private static final int NODE_BYTES = 1200;
  private static final int GROUP_BYTES = 3 * 8 * Histogram.BINS;

  /** Estimates a network's cost. */
  public static Cost of(NetworkSpec spec) {
    double macroCells = (double) spec.count(Role.MACRO_CELL);
    double macroUsers = (double) spec.count(Role.MACRO_USER);
    double smallCells = (double) spec.count(Role.SMALL_CELL);
    double smallUsers = (double) spec.count(Role.SMALL_USER);
    int channels = 1;
    int reuse = 7;
    for (Group group : spec.groups(Role.MACRO_CELL)) {
      channels = Math.max(channels, ((Settings.MacroCell) group.settings()).channels());
      reuse =
          Math.min(
              reuse, group.placement() instanceof Placement.Grid grid ? grid.layout().reuse() : 1);
    }
    int subblocks = spec.frame().subblocks();
    double windows = 0;
    double longest = 0;
    for (Group group : spec.groups(Role.SMALL_CELL)) {
      Settings.SmallCell cell = (Settings.SmallCell) group.settings();
      double bytes = 8.0 * subblocks * Math.min(spec.blocks(), cell.cycle().sensingBlocks());
      boolean pilot = cell.estimator().name().equals("pilot");
      windows += group.count() * Math.min(channels, macroUsers) * bytes * (pilot ? 2.5 : 1.25);
      // An estimator works on copies of one window.
      longest = Math.max(longest, bytes * (pilot ? 2 : 1));
    }
    double cells = macroCells + smallCells;
    double heard = Math.max(1, cells / reuse);
    double receptions = Math.min(macroUsers, macroCells * channels) + smallCells * channels;
    double receivers = macroUsers + smallCells + smallUsers;
    double links = receivers * heard;
    double resultBytes = 8.0 * Outline.Case.of(spec).width();
    double heapBytes =
        receivers * cells * 4
            + links * LINK_BYTES
            + cells * channels * (400 + 5 * 8.0 * subblocks)
            + receptions * Math.ceil(macroCells / reuse) * (24 + 8.0 * subblocks)
            + (receivers + macroCells) * NODE_BYTES
            + (double) spec.groups().size() * GROUP_BYTES
            + windows
            + longest
            + 3 * Math.max(resultBytes, UNIT_BYTES);
    double all = (double) spec.blocks() * subblocks;
    return new Cost(
        all,
        all * Math.max(1, receptions) * heard,
        all * (receptions + Math.min(smallUsers, smallCells) * channels),
        heapBytes,
        resultBytes);
  }

  /** Returns how many replications make a unit: about a tenth of a second's work. */
  public int unitSize() {
    double size = Math.min(UNIT_LINK_SUBBLOCKS / linkSubblocks, UNIT_BYTES / resultBytes);
    return (int) Math.max(1, Math.min(UNIT_REPLICATIONS, size));
  }
}
