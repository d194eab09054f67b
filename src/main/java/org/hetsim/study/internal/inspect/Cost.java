package org.hetsim.study.internal.inspect;

import org.hetsim.channel.internal.Multipath;
import org.hetsim.channel.internal.NoFading;
import org.hetsim.channel.internal.RayleighFading;
import org.hetsim.lte.internal.LinkLayer;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.mobility.internal.Stationary;
import org.hetsim.network.internal.spec.Channel;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.tally.Histogram;
import org.hetsim.study.internal.store.Case;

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
  private static final int LINK_BYTES = 168;

  private static final int CELL_BYTES = 12;
  private static final int HEARD_BYTES = 24;
  private static final int CONNECTION_BYTES = 700;

  /** For the level of one cell in a handover rule's filter. */
  private static final int LEVEL_BYTES = 20;

  private static final int NODE_BYTES = 1200;
  private static final int GROUP_BYTES = 4 * 8 * Histogram.BINS;

  /** Estimates a network's cost. */
  public static Cost of(NetworkSpec spec) {
    double macroCells = cells(spec, Role.MACRO_CELL);
    double smallCells = cells(spec, Role.SMALL_CELL);
    double macroUsers = (double) (spec.count(Role.MACRO_USER) + spec.count(Role.USER));
    double smallUsers = (double) (spec.count(Role.SMALL_USER) + spec.count(Role.USER));
    int channels = 1;
    int reuse = 7;
    for (Group group : spec.groups(Role.MACRO_CELL)) {
      channels = Math.max(channels, ((Settings.MacroCell) group.settings()).channels());
      reuse =
          Math.min(
              reuse, group.placement() instanceof Placement.Grid grid ? grid.layout().reuse() : 1);
    }
    int subblocks = spec.frame().subblocks();
    double sensing = 0;
    for (Group group : spec.groups(Role.SMALL_CELL)) {
      boolean listens =
          group
              .views()
              .map(view -> (Settings.SmallCell) view.settings())
              .anyMatch(
                  cell -> cell.cycle().sensingBlocks() > 0 || cell.policy().sample().usesUplink());
      sensing += listens ? group.size() : 0;
    }
    double cells = macroCells + smallCells;
    double heard = Math.max(1, cells / reuse);
    double users = macroUsers + (double) spec.count(Role.SMALL_USER);
    boolean anyChannel =
        spec.groups(Role.MACRO_CELL).stream()
            .flatMap(Group::views)
            .anyMatch(cell -> ((Settings.MacroCell) cell.settings()).anyChannel());
    double served =
        Math.min(macroUsers * (anyChannel ? channels : 1), macroCells * channels)
            + Math.min(smallUsers, smallCells) * channels;
    double receptions = Math.min(served, users * channels) * (spec.uplink() == null ? 1 : 2);
    double receivers = users + sensing;
    double connections =
        Math.max(macroUsers, anyChannel ? (double) spec.count(Role.MACRO_USER) * channels : 0)
            + (smallUsers + sensing) * channels;
    double resultBytes = 8.0 * Case.of(spec).width();
    double uplinkBytes =
        spec.uplink() == null
            ? 0
            : connections * (CONNECTION_BYTES + 2 * 8.0 * subblocks)
                + cells * channels * heard * HEARD_BYTES;
    double heapBytes =
        receivers * (cells * CELL_BYTES + heard * LINK_BYTES)
            + choosers(spec) * ((cells - heard) * LINK_BYTES + cells * LEVEL_BYTES)
            + connections * (CONNECTION_BYTES + 6 * 8.0 * subblocks + heard * HEARD_BYTES)
            + (connections + cells * channels) * rowBytes(spec, heard)
            + cells * channels * (CONNECTION_BYTES + 7 * 8.0 * subblocks)
            + uplinkBytes
            + (users + cells) * NODE_BYTES
            + (double) spec.groups().size() * GROUP_BYTES
            + new SensingMemory(spec, channels, Math.max(1, macroCells / reuse), macroUsers).bytes()
            + 3 * Math.max(resultBytes, UNIT_BYTES);
    double all = (double) spec.blocks() * subblocks;
    double listening =
        Math.min(
            sensing * channels,
            smallCells * channels - Math.min(smallUsers, smallCells) * channels);
    return new Cost(
        all,
        all * Math.max(1, receptions + listening + reports(spec) * channels) * heard,
        all * (connections + receptions - served + smallCells * channels),
        heapBytes,
        resultBytes);
  }

  private static double cells(NetworkSpec spec, Role role) {
    return spec.groups(role).stream().mapToDouble(Group::size).sum();
  }

  /** Returns how many users measure their channels for a CQI report in an average subblock. */
  private static double reports(NetworkSpec spec) {
    double reports = 0;
    for (Group group : spec.groups()) {
      if (group.settings() instanceof Settings.User user
          && user.link() instanceof LinkLayer.Lte lte) {
        reports +=
            group.count() * Math.min(1, spec.frame().subblockSeconds() / lte.reportEverySeconds());
      }
    }
    return reports;
  }

  /** Returns how many users may weigh up all cells, and so keep links to those of other bands. */
  private static double choosers(NetworkSpec spec) {
    double users = 0;
    for (Group group : spec.groups()) {
      users +=
          !group.role().isCell() && group.views().anyMatch(view -> chooses(view, spec))
              ? group.count()
              : 0;
    }
    return users;
  }

  private static boolean chooses(Group group, NetworkSpec spec) {
    Settings.Attach attach = ((Settings.User) group.settings()).attach();
    boolean settled = group.mobility() instanceof Stationary && spec.script().isEmpty();
    return attach == Settings.Attach.STRONGEST || (attach == Settings.Attach.HOME && !settled);
  }

  /** Fading that comes a block at a time keeps a row for each interferer of each receiver. */
  private static double rowBytes(NetworkSpec spec, double heard) {
    Channel channel = spec.channel();
    boolean rows =
        channel.all().stream()
            .anyMatch(
                links ->
                    !(links.fading() instanceof RayleighFading
                        || links.fading() instanceof NoFading
                        || links.fading() instanceof Multipath));
    return rows ? heard * (40 + 8.0 * spec.frame().subblocks()) : 0;
  }

  /** Returns how many replications make a unit: about a tenth of a second's work. */
  public int unitSize() {
    double size = Math.min(UNIT_LINK_SUBBLOCKS / linkSubblocks, UNIT_BYTES / resultBytes);
    return (int) Math.max(1, Math.min(UNIT_REPLICATIONS, size));
  }
}
