package org.hetsim.scenario.internal;

import org.hetsim.attribute.internal.PluginFailure;
import org.hetsim.kernel.Kernel;
import org.hetsim.kernel.internal.Kernels;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.scenario.internal.warnings.Warnings;

/** Finds what is wrong only when several parts of a network are seen together. */
final class Consistency {
  private Consistency() {}

  static void check(NetworkSpec spec, Nodes nodes, Section root) {
    DropChecks.check(spec, nodes);
    boolean manyMacroCells = spec.groups(Role.MACRO_CELL).stream().mapToLong(Group::size).sum() > 1;
    for (int g = 0; g < spec.groups().size(); g++) {
      Group group = spec.groups().get(g);
      Section node = nodes.sections.get(g);
      if (manyMacroCells && spec.settings(group).anyMatch(Consistency::canRunAway)) {
        node.fault(
            "power_control",
            "macro cells that track the SINR can drive each other's power up without end",
            "Give the cell a max_power.");
      }
      if (spec.controls(group) && spec.settings(group).anyMatch(Consistency::hasNoLimit)) {
        root.fault(
            ControlReader.KEY,
            "it sets the power of " + node.path + ", which has no max_power",
            "Give that group a max_power, or leave it out of the controller's cells.");
      }
    }
    if (root.binding.faultCount == 0) {
      examine(spec, nodes, root);
    }
  }

  /** Makes the first replication's drop, and asks the models. Both need a sound network. */
  private static void examine(NetworkSpec spec, Nodes nodes, Section root) {
    try (Kernel kernel = Kernels.named(Kernels.DEFAULT).get()) {
      Clock clock = new Clock(spec.frame(), spec.seed(), 0, kernel);
      DropChecks.tryDrop(spec, clock, nodes)
          .ifPresent(
              drop ->
                  Warnings.add(
                      spec,
                      root.given(),
                      Kind.PATH_LOSS.usual(),
                      drop,
                      clock,
                      root.binding.warnings));
    } catch (PluginFailure failure) {
      failure.during("the check of the scenario").faults().forEach(root.binding::add);
    }
  }

  private static boolean canRunAway(Settings settings) {
    return settings instanceof Settings.MacroCell cell
        && cell.powerControl().sample().tracksInterference()
        && hasNoLimit(cell);
  }

  private static boolean hasNoLimit(Settings settings) {
    return settings instanceof Settings.Cell cell && Double.isInfinite(cell.maxPowerDbm());
  }
}
