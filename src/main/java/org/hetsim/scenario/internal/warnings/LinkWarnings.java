package org.hetsim.scenario.internal.warnings;

import java.util.Set;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.channel.Fading;
import org.hetsim.channel.internal.LinkModel;
import org.hetsim.channel.internal.Multipath;
import org.hetsim.channel.internal.NakagamiFading;
import org.hetsim.channel.internal.RayleighFading;
import org.hetsim.channel.internal.RicianFading;
import org.hetsim.estimation.internal.SchedulerAwareEstimator;
import org.hetsim.lte.internal.LinkLayer;
import org.hetsim.network.internal.spec.Action;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;

/**
 * Warns where correlated fading, antennas or LTE's link are used outside what they are made for.
 */
record LinkWarnings(NetworkSpec spec, Set<String> warnings) {
  private static final long LTE_SUBBLOCK_MICROS = 1000;

  /** Carriers this close give Doppler shifts that nobody would tell apart. */
  private static final double SAME_CARRIER = 0.1;

  void add() {
    for (LinkModel links : spec.channel().all()) {
      if (links.fading() instanceof Multipath law) {
        warnOfWidth(law);
        if (law.followsSpeed()) {
          warnOfSpeed(law, links.pathLoss().frequencyHz().orElse(law.carrierHz()));
        }
      }
    }
    for (Group group : spec.groups().stream().flatMap(Group::views).toList()) {
      if (group.count() > 0 && group.settings() instanceof Settings.User user) {
        if (user.link() instanceof LinkLayer.Lte lte) {
          warnOfLte(group, lte);
        }
        if (user.antennas() > 1 && group.role() != Role.SMALL_USER && senses() && hasLoop()) {
          warnings.add(
              group.path()
                  + " has several antennas, which lower the power that CLPC needs. A sensing small"
                  + " cell takes each user to have one, so it reads these users too near. Give them"
                  + " 'antennas: 1', or read the estimates with that in mind.");
        }
      }
    }
  }

  private void warnOfWidth(Multipath law) {
    double hertz = spec.channel().bandwidthHz();
    if (hertz * law.profile().spreadSeconds() > 1) {
      warnings.add(
          "A channel fades as a whole, but these taps would vary within its %s MHz, so its fades are too deep. Divide the band into channels of at most %s kHz, with 'channel_use: any'."
              .formatted(
                  Numbers.text(hertz / 1e6),
                  Numbers.text(100 * Math.floor(1e-5 / law.profile().spreadSeconds()))));
    }
  }

  private void warnOfSpeed(Multipath law, double pathLossHz) {
    if (!spec.anyGroup(Group::moves)
        && spec.script().stream().noneMatch(action -> action.change() instanceof Action.Move)) {
      warnings.add(
          "The fading has 'doppler: from-speed', but no node moves, so each link keeps one value"
              + " for the whole run. Give the users a mobility, or give doppler in Hz.");
    } else if (senses() && law.equals(spec.channel().macroToSmall().fading())) {
      warnings.add(
          "Under 'doppler: from-speed' the link between two standing cells keeps one value of its"
              + " fading, which a sensing small cell cannot average out. Give"
              + " channel.macro_to_small a fading of its own.");
    }
    if (Math.abs(law.carrierHz() / pathLossHz - 1) > SAME_CARRIER) {
      warnings.add(
          "The fading is for %s GHz and the path loss for %s GHz. Give both the same frequency."
              .formatted(Numbers.text(law.carrierHz() / 1e9), Numbers.text(pathLossHz / 1e9)));
    }
  }

  private void warnOfLte(Group group, LinkLayer.Lte lte) {
    boolean independent = false;
    for (Role tier : new Role[] {Role.MACRO_CELL, Role.SMALL_CELL}) {
      Fading law = spec.channel().between(tier, group.role()).fading();
      independent |=
          group.role().belongsTo(tier)
              && spec.count(tier) > 0
              && (law instanceof RayleighFading
                  || law instanceof RicianFading
                  || law instanceof NakagamiFading);
    }
    if (independent && lte.reportDelaySeconds() > 0) {
      warnings.add(
          group.path()
              + " has 'link: lte', but its fading is drawn anew in each subblock, so a report says"
              + " nothing of the subblock that it is used in. Choose the fading taps or jakes.");
    }
    if (group.role() != Role.SMALL_USER
        && spec.anyGroup(
            other ->
                other.settings() instanceof Settings.SmallCell cell
                    && cell.estimator().sample() instanceof SchedulerAwareEstimator)) {
      warnings.add(
          "The estimator scheduler-aware replays a scheduler with ideal reports, but "
              + group.path()
              + " has 'link: lte'. It takes out a bias that is not there. Choose another"
              + " estimator.");
    }
    if (spec.frame().subblockMicros() != LTE_SUBBLOCK_MICROS) {
      warnings.add(
          "'link: lte' is made for subblocks of 1 ms, and these last %s ms. Its times are rounded up to whole subblocks. Set frame.subblock to 1 ms."
              .formatted(Numbers.text(spec.frame().subblockMicros() / 1e3)));
    }
  }

  private boolean senses() {
    return spec.anyGroup(group -> group.count() > 0 && SensingWarnings.senses(group.settings()));
  }

  private boolean hasLoop() {
    return spec.anyGroup(
        group -> group.settings() instanceof Settings.MacroCell cell && cell.fixedDbm() == null);
  }
}
