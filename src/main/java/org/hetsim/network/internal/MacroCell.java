package org.hetsim.network.internal;

import org.hetsim.network.internal.spec.Settings;
import org.hetsim.numeric.internal.Decibels;

/** A macro base station: the users of each of its channels. */
final class MacroCell extends Cell {
  final Downlink[] downlinks;
  Settings.MacroCell settings;
  double maxMilliwatts;

  /** Which set of channels it has. Only cells of one band hear each other. */
  int band;

  private int dealt;

  MacroCell(Context context, int groupIndex, int member, int index) {
    super(context, groupIndex, member, index);
    settings = (Settings.MacroCell) group.settings();
    maxMilliwatts = Decibels.toRatio(settings.maxPowerDbm());
    downlinks = new Downlink[settings.channels()];
    for (int channel = 0; channel < downlinks.length; channel++) {
      downlinks[channel] = new Downlink(this, channel);
    }
  }

  @Override
  void configure(Settings changed) {
    Settings.MacroCell next = (Settings.MacroCell) changed;
    if (!next.powerControl().equals(settings.powerControl())) {
      for (Downlink downlink : downlinks) {
        downlink.users.forEach(user -> user.restartLoop(next.powerControl()));
      }
    }
    settings = next;
    maxMilliwatts = Decibels.toRatio(settings.maxPowerDbm());
  }

  /** Returns the channel of one of its own users: the one that it names, else the next in turn. */
  int deal(MacroUser user) {
    return names(user) ? user.settings.channel() - 1 : dealt++ % downlinks.length;
  }

  /**
   * Returns the channel of a user that comes from another cell: the one named, else the emptiest.
   */
  int admit(MacroUser user) {
    if (names(user)) {
      return user.settings.channel() - 1;
    }
    int emptiest = 0;
    for (int channel = 1; channel < downlinks.length; channel++) {
      if (downlinks[channel].users.size() < downlinks[emptiest].users.size()) {
        emptiest = channel;
      }
    }
    return emptiest;
  }

  private boolean names(MacroUser user) {
    return user.settings.channel() > 0;
  }
}
