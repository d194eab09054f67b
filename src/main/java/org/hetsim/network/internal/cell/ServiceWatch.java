package org.hetsim.network.internal.cell;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.tally.Counts;
import org.hetsim.network.internal.tally.Notice;
import org.hetsim.network.internal.user.User;

/** Notes two ways of serving users that the model allows, but that make its results mislead. */
public final class ServiceWatch {
  /** The share of the run that a user may spend on a silent cell before it is warned of. */
  private static final double SILENT_SHARE = 0.1;

  /** The share of a cell's subblocks that may be taken but empty before it is warned of. */
  private static final double EMPTY_SHARE = 0.05;

  private final Clock clock;
  private final List<Cell> cells;
  private final List<Cell> smallCells;
  private final Map<User, Integer> silentBlocks = new LinkedHashMap<>();

  /** Watches cells of both tiers. */
  public ServiceWatch(Clock clock, List<Cell> cells) {
    this.clock = clock;
    this.cells = cells;
    smallCells = cells.stream().filter(cell -> !cell.isMacro()).toList();
  }

  /** Counts the block for each user that could have chosen another cell than a silent one. */
  public void endBlock() {
    for (int c = 0; clock.isWarm() && c < smallCells.size(); c++) {
      Cell cell = smallCells.get(c);
      List<Connection> connections = cell.channels().get(0).connections();
      if (!connections.isEmpty() && isSilent(cell)) {
        for (Connection connection : connections) {
          if (connection.user().settings().attach() != Settings.Attach.FIXED) {
            silentBlocks.merge(connection.user(), 1, Integer::sum);
          }
        }
      }
    }
  }

  private static boolean isSilent(Cell cell) {
    boolean refused = true;
    for (int c = 0; refused && c < cell.channels().size(); c++) {
      refused = cell.channels().get(c).wasRefused();
    }
    return cell.isOn() && (refused || !cell.rule().mayTransmit());
  }

  /** Notes what it has seen, when the run ends. */
  public void finish(Counts counts) {
    int blocks = clock.endedBlocks();
    silentBlocks.forEach(
        (user, silent) -> {
          if (silent >= SILENT_SHARE * (blocks - clock.warmUpBlocks())) {
            counts.note(Notice.SILENT_CELL, user.node().groupIndex());
          }
        });
    for (Cell cell : cells) {
      double empty = 0;
      for (CellChannel channel : cell.channels()) {
        empty += channel.emptySubblocks();
      }
      double all = (double) blocks * clock.subblocks() * cell.channels().size();
      if (empty > 0.5 * cell.carryingSubblocks() && empty > EMPTY_SHARE * all) {
        counts.note(Notice.MOSTLY_EMPTY, cell.node().groupIndex());
      }
    }
  }
}
