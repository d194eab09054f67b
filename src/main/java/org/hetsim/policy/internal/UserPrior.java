package org.hetsim.policy.internal;

import org.hetsim.channel.internal.LinkLaw;
import org.hetsim.estimation.internal.CouplingLossMap;
import org.hetsim.estimation.internal.DecibelInterval;
import org.hetsim.estimation.internal.TypicalLoss;
import org.hetsim.random.internal.Laws;

/**
 * What a small cell expects of one kind of user of one macro cell, before it measures anything.
 *
 * @param lossMap of that macro cell
 * @param setting with the link from the small cell
 */
public record UserPrior(CouplingLossMap lossMap, OutageModel.Setting setting) {
  /** Returns the law of the user's headroom, under a fixed macro power or else under CLPC. */
  Headroom headroom(boolean fixedPower, boolean otherMacroCells, double outage) {
    if (!fixedPower) {
      return otherMacroCells ? Headroom.CONTESTED : Headroom.STEADY;
    }
    LinkLaw link = lossMap.typicalLink();
    double sigmaDb = Math.sqrt(link.blockVariance(setting.radiusMetres()));
    return Headroom.ofSignal(link.fading(), sigmaDb, outage);
  }

  /**
   * Returns the law of the coupling loss of a user without an estimate. Among several sites it is
   * that of all users. Under one site the user may also be beside the small cell, and the safer of
   * the two is taken.
   *
   * @param otherSites from which the user could choose
   * @param macroMetres the small cell's distance from its macro cell
   */
  DecibelInterval typicalLoss(boolean fixedPower, int otherSites, double macroMetres) {
    DecibelInterval all = TypicalLoss.of(lossMap, otherSites);
    return otherSites > 0 ? all : safer(lossMap.lossAt(macroMetres), all, fixedPower);
  }

  /** Returns the one of two laws whose {@link #safe} loss is the safer. */
  static DecibelInterval safer(DecibelInterval one, DecibelInterval other, boolean fixedPower) {
    boolean oneIsHigher = safe(one, fixedPower).db() > safe(other, fixedPower).db();
    return oneIsHigher == fixedPower ? one : other;
  }

  /**
   * Returns the one loss to plan for, since an average over the law would protect users only on
   * average. Under a fixed power a high loss is safe: it leaves the user a weak signal. Under CLPC
   * a low one is: the user then sent little, and must be near to be heard as it was. It takes the
   * 84th and the 16th percentile.
   */
  static DecibelInterval safe(DecibelInterval typical, boolean fixedPower) {
    double armDb = fixedPower ? typical.upDb() : -typical.downDb();
    return new DecibelInterval(typical.db() + armDb / Laws.Z_95, 0, 0);
  }
}
