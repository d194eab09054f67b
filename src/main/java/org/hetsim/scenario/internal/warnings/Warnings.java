package org.hetsim.scenario.internal.warnings;

import java.util.Set;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.mobility.internal.TraceMobility;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.drop.Drop;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.scenario.internal.tree.Value;

/** Gathers the warnings of a network that has no fault. */
public final class Warnings {
  private final NetworkSpec spec;
  private final Set<String> warnings;

  private Warnings(NetworkSpec spec, Set<String> warnings) {
    this.spec = spec;
    this.warnings = warnings;
  }

  /**
   * Adds them to a set.
   *
   * @param written the scenario that the network was read from
   * @param usualPathLoss the model's name where the scenario gives none
   * @param drop of the first replication, made with the clock
   */
  public static void add(
      NetworkSpec spec,
      Value.Mapping written,
      String usualPathLoss,
      Drop drop,
      Clock clock,
      Set<String> warnings) {
    Layout layout = new Layout(spec, written, drop, clock);
    Warnings own = new Warnings(spec, warnings);
    SensingWarnings.add(layout, warnings);
    own.warnOfNoMacroUser();
    ModelWarnings.add(spec, written, usualPathLoss, warnings);
    new LinkWarnings(spec, warnings).add();
    new DistanceWarnings(spec, layout, warnings).add();
    new WallWarnings(spec, layout, warnings).add();
    new ServiceWarnings(layout, warnings).add();
    UplinkWarnings.add(layout, warnings);
    own.warnOfUnusedHandover();
    spec.groups().forEach(own::warnOfController);
    spec.groups().forEach(own::warnOfMissedTrace);
  }

  private void warnOfNoMacroUser() {
    if (spec.count(Role.MACRO_CELL) > 0
        && spec.count(Role.MACRO_USER) + spec.count(Role.USER) == 0) {
      warnings.add("There is no macro user, so there is nothing to sense and nobody to protect.");
    }
  }

  private void warnOfUnusedHandover() {
    if (!spec.hasInstantHandover()
        && !spec.anyGroup(
            group ->
                group.settings() instanceof Settings.User user
                    && (user.attach() == Settings.Attach.STRONGEST
                        || (user.attach() == Settings.Attach.HOME
                            && (group.moves() || !spec.script().isEmpty()))))) {
      warnings.add(
          "No user follows the handover rule '%s'. Give users 'attach: strongest'."
              .formatted(spec.handover().name()));
    }
  }

  private void warnOfController(Group group) {
    if (spec.control() == null || spec.settings(group).noneMatch(SensingWarnings::senses)) {
      return;
    }
    if (spec.controls(group)) {
      warnings.add(
          group.path()
              + " is silent while it senses, although the controller uses none of its estimates."
              + " Set its sensing.blocks to 0.");
    } else if (spec.groups(Role.MACRO_CELL).stream().anyMatch(spec::controls)) {
      warnings.add(
          group.path()
              + " senses, but a macro cell under the controller runs no CLPC, so estimates from"
              + " its signal mean nothing.");
    }
  }

  private void warnOfMissedTrace(Group group) {
    if (!(group.mobility() instanceof TraceMobility.Tracks trace)) {
      return;
    }
    String first = Numbers.text(trace.firstSeconds());
    String mend = " Give its mobility 'start: " + first + " s'.";
    if (trace.firstSeconds() >= trace.startSeconds() + spec.frame().seconds(spec.blocks())) {
      warnings.add(
          "The run ends before the trace of %s starts, at %s s.%s"
              .formatted(group.path(), first, mend));
    } else if (trace.lastSeconds() <= trace.startSeconds()
        && trace.firstSeconds() < trace.startSeconds()) {
      warnings.add(
          "The run starts after the trace of %s ends, at %s s.%s"
              .formatted(group.path(), Numbers.text(trace.lastSeconds()), mend));
    }
  }
}
