package org.hetsim.policy.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hetsim.policy.CrossGain;
import org.hetsim.policy.OutageTarget;
import org.jspecify.annotations.Nullable;

/**
 * The {@link PowerLimits} for one macro user. It remembers the answers that it has given until what
 * is known of the user or the small cell's place changes, so that a decision is a look-up.
 */
final class UserLimits {
  private static final int REMEMBERED = 8;

  /** Each is one of an opportunity's. RING, NEAREST and ACCESS need an estimate, CROSS a gain. */
  enum Question {
    BLIND,
    CELL_AVERAGE,
    RING,
    NEAREST,
    POINT,
    ACCESS,
    CROSS
  }

  private record Answer(Question question, OutageTarget target, double detail, double value) {}

  private record Informed(
      OutageTarget target, double macroMetres, double metres, double overThresholdDbm) {}

  private final PowerLimits limits;
  private final List<Answer> answers = new ArrayList<>();
  private @Nullable UserEstimate estimate;
  private Optional<CrossGain> crossGain = Optional.empty();
  private @Nullable Informed informed;
  private double informedDbm;
  private double ownMetres;
  private int moves;

  UserLimits(PowerLimits limits) {
    this.limits = limits;
  }

  void see(@Nullable UserEstimate latest) {
    estimate = latest;
    answers.clear();
  }

  void hear(Optional<CrossGain> latest) {
    if (!latest.equals(crossGain)) {
      crossGain = latest;
      answers.removeIf(answer -> answer.question() == Question.CROSS);
    }
  }

  Optional<CrossGain> crossGain() {
    return crossGain;
  }

  /** Sets the small cell's distance from the macro cell. */
  void move(double metres) {
    ownMetres = metres;
    limits.move(metres);
    if (limits.moves() != moves) {
      moves = limits.moves();
      answers.clear();
    }
  }

  /**
   * Returns a power, or for ACCESS a share.
   *
   * @param detail the distance for POINT, and the power for ACCESS
   */
  double answer(Question question, OutageTarget target, double detail) {
    for (int i = 0; i < answers.size(); i++) {
      Answer known = answers.get(i);
      if (known.question() == question
          && known.target().equals(target)
          && known.detail() == detail) {
        return known.value();
      }
    }
    double value =
        switch (question) {
          case BLIND -> limits.uninformedPowerDbm(true, target);
          case CELL_AVERAGE -> limits.uninformedPowerDbm(false, target);
          case RING -> limits.ringPowerDbm(target, Objects.requireNonNull(estimate));
          case NEAREST ->
              limits.nearestPowerDbm(
                  target, Objects.requireNonNull(estimate).estimate(), ownMetres);
          case POINT -> limits.pointPowerDbm(target, detail);
          case ACCESS -> limits.accessShare(target, Objects.requireNonNull(estimate), detail);
          case CROSS -> limits.crossPowerDbm(target, crossGain.orElseThrow());
        };
    if (answers.size() == REMEMBERED) {
      answers.remove(0);
    }
    answers.add(new Answer(question, target, detail, value));
    return value;
  }

  /** Returns {@link PowerLimits#fixedMacroPowerDbm}. */
  double fixedMacroPowerDbm(
      OutageTarget target, double macroMetres, double metres, double overThresholdDbm) {
    Informed asked = new Informed(target, macroMetres, metres, overThresholdDbm);
    if (!asked.equals(informed)) {
      informed = asked;
      informedDbm = limits.fixedMacroPowerDbm(target, macroMetres, metres, overThresholdDbm);
    }
    return informedDbm;
  }
}
