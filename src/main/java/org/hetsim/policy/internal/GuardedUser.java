package org.hetsim.policy.internal;

import java.util.Arrays;
import java.util.Optional;
import org.hetsim.estimation.internal.DecibelInterval;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.policy.CrossGain;
import org.hetsim.policy.Policy;
import org.jspecify.annotations.Nullable;

/**
 * The power that one macro user allows a small cell.
 *
 * <p>A user with the coupling loss L to its own cell sends at p0 + αL. Received as R, that gives
 * the cross gain R − p0 − αL. Under CLPC the MB estimate gives L, and the user's headroom is known.
 * Under a fixed power P its headroom is P − L less its outage threshold, so that only (1 − α)L is
 * left to know, and a typical L will do.
 *
 * @param crossGain empty if the user's power is wholly unknown
 * @param guessed whether it is a user under CLPC whose limit rests on a typical L
 * @param aloneDbm the highest power that meets the target if no other small cell sends
 * @param reaches for each small cell that it hears, that cell's likely gain to the user over this
 *     one's, without the limit of 1
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record GuardedUser(
    Demand demand,
    Optional<CrossGain> crossGain,
    boolean guessed,
    double aloneDbm,
    CrossGainLevels levels,
    double[] reaches) {
  /** The count of sharers changes little after this many rounds. */
  private static final int ROUNDS = 6;

  /**
   * What a limit is to meet, and among which cells.
   *
   * @param smallCellMetres how far the small cells around seem to be
   * @param sharers NaN to count them
   */
  @SuppressWarnings("ArrayRecordComponent") // One neighbourhood has one such array.
  record Demand(Neighbourhood around, double[] smallCellMetres, double outage, double sharers) {}

  /**
   * Works out a user's limit.
   *
   * @param measured the SNR of its uplink at the small cell
   * @param estimate its MB estimate, if there is one
   */
  static GuardedUser of(
      UserIdentity user, DecibelInterval measured, @Nullable UserEstimate estimate, Demand demand) {
    Neighbourhood around = demand.around();
    double outage = demand.outage();
    Neighbourhood.MacroCell cell = around.macroCells().get(user.cell());
    Double fixedDbm = cell == null ? null : cell.fixedDbm();
    boolean otherMacroCells = around.macroCells().size() > 1;
    UserPrior prior = user.prior();
    OutageModel.Setting setting = prior.setting();
    DecibelInterval estimated = estimate == null ? null : estimate.roughLoss();
    DecibelInterval loss =
        estimated != null ? estimated : typicalLoss(user, estimate, around, fixedDbm != null);
    DecibelInterval planned =
        estimated != null ? estimated : UserPrior.safe(loss, fixedDbm != null);
    // An uplink that is lost under the floor is taken to be as strong as it can be.
    DecibelInterval snr =
        Double.isFinite(measured.downDb())
            ? measured
            : new DecibelInterval(measured.db() + measured.upDb(), 0, 0);
    Optional<CrossGain> gain = user.meter().gain(snr, loss);
    CrossGainLevels levels =
        CrossGainLevels.of(setting, prior.headroom(fixedDbm != null, otherMacroCells, outage));
    double headroomDbm =
        fixedDbm == null
            ? setting.clpcHeadroomDbm()
            : fixedDbm - user.targetSnrDb() + setting.marginDb();
    double aloneDbm =
        (fixedDbm == null
                ? user.meter().gain(snr, planned)
                : user.meter().gainOverSignal(snr, planned))
            .map(known -> headroomDbm + levels.powerDb(outage, 1, known))
            .orElse(Policy.SILENT);
    boolean guessed =
        fixedDbm == null && estimated == null && user.meter().followsLoss(planned.db());
    double gainDb = gain.map(CrossGain::gainDb).orElse(0.0);
    double[] reaches =
        Arrays.stream(demand.smallCellMetres())
            .map(metres -> Decibels.toRatio(-setting.link().meanLossDb(metres) - gainDb))
            .toArray();
    return new GuardedUser(demand, gain, guessed, aloneDbm, levels, reaches);
  }

  /**
   * The users whom a small cell in a building can harm are mostly indoors too. Under a fixed power
   * that is also the safe guess. Under CLPC the safe guess is a low loss, so they stay outdoors. An
   * estimate that was too weak then marks a user as nearer to its macro cell than most.
   */
  private static DecibelInterval typicalLoss(
      UserIdentity user, @Nullable UserEstimate weak, Neighbourhood around, boolean fixedPower) {
    int otherSites = user.takesStrongest() ? around.macroSites() - 1 : 0;
    DecibelInterval loss = user.prior().typicalLoss(fixedPower, otherSites, around.macroMetres());
    if (fixedPower) {
      return new DecibelInterval(loss.db() + around.outerWallDb(), loss.downDb(), loss.upDb());
    }
    DecibelInterval faint = weak == null ? null : weak.faintLoss();
    return faint == null ? loss : UserPrior.safer(faint, loss, false);
  }

  /**
   * Returns the power for the sharers that were demanded, or else if the small cells that it hears
   * send as much as it does. A neighbour that is nearer than the user reaches the user about as
   * well as this cell, and counts in full. A farther one reaches the user about as well as it
   * reaches this cell, and counts by that gain.
   */
  double powerDbm() {
    return sharedDbm(Double.isNaN(demand.sharers()) ? sharers(1) : demand.sharers());
  }

  /**
   * Returns the power if the counted cells send more, since this user does not hold them back as
   * much. Each takes as much of the target as this cell, unless it cannot even at that power.
   */
  double sharedWithLouderDbm(double theirsDbm) {
    double powerDbm = powerDbm();
    for (int round = 0; round < ROUNDS && reaches.length > 0 && powerDbm < theirsDbm; round++) {
      powerDbm = sharedDbm(sharers(Decibels.toRatio(theirsDbm - powerDbm)));
    }
    return powerDbm;
  }

  /** Returns the power if so many small cells, with all their sectors, share the target. */
  private double sharedDbm(double sharers) {
    return aloneDbm - levels.sharingDb(demand.outage(), sharers * demand.around().sectors());
  }

  private double sharers(double theirPowerOverOwn) {
    double sharers = 1;
    for (double reach : reaches) {
      sharers += Math.min(1, reach * theirPowerOverOwn);
    }
    return sharers;
  }
}
