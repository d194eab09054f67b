package org.hetsim.study.internal.snapshot;

import java.util.List;
import java.util.stream.Stream;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.scenario.internal.Design;
import org.hetsim.study.internal.inspect.Cost;

/**
 * Which first replications are played again, and how far, so that they add little to a run. Times
 * are estimated and never measured, since the same study must always give the same report.
 */
final class ReplayPlan {
  private static final double FREE_SECONDS = 0.07;
  private static final double SHARE_OF_STUDY = 0.03;

  /** Rough costs on one core. Beyond the free time only their ratios matter. */
  private static final double LINK_SUBBLOCK_SECONDS = 4e-9;

  private static final double RECEPTION_SECONDS = 30e-9;
  private static final double NEW_LINK_SECONDS = 150e-9;
  private static final double VALUE_SECONDS = 0.5e-6;

  /** For all cases together. */
  private static final int MOST_VALUES = 240_000;

  /** A time line should go on for this long after the first sensing. */
  private static final int FEWEST_BLOCKS = 20;

  private final boolean timed;
  private final double seconds;
  private List<Integer> cases;

  /** Plans for some or all of a study's cases that are shown in detail. */
  ReplayPlan(Design design, List<Integer> shown) {
    double study = 0;
    for (NetworkSpec spec : design.cases()) {
      study += seconds(spec, spec.blocks()) * design.replications();
    }
    seconds = Math.max(FREE_SECONDS, SHARE_OF_STUDY * study);
    boolean changes = false;
    for (int caseIndex : shown) {
      changes |= changes(design.cases().get(caseIndex));
    }
    timed = changes;
    cases = shown;
    while (cases.size() > 1 && !fits(design)) {
      cases = Snapshot.cases(design.variants().size(), design.sweep().points(), cases.size() - 1);
    }
  }

  private boolean fits(Design design) {
    for (int caseIndex : cases) {
      if (blocks(design.cases().get(caseIndex)) < (timed ? 1 : 0)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a case is played. */
  boolean has(int caseIndex) {
    return cases.contains(caseIndex);
  }

  /** Returns whether the study has a time line. Without one, the start of a run shows it all. */
  boolean isTimed() {
    return timed;
  }

  /**
   * Returns how many whole blocks of a case to play: 0 if the time would not reach past the first
   * sensing, and −1 if not even for the drop.
   */
  int blocks(NetworkSpec spec) {
    double setUp = seconds(spec, 0);
    double share = (seconds / cases.size() - setUp) / (seconds(spec, spec.blocks()) - setUp);
    if (share < 0) {
      return -1;
    }
    long sensing = smallCells(spec).mapToLong(cell -> cell.cycle().sensingBlocks()).max().orElse(0);
    int blocks = (int) (Math.min(1, share) * spec.blocks());
    return timed && blocks >= Math.min(spec.blocks(), sensing + FEWEST_BLOCKS) ? blocks : 0;
  }

  /** Returns about how many numbers a case may keep. */
  int room() {
    return (int) Math.min(MOST_VALUES, seconds / VALUE_SECONDS) / cases.size();
  }

  private static double seconds(NetworkSpec spec, int blocks) {
    double cells = 0;
    double users = 0;
    double moving = 0;
    boolean cellsMove = false;
    for (Group group : spec.groups()) {
      boolean cell = group.role().isCell();
      cells += cell ? (double) group.size() : 0;
      users += cell ? 0 : group.count();
      moving += !cell && group.moves() ? group.count() : 0;
      cellsMove |= cell && group.moves();
    }
    Cost cost = Cost.of(spec);
    double whole =
        cost.linkSubblocks() * LINK_SUBBLOCK_SECONDS
            + cost.traceRows() * RECEPTION_SECONDS
            + cells * (cellsMove ? users : moving) * spec.blocks() * NEW_LINK_SECONDS;
    // A node takes as long to make and to describe as some tens of links.
    return (cells * users + 30 * (cells + users)) * NEW_LINK_SECONDS
        + whole * blocks / spec.blocks();
  }

  /** Returns whether users can change cells, or small cells have phases or choose their powers. */
  private static boolean changes(NetworkSpec spec) {
    return spec.hasHandovers()
        || (spec.count(Role.SMALL_CELL) > 0 && InterferenceTables.hold(spec))
        || smallCells(spec)
            .anyMatch(
                cell ->
                    cell.cycle().sensingBlocks() > 0
                        || !List.of("fixed", "silent").contains(cell.policy().name()));
  }

  /** Returns the settings that any small cell starts with. */
  private static Stream<Settings.SmallCell> smallCells(NetworkSpec spec) {
    return spec.groups(Role.SMALL_CELL).stream()
        .filter(group -> group.count() > 0)
        .flatMap(Group::views)
        .map(view -> (Settings.SmallCell) view.settings());
  }
}
