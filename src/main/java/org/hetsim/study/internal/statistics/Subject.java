package org.hetsim.study.internal.statistics;

import java.util.Set;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.study.Result;
import org.hetsim.study.internal.store.Members;
import org.hetsim.study.internal.store.Outline;

/** What a study is about, and so which of its results say anything. */
final class Subject {
  private static final Set<String> DETAILS =
      Set.of("interval_low", "interval_high", "outage_added");
  private static final Set<String> ONLY_IF_SEEN =
      Set.of(
          "macro_power_limited",
          "files_cut_off",
          "weak_estimates",
          "handovers",
          "handover_failures",
          "ping_pongs",
          "link_failures",
          "asleep",
          "blocks_lost");
  private static final Set<String> OF_NETWORKS =
      Set.of("coupling_loss", "geometry_sir", "geometry_sinr");

  /** Whether it is about a network's users, and not about sensing and sharing. */
  final boolean ofUsers;

  /** Whether small cells share the channels of users that are not theirs, with a target or none. */
  final boolean shared;

  private final Outline outline;
  private final Judge judge;
  private final Rows rows;

  Subject(Outline outline, Judge judge, Rows rows) {
    this.outline = outline;
    this.judge = judge;
    this.rows = rows;
    shared = rows.of(judge.metric()).anyMatch(this::isProtected);
    // Whatever the macro users' traffic, an underlay asks what its guests gain, and at what cost.
    boolean underlay = shared && rows.of("throughput").anyMatch(this::isOfSmallUser);
    boolean judged = rows.of(judge.metric()).anyMatch(row -> judge.rule(row).isPresent());
    ofUsers =
        rows.of("sinr").anyMatch(this::choosesItsTier)
            || rows.of("bitrate").anyMatch(this::choosesItsTier)
            || (rows.has("file_bitrate") && !underlay)
            || (rows.has("bitrate") && !rows.has("estimation_error") && !judged && !underlay);
  }

  /** Returns false for a row that is empty, repeats another, or could not have been otherwise. */
  boolean saysSomething(Result row) {
    if (row.mean().isEmpty() || DETAILS.contains(row.metric()) || !rows.meansSomething(row)) {
      return false;
    }
    double value = row.mean().getAsDouble();
    if (ONLY_IF_SEEN.contains(row.metric())) {
      return value > 0;
    }
    if (OF_NETWORKS.contains(row.metric())) {
      return ofUsers;
    }
    return switch (row.metric()) {
      case "on_small_cell" -> choosesItsTier(row) && hasBothTiers(row);
      case "utilisation" -> ofUsers && value < 1;
      case "access" -> value < 1 && (value > 0 || rows.has("power"));
      case "macro_power", "power" -> !ofUsers || !row.ciLow().equals(row.ciHigh());
      case "outage_caused" -> !ofUsers || isProtected(row);
      case "outage_alone" -> !ofUsers && !repeats(row, "outage");
      case "outage_shared" -> !ofUsers && !repeats(row, "outage") && !repeats(row, "outage_caused");
      default -> true;
    };
  }

  private boolean repeats(Result row, String metric) {
    return rows.of(outline.caseIndex(row), metric).stream()
        .anyMatch(other -> other.node().equals(row.node()) && other.mean().equals(row.mean()));
  }

  private boolean hasBothTiers(Result row) {
    return outline.caseOf(row).groups().stream()
            .filter(group -> group.role().isCell() && group.count() > 0)
            .map(Members::role)
            .distinct()
            .count()
        > 1;
  }

  /** Returns whether a row is of users who have a target, or cannot flee to the small cells. */
  private boolean isProtected(Result row) {
    return judge.rule(row).isPresent()
        || rows.isOf(row, Role.MACRO_USER)
        || outline.caseOf(row).circumstances().closedCells();
  }

  boolean choosesItsTier(Result row) {
    return rows.isOf(row, Role.USER);
  }

  boolean isOfSmallUser(Result row) {
    return rows.roles(row).equals(Set.of(Role.SMALL_USER));
  }
}
