package org.hetsim.policy.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hetsim.estimation.Estimate;
import org.hetsim.policy.Opportunity;
import org.hetsim.policy.OutageTarget;
import org.hetsim.random.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * A small cell's view of one macro user, or of an idle channel. It remembers the answers that it
 * has given until the estimate or the small cell's place changes, so that a decision is a look-up.
 */
public final class Outlook implements Opportunity {
  private static final int REMEMBERED = 8;

  private enum Question {
    BLIND,
    CELL_AVERAGE,
    RING,
    POINT,
    ACCESS
  }

  private record Answer(
      Question question, double outage, int sharers, double detail, double value) {}

  private final OutageModel.@Nullable Setting setting;
  private final Optional<String> user;
  private final RandomStream random;
  private final List<Answer> answers = new ArrayList<>();
  private @Nullable OutageModel model;
  private Optional<Estimate> estimate = Optional.empty();
  private double macroDistanceMetres;
  private double maxPowerDbm;
  private double seconds;
  private int channel = 1;

  /**
   * Makes a view without an estimate.
   *
   * @param setting null for an idle channel
   * @param random the stream that the caller moves to each channel and block
   */
  public Outlook(
      OutageModel.@Nullable Setting setting, @Nullable String user, RandomStream random) {
    this.setting = setting;
    this.user = Optional.ofNullable(user);
    this.random = random;
  }

  /** Replaces the estimate. */
  public void learn(@Nullable Estimate latest) {
    estimate = Optional.ofNullable(latest).filter(candidate -> !candidate.tooWeak());
    answers.clear();
  }

  /** Moves on to a block and channel, and returns this. */
  public Outlook at(double blockSeconds, int channelNumber, double ownMetres, double limitDbm) {
    seconds = blockSeconds;
    maxPowerDbm = limitDbm;
    channel = channelNumber;
    if (ownMetres != macroDistanceMetres) {
      macroDistanceMetres = ownMetres;
      answers.clear();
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
    return setting == null;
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
    if (setting == null) {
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
    if (model == null) {
      model = OutageModel.of(setting);
    }
    double own = macroDistanceMetres;
    double value =
        switch (question) {
          case BLIND -> model.tabulatedPowerDbm(true, target, own);
          case CELL_AVERAGE -> model.tabulatedPowerDbm(false, target, own);
          case RING -> model.ringPowerDbm(target, own, estimate.orElseThrow());
          case POINT -> model.pointPowerDbm(target, detail);
          case ACCESS -> model.accessShare(target, own, estimate.orElseThrow(), detail);
        };
    if (answers.size() == REMEMBERED) {
      answers.remove(0);
    }
    answers.add(new Answer(question, target.outage(), target.sharers(), detail, value));
    return value;
  }
}
