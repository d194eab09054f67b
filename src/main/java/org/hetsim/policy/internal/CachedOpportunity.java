package org.hetsim.policy.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hetsim.estimation.Estimate;
import org.hetsim.policy.CrossGain;
import org.hetsim.policy.Feedback;
import org.hetsim.policy.HeardUser;
import org.hetsim.policy.Opportunity;
import org.hetsim.policy.OutageTarget;
import org.hetsim.policy.internal.UserLimits.Question;
import org.hetsim.random.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * A small cell's view of one macro user, whose {@link UserLimits} it keeps, or of an idle channel.
 */
public final class CachedOpportunity implements Opportunity {
  private final @Nullable UserLimits limits;
  private final Optional<String> user;
  private final RandomStream random;
  private final CellMeasurements measurements;
  private Optional<Estimate> estimate = Optional.empty();
  private double macroDistanceMetres;
  private double maxPowerDbm;
  private double seconds;
  private int channel = 1;

  /**
   * Makes a view without an estimate.
   *
   * @param limits null for an idle channel
   * @param random the stream that the caller moves to each channel and block
   */
  public CachedOpportunity(
      @Nullable PowerLimits limits,
      @Nullable String user,
      RandomStream random,
      CellMeasurements measurements) {
    this.limits = limits == null ? null : new UserLimits(limits);
    this.user = Optional.ofNullable(user);
    this.random = random;
    this.measurements = measurements;
  }

  /** Makes a view of a lone cell with isotropic antennas, which has no feedback. */
  public CachedOpportunity(
      OutageModel.@Nullable Setting setting, @Nullable String user, RandomStream random) {
    this(
        setting == null ? null : PowerLimits.plain(setting),
        user,
        random,
        new CellMeasurements() {});
  }

  /** Replaces the estimate, where nothing else is known of the user. */
  public void learn(@Nullable Estimate latest) {
    see(
        latest == null
            ? null
            : new UserEstimate(() -> latest, null, UserEstimate.UNKNOWN, null, null));
  }

  /** Replaces what is known of the user. */
  public void see(@Nullable UserEstimate latest) {
    estimate = latest == null ? Optional.empty() : latest.usable();
    if (limits != null) {
      limits.see(latest);
    }
  }

  /** Replaces the cross gain. */
  public void hear(Optional<CrossGain> latest) {
    if (limits != null) {
      limits.hear(latest);
    }
  }

  /** Moves on to a block and channel, and returns this. */
  public CachedOpportunity at(
      double blockSeconds, int channelNumber, double ownMetres, double limitDbm) {
    seconds = blockSeconds;
    maxPowerDbm = limitDbm;
    channel = channelNumber;
    macroDistanceMetres = ownMetres;
    if (limits != null) {
      limits.move(ownMetres);
    }
    return this;
  }

  @Override
  public double seconds() {
    return seconds;
  }

  @Override
  public int channel() {
    return channel;
  }

  @Override
  public boolean idle() {
    return limits == null;
  }

  @Override
  public Optional<String> user() {
    return user;
  }

  @Override
  public Optional<Estimate> estimate() {
    return estimate;
  }

  @Override
  public Optional<CrossGain> crossGain() {
    return limits == null ? Optional.empty() : limits.crossGain();
  }

  @Override
  public double macroDistanceMetres() {
    return macroDistanceMetres;
  }

  @Override
  public double maxPowerDbm() {
    return maxPowerDbm;
  }

  @Override
  public RandomStream random() {
    return random;
  }

  @Override
  public List<Feedback> feedback() {
    return measurements.feedback(channel - 1);
  }

  @Override
  public Map<String, Double> referenceSignalsDbm() {
    return measurements.referenceSignalsDbm(channel - 1);
  }

  @Override
  public int resourceBlocks() {
    return measurements.resourceBlocks();
  }

  @Override
  public double receivedDbm() {
    return measurements.receivedDbm(channel - 1);
  }

  @Override
  public double blindPowerDbm(OutageTarget target) {
    return answer(Question.BLIND, target, 0);
  }

  @Override
  public double cellAveragePowerDbm(OutageTarget target) {
    return answer(Question.CELL_AVERAGE, target, 0);
  }

  @Override
  public double ringPowerDbm(OutageTarget target) {
    return answer(estimate.isPresent() ? Question.RING : Question.BLIND, target, 0);
  }

  /** Returns the power for the nearest place that the estimate allows, or else the blind one. */
  double nearestPowerDbm(OutageTarget target) {
    return answer(estimate.isPresent() ? Question.NEAREST : Question.BLIND, target, 0);
  }

  @Override
  public double crossPowerDbm(OutageTarget target) {
    return crossGain().isPresent() ? answer(Question.CROSS, target, 0) : ringPowerDbm(target);
  }

  @Override
  public double pointPowerDbm(OutageTarget target, double distanceMetres) {
    if (!Double.isFinite(distanceMetres)) {
      throw new IllegalArgumentException("the distance is " + distanceMetres);
    }
    return answer(Question.POINT, target, distanceMetres);
  }

  /** Returns the power for a user whose distances from both cells are known. */
  double informedPowerDbm(OutageTarget target, double fromMacroMetres, double fromSmallMetres) {
    OptionalDouble overThresholdDbm = measurements.fixedPowerOverThresholdDbm(channel - 1);
    if (limits == null || overThresholdDbm.isEmpty()) {
      return pointPowerDbm(target, fromSmallMetres);
    }
    double informedDbm =
        limits.fixedMacroPowerDbm(
            target, fromMacroMetres, fromSmallMetres, overThresholdDbm.getAsDouble());
    return informedDbm == Double.POSITIVE_INFINITY ? maxPowerDbm : informedDbm;
  }

  @Override
  public List<HeardUser> heardUsers(OutageTarget target) {
    HeardUsers heard = measurements.heardUsers();
    return heard == null
        ? List.of()
        : heard.list(
            channel - 1, measurements.scheduled(channel - 1), target.outage(), target.sharers());
  }

  @Override
  public double guardPowerDbm(double outage) {
    return measurements.heardUsers() == null
        ? Opportunity.super.guardPowerDbm(outage)
        : guardPowerDbm(new OutageTarget(outage, 1).outage(), Double.NaN);
  }

  /** Returns the guard's power for so many sharers, or with NaN for those that it counts. */
  double guardPowerDbm(double outage, double sharers) {
    return Objects.requireNonNull(measurements.heardUsers())
        .powerDbm(channel - 1, measurements.scheduled(channel - 1), outage, sharers, maxPowerDbm);
  }

  @Override
  public double accessShare(OutageTarget target, double powerDbm) {
    if (Double.isNaN(powerDbm)) {
      throw new IllegalArgumentException("the power is NaN");
    }
    if (estimate.isEmpty()) {
      return idle() ? 1 : 0;
    }
    return answer(Question.ACCESS, target, powerDbm);
  }

  private double answer(Question question, OutageTarget target, double detail) {
    return limits == null ? maxPowerDbm : limits.answer(question, target, detail);
  }
}
