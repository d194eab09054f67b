package org.hetsim.scenario.internal.warnings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.network.internal.link.Link;
import org.hetsim.network.internal.link.Node;
import org.hetsim.network.internal.link.Propagation;
import org.hetsim.network.internal.link.Radio;
import org.hetsim.network.internal.spec.Uplink;

/** Warns of an uplink that is drowned in noise before any interference. */
final class UplinkWarnings {
  /** About where LTE's most robust scheme stops working. */
  private static final double LEAST_SNR_DB = -6;

  /** So many links are looked at in one network, which takes some hundredths of a second. */
  private static final int MOST_LINKS = 20_000;

  private UplinkWarnings() {}

  private record Budget(double snrDb, double powerDbm) {}

  /** Looks at the median user of the first replication's drop, toward its best cell. */
  static void add(Layout layout, Set<String> warnings) {
    Uplink uplink = layout.spec().uplink();
    if (uplink == null) {
      return;
    }
    Propagation world = layout.newWorld();
    List<Radio> cells = layout.cells(world);
    List<Node> users =
        layout.drop().nodes().stream()
            .filter(node -> node.exists() && !node.group().role().isCell())
            .toList();
    List<Budget> budgets = new ArrayList<>();
    int stride = (int) (1 + (long) users.size() * cells.size() / MOST_LINKS);
    for (int u = 0; u < users.size(); u += stride) {
      Radio user = world.user(users.get(u));
      cells.stream()
          .filter(cell -> user.node().group().role().belongsTo(cell.node().group().role()))
          .mapToDouble(cell -> -new Link(cell, user).lastingGainDb())
          .min()
          .ifPresent(
              lossDb -> {
                double powerDbm = uplink.powerDbm(lossDb);
                budgets.add(new Budget(powerDbm - lossDb - uplink.noiseDbm(), powerDbm));
              });
    }
    if (budgets.isEmpty()) {
      return;
    }
    budgets.sort(Comparator.comparingDouble(Budget::snrDb));
    Budget median = budgets.get((budgets.size() - 1) / 2);
    if (median.snrDb() < LEAST_SNR_DB) {
      warnings.add(
          "The uplink is drowned in noise: half of the users or more reach their cell with an SNR of at most %s dB. %s"
              .formatted(
                  Numbers.fixed(median.snrDb(), 1),
                  median.powerDbm() >= uplink.maxPowerDbm()
                      ? "They spread their max_power over the whole channel, so use narrower"
                          + " channels or smaller cells."
                      : "A written p0 is for the whole channel. If it is for a resource block, as"
                          + " in 3GPP's documents, add 'per: resource-block'; otherwise raise the"
                          + " users' power."));
    }
  }
}
