package org.hetsim.policy.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hetsim.estimation.Estimate;
import org.hetsim.policy.CrossGain;
import org.hetsim.policy.Feedback;
import org.hetsim.policy.Opportunity;
import org.hetsim.policy.OutageTarget;
import org.hetsim.random.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * A small cell's view of one macro user, or of an idle channel. It remembers the answers that it
 * has given until what it knows or the small cell's place changes, so that a decision is a look-up.
 */
public final class Outlook implements Opportunity {
  private static final int REMEMBERED = 8;

  private enum Question {
    BLIND,
    CELL_AVERAGE,
    RING,
    NEAREST,
    POINT,
    ACCESS,
    CROSS
  }

  private record Answer(
      Question question, double outage, int sharers, double detail, double value) {}

  private final @Nullable Standpoint standpoint;
  private final Optional<String> user;
  private final RandomStream random;
  private final Senses senses;
  private final List<Answer> answers = new ArrayList<>();
  private @Nullable Sighting sighting;
  private Optional<Estimate> estimate = Optional.empty();
  private Optional<CrossGain> crossGain = Optional.empty();
  private int moves;
  private double macroDistanceMetres;
  private double maxPowerDbm;
  private double seconds;
  private int channel = 1;

  /**
   * Makes a view without an estimate.
   *
   * @param standpoint null for an idle channel
   * @param random the stream that the caller moves to each channel and block
   */
  public Outlook(
      @Nullable Standpoint standpoint, @Nullable String user, RandomStream random, Senses senses) {
    this.standpoint = standpoint;
    this.user = Optional.ofNullable(user);
    this.random = random;
    this.senses = senses;
  }

  /** Makes a view of a lone cell with isotropic antennas, which has no feedback. */
  public Outlook(
      OutageModel.@Nullable Setting setting, @Nullable String user, RandomStream random) {
    this(setting == null ? null : Standpoint.plain(setting), user, random, new Senses() {});
  }

  /** Replaces the estimate, where nothing else is known of the user. */
  public void learn(@Nullable Estimate latest) {
    see(latest == null ? null : new Sighting(latest, null, Sighting.UNKNOWN));
  }

  /** Replaces what is known of the user. */
  public void see(@Nullable Sighting latest) {
    sighting = latest;
    estimate =
        latest == null || latest.estimate().tooWeak()
            ? Optional.empty()
            : Optional.of(latest.estimate());
    answers.clear();
  }

  /** Replaces the cross gain. */
  public void hear(Optional<CrossGain> latest) {
    if (!latest.equals(crossGain)) {
      crossGain = latest;
      answers.removeIf(answer -> answer.question() == Question.CROSS);
    }
  }

  /** Moves on to a block and channel, and returns this. */
  public Outlook at(double blockSeconds, int channelNumber, double ownMetres, double limitDbm) {
    seconds = blockSeconds;
    maxPowerDbm = limitDbm;
    channel = channelNumber;
    macroDistanceMetres = ownMetres;
    if (standpoint != null) {
      standpoint.move(ownMetres);
      if (standpoint.moves() != moves) {
        moves = standpoint.moves();
        answers.clear();
      }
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
    return standpoint == null;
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
    return crossGain;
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
    return senses.feedback(channel - 1);
  }

  @Override
  public Map<String, Double> referenceSignalsDbm() {
    return senses.referenceSignalsDbm(channel - 1);
  }

  @Override
  public double receivedDbm() {
    return senses.receivedDbm(channel - 1);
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
    return answer(Question.CROSS, target, 0);
  }

  @Override
  public double pointPowerDbm(OutageTarget target, double distanceMetres) {
    if (!Double.isFinite(distanceMetres)) {
      throw new IllegalArgumentException("the distance is " + distanceMetres);
    }
    return answer(Question.POINT, target, distanceMetres);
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
    if (standpoint == null) {
      return maxPowerDbm;
    }
    for (int i = 0; i < answers.size(); i++) {
      Answer known = answers.get(i);
      if (known.question() == question
          && known.outage() == target.outage()
          && known.sharers() == target.sharers()
          && known.detail() == detail) {
        return known.value();
      }
    }
    double value =
        switch (question) {
          case BLIND -> standpoint.uninformedPowerDbm(true, target);
          case CELL_AVERAGE -> standpoint.uninformedPowerDbm(false, target);
          case RING -> standpoint.ringPowerDbm(target, Objects.requireNonNull(sighting));
          case NEAREST ->
              standpoint.pointPowerDbm(
                  target, gapMetres(standpoint.weighed(estimate.orElseThrow())));
          case POINT -> standpoint.pointPowerDbm(target, detail);
          case ACCESS -> standpoint.accessShare(target, Objects.requireNonNull(sighting), detail);
          case CROSS ->
              crossGain.isPresent()
                  ? standpoint.crossPowerDbm(target, crossGain.get())
                  : ringPowerDbm(target);
        };
    if (answers.size() == REMEMBERED) {
      answers.remove(0);
    }
    answers.add(new Answer(question, target.outage(), target.sharers(), detail, value));
    return value;
  }

  private double gapMetres(Estimate known) {
    return Math.max(
        0,
        Math.max(
            known.lowMetres() - macroDistanceMetres, macroDistanceMetres - known.highMetres()));
  }
}
