package org.hetsim.scenario.internal.warnings;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.network.internal.spec.Action;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;

/** Warns where a small cell's sensing or policy does not fit the run or the macro cells. */
final class SensingWarnings {
  /** These take a macro user to bear the interference that CLPC's margin leaves it. */
  private static final Set<String> ASSUME_CLPC =
      Set.of(
          "blind",
          "cell-average",
          "outage-target",
          "worst-case",
          "guard-zone",
          "access-probability",
          "cross-link");

  /** These transmit, and make no use of what sensing finds. */
  private static final Set<String> IGNORE_SENSING =
      Set.of("fixed", "3gpp-home", "foschini-miljanic");

  private final NetworkSpec spec;
  private final String path;
  private final int count;
  private final Set<String> warnings;

  /** The group's settings at the start, and after each change by the script. */
  private final List<Settings.SmallCell> settings;

  private SensingWarnings(NetworkSpec spec, int group, Group view, Set<String> warnings) {
    this.spec = spec;
    this.warnings = warnings;
    path = view.path();
    // A Poisson group's count is only the most that it can have.
    Double mean = view.placement() instanceof Placement.Around around ? around.meanCount() : null;
    count = mean == null ? view.count() : (int) Math.ceil(mean);
    settings = overTime(group, view);
  }

  /** Adds the warnings of each group of small cells, as it is for all and for each member. */
  static void add(Layout layout, Set<String> warnings) {
    NetworkSpec spec = layout.spec();
    List<Group> macros = spec.groups(Role.MACRO_CELL);
    boolean manyMacroCells = macros.stream().mapToLong(Group::size).sum() > 1;
    List<Group> fixed =
        macros.stream()
            .filter(
                group ->
                    group.count() > 0
                        && spec.settings(group).anyMatch(SensingWarnings::hasFixedPower))
            .toList();
    for (int g = 0; g < spec.groups().size(); g++) {
      Group group = spec.groups().get(g);
      if (group.role() != Role.SMALL_CELL || group.count() == 0) {
        continue;
      }
      for (Group view : group.views().toList()) {
        SensingWarnings sensing = new SensingWarnings(spec, g, view, warnings);
        sensing.warnOfDuration();
        if (!layout.gives(group, "sensing")) {
          sensing.warnOfUnusedSensing();
        }
        if (manyMacroCells) {
          sensing.warnOfReceiver();
        }
        fixed.forEach(macro -> sensing.warnOfFixedPower(macro.path()));
      }
    }
  }

  static boolean senses(Settings settings) {
    return settings instanceof Settings.SmallCell cell && cell.cycle().sensingBlocks() > 0;
  }

  private static boolean hasFixedPower(Settings settings) {
    return settings instanceof Settings.MacroCell macro && macro.fixedDbm() != null;
  }

  private List<Settings.SmallCell> overTime(int group, Group view) {
    List<Settings> all = new ArrayList<>(List.of(view.settings()));
    for (Action action : spec.script()) {
      if (action.target().group() == group
          && action.change() instanceof Action.Reconfigure change) {
        all.add(change.settings());
      }
    }
    return all.stream().map(Settings.SmallCell.class::cast).toList();
  }

  private void warnOfDuration() {
    Settings.SmallCell cell = settings.get(0);
    Settings.Cycle cycle = cell.cycle();
    if (cycle.sensingBlocks() == 0) {
      return;
    }
    if (cycle.delayBlocks(0) + cycle.sensingBlocks() > spec.blocks()) {
      warnings.add(
          "The run ends before the sensing of "
              + path
              + " does, so it makes no estimate. Lengthen the duration.");
    } else if (cycle.delayBlocks(count - 1) + cycle.sensingBlocks() > spec.blocks()) {
      warnings.add(
          "The run ends before the last members of "
              + path
              + " have sensed, so they make no estimate. Lengthen the duration, or lower"
              + " stagger_blocks.");
    } else if (cycle.sensingBlocks() == spec.blocks() && !cell.policy().name().equals("silent")) {
      warnings.add(
          "The run ends as the sensing of "
              + path
              + " does, so its policy is never used. Lengthen the duration.");
    }
  }

  private void warnOfUnusedSensing() {
    Settings.SmallCell cell = settings.get(0);
    if (senses(cell)
        && settings.stream().allMatch(any -> IGNORE_SENSING.contains(any.policy().name()))) {
      warnings.add(
          "%s is silent while it senses for %d blocks, which is the default, but its policy '%s' makes no use of that. Set sensing.blocks: 0 for a fair baseline, or write the number if it is meant."
              .formatted(path, cell.cycle().sensingBlocks(), cell.policy().name()));
    }
  }

  private void warnOfReceiver() {
    if (settings.stream().anyMatch(cell -> hearsAllCells(cell) && !cell.receiver().correlates())) {
      warnings.add(
          path
              + " listens to the users of several macro cells, and its receiver cannot tell apart"
              + " those that send at once. Give it 'receiver: {model: correlator, samples:"
              + " 1000}'.");
    }
  }

  private void warnOfFixedPower(String macroPath) {
    for (Settings.SmallCell cell : settings) {
      if (senses(cell) && !cell.estimator().name().equals("exact") && !hearsAllCells(cell)) {
        warnings.add(macroPath + " has a fixed power, so estimates from its signal mean nothing.");
      }
      if (ASSUME_CLPC.contains(cell.policy().name())) {
        warnings.add(
            "The policy '%s' of %s assumes CLPC, but %s has a fixed power, so the outage will not be near its target. Use uplink-guard or oracle, which allow for a fixed power."
                .formatted(cell.policy().name(), path, macroPath));
      }
    }
  }

  private static boolean hearsAllCells(Settings.SmallCell cell) {
    return cell.policy().sample().usesUplink() && cell.policy().sample().decodeSinrDb().isPresent();
  }
}
