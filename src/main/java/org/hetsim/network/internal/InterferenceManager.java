package org.hetsim.network.internal;

import java.util.HashMap;
import java.util.Map;
import org.hetsim.estimation.Backhaul;
import org.hetsim.estimation.Estimate;
import org.hetsim.network.Network;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.tally.Histogram;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.network.internal.tally.Notice;
import org.hetsim.network.internal.tally.Spread;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.policy.Policy;
import org.hetsim.policy.internal.OutageModel;
import org.hetsim.policy.internal.Outlook;
import org.jspecify.annotations.Nullable;

/**
 * A small cell's interference manager: it holds the estimates and asks the policy for each power.
 * The policy sees an {@link Outlook}, which holds nothing that a real small cell could not know.
 */
final class InterferenceManager {
  /** Less than this counts as silence, which keeps the logarithms finite. */
  private static final double LEAST_DBM = -500;

  /** The blocks that it has spent in its transmit phase. */
  int transmitBlocks;

  private final SmallCell cell;
  private final Context context;
  private final Map<Subject, Estimate> estimates = new HashMap<>();
  private final Map<Subject, Outlook> outlooks = new HashMap<>();
  private final Outlook idle;
  private final Histogram powerHistogram;
  private @Nullable Outlook stranger;
  private Policy policy;
  private long presentBlocks;
  private long radiated;
  private double powersDbm;

  InterferenceManager(SmallCell cell, Settings.SmallCell settings) {
    this.cell = cell;
    context = cell.context;
    policy = settings.policy().maker().get();
    idle = new Outlook(null, null, context.random);
    powerHistogram = context.counts.histogram(cell.groupIndex, Spread.POWER);
  }

  void use(Policy other) {
    policy = other;
  }

  void forget() {
    estimates.clear();
    outlooks.clear();
  }

  void learn(Subject subject, Estimate estimate) {
    estimates.put(subject, estimate);
  }

  /** Returns the latest estimate of a user, weak or not. */
  @Nullable Estimate estimateOf(MacroUser user, int channel) {
    return estimates.get(Subject.of(cell, user, channel));
  }

  void startBlock() {
    presentBlocks++;
    transmitBlocks += cell.phase == SmallCell.Phase.TRANSMITTING ? 1 : 0;
  }

  /**
   * Sets a channel's power for this block, for the user that is scheduled there.
   *
   * @param neighbours whether other macro cells have this channel. The small cell cannot read their
   *     schedules, so it then never takes the channel to be idle
   */
  void decide(SmallChannel small, @Nullable MacroUser user, boolean neighbours) {
    int channel = small.downlink.channel;
    Outlook outlook = user != null ? outlook(user, channel) : neighbours ? stranger() : idle;
    if (user != null && policy instanceof Backhaul backhaul) {
      backhaul.receive(user.distanceMetres(cell.macro()), user.distanceMetres(cell));
    }
    double limitDbm = cell.settings.maxPowerDbm();
    context.random.at(small.policyKey, context.block);
    small.requestedDbm =
        policy.powerDbm(
            outlook.at(context.blockSeconds, channel + 1, cell.believedMacroMetres(), limitDbm));
    if (small.requestedDbm > limitDbm) {
      context.counts.note(Notice.POWER_LIMITED);
    }
    double appliedDbm =
        small.requestedDbm < LEAST_DBM ? Policy.SILENT : Math.min(limitDbm, small.requestedDbm);
    if (appliedDbm > Policy.SILENT) {
      small.milliwatts = Decibels.toRatio(appliedDbm);
      radiated++;
      powersDbm += appliedDbm;
      powerHistogram.add(small.milliwatts);
    }
    if (context.sources.powerDecisions.heard) {
      context.sources.powerDecisions.emit(
          new Network.PowerDecision(
              context.nowMicros(),
              cell.name,
              channel + 1,
              user == null ? null : user.name,
              small.requestedDbm,
              appliedDbm));
    }
  }

  private Outlook outlook(MacroUser user, int channel) {
    Subject subject = Subject.of(cell, user, channel);
    Outlook outlook = outlooks.get(subject);
    if (outlook == null) {
      outlook = outlook(user.group.heightMetres(), cell.settings.identifies() ? user.name : null);
      outlook.learn(estimates.get(subject));
      outlooks.put(subject, outlook);
    }
    return outlook;
  }

  private Outlook stranger() {
    if (stranger == null) {
      stranger = outlook(Role.MACRO_USER.usualHeightMetres(), null);
    }
    return stranger;
  }

  private Outlook outlook(double userHeightMetres, @Nullable String name) {
    MacroCell macro = cell.macro();
    var setting =
        new OutageModel.Setting(
            cell.believedLaw(cell, Role.MACRO_USER, userHeightMetres),
            context.spec.channel().noiseDbm(),
            context.spec.marginDb(),
            cell.believedLaw(macro, Role.MACRO_USER, userHeightMetres).leastMetres(),
            macro.settings.radiusMetres());
    return new Outlook(setting, name, context.random);
  }

  void report(Node.Sums sums) {
    sums.add(Metric.POWER, powersDbm, radiated);
    sums.add(Metric.ACCESS, (double) radiated, presentBlocks * cell.channels.length);
  }
}
