package org.hetsim.network.internal;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which macro cell serves a user. One that stands still stays with its own cell whenever that is
 * there. One that moves hands over when another cell's reference signal is stronger by more than
 * the hysteresis.
 */
final class Association {
  private Association() {}

  static void update(MacroUser user, List<MacroCell> cells) {
    Downlink before = user.serving;
    Downlink home = user.home;
    Downlink next = before != null && before.cell.present ? before : null;
    if (!user.present || home == null) {
      next = null;
    } else if (home.cell.present && (user.moves == 0 || next == null)) {
      next = home;
    }
    if (user.present && home != null && (next == null || (user.moves > 0 && cells.size() > 1))) {
      next = strongest(user, next, cells);
    }
    if (!Objects.equals(next, before)) {
      user.attach(next);
    }
  }

  private static @Nullable Downlink strongest(
      MacroUser user, @Nullable Downlink current, List<MacroCell> cells) {
    double barDbm =
        current == null
            ? Double.NEGATIVE_INFINITY
            : strengthDbm(user, current.cell) + user.context.spec.hysteresisDb();
    MacroCell best = null;
    for (MacroCell cell : cells) {
      if (cell.present
          && user.settings.channel() <= cell.downlinks.length
          && strengthDbm(user, cell) > barDbm) {
        barDbm = strengthDbm(user, cell);
        best = cell;
      }
    }
    return best == null ? current : best.downlinks[best.admit(user)];
  }

  private static double strengthDbm(MacroUser user, MacroCell cell) {
    return cell.settings.referencePowerDbm() + user.linkFrom(cell).lastingGainDb();
  }
}
