package org.hetsim.estimation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Parameter;
import org.hetsim.channel.LinkStatistics;
import org.hetsim.estimation.Estimate;
import org.hetsim.estimation.Estimator;
import org.hetsim.estimation.EstimatorModel;
import org.hetsim.estimation.Knowledge;
import org.hetsim.estimation.Window;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.random.internal.Keys;
import org.hetsim.random.internal.Laws;

/**
 * The MB estimate under a macro cell that schedules by the channel. Such a cell serves a user when
 * its gain is high, so CLPC's power is low and the user seems nearer than it is. This replays the
 * known scheduler on the present estimates, reads off by how much each user's median is shifted
 * there, takes that shift out, and repeats.
 *
 * @param plain the estimator whose bias is taken out
 */
public record SchedulerAwareEstimator(Estimator plain) implements Estimator {
  /** The replays of each round. Only the last round's chance stays in the estimate. */
  private static final int[] REPLAYS = {1, 1, 2, 6};

  /**
   * The replay runs on estimates, so its shift is itself uncertain. This share of the shift, as a
   * standard deviation, gives 95 and 97 % coverage under proportional fairness with 4 and 10 users.
   */
  private static final double SHIFT_DEVIATION = 0.08;

  /** A user who has fewer turns in a round keeps the shift of the round before. */
  private static final int FEWEST_TURNS = 8;

  /**
   * What a small cell has of one user of the macro cell.
   *
   * @param rate the user's rate in bit/s/Hz at a linear SINR
   */
  public record User(String name, Window window, Knowledge knowledge, DoubleUnaryOperator rate) {}

  /** Without the other users' windows there is nothing to replay. */
  @Override
  public Estimate estimate(Window window, Knowledge knowledge) {
    return plain.estimate(window, knowledge);
  }

  @Override
  public boolean usesReference() {
    return plain.usesReference();
  }

  /** Returns the estimates of all users of one macro cell, in their order. */
  public List<Estimate> estimateAll(List<User> users, MacroSchedule schedule) {
    double[] shiftsDb = new double[users.size()];
    List<Estimate> estimates = estimates(users, shiftsDb);
    if (users.size() < 2) {
      return estimates;
    }
    List<SchedulerReplay> channels =
        schedule.channels().stream().map(log -> new SchedulerReplay(schedule, log, users)).toList();
    long played = 0;
    for (int replays : REPLAYS) {
      double[] snrs = reportedSnrs(users, estimates, schedule);
      List<DoubleStream.Builder> samples =
          Stream.generate(DoubleStream::builder).limit(users.size()).toList();
      boolean ownLinkCancels = usesReference();
      for (int replay = 0; replay < replays; replay++) {
        for (SchedulerReplay channel : channels) {
          channel.play(
              snrs,
              Keys.child(schedule.key(), played++),
              (user, gain, own) -> samples.get(user).add((ownLinkCancels ? 1 : own) / gain));
        }
      }
      if (channels.stream().noneMatch(SchedulerReplay::askedRates)) {
        return estimates;
      }
      for (int i = 0; i < shiftsDb.length; i++) {
        double[] values = samples.get(i).build().toArray();
        if (values.length >= FEWEST_TURNS) {
          shiftsDb[i] = shiftDb(values, users.get(i).knowledge());
        }
      }
      estimates = estimates(users, shiftsDb);
    }
    List<Estimate> corrected = estimates;
    return IntStream.range(0, users.size())
        .mapToObj(
            i -> widened(corrected.get(i), shiftsDb[i], users.get(i).knowledge().macroToUser()))
        .toList();
  }

  private static double[] reportedSnrs(
      List<User> users, List<Estimate> estimates, MacroSchedule schedule) {
    double[] snrs = new double[users.size()];
    Arrays.setAll(
        snrs,
        i -> {
          Knowledge known = users.get(i).knowledge();
          double lossDb = known.macroToUser().meanLossDb(estimates.get(i).distanceMetres());
          return Decibels.toRatio(known.referenceSnrDb() - lossDb - schedule.interferenceDb());
        });
    return snrs;
  }

  /** Returns the replayed median over the one that the plain estimator expects. */
  private double shiftDb(double[] values, Knowledge knowledge) {
    double medianDb = Decibels.of(new OrderStatistics(values, values.length).quantile(0.5));
    return usesReference()
        ? medianDb + PilotEstimator.medianGainDb(knowledge.macroToUser(), knowledge)
        : medianDb;
  }

  /** A shifted median is what a user with a target SNR shifted as much would show. */
  private List<Estimate> estimates(List<User> users, double[] shiftsDb) {
    return IntStream.range(0, users.size())
        .mapToObj(
            i ->
                plain.estimate(
                    users.get(i).window(),
                    Beliefs.withTargetRaised(users.get(i).knowledge(), shiftsDb[i])))
        .toList();
  }

  /**
   * Adds the error of the shift to an interval. Each replay has as much chance in it as the window
   * itself, so n of them add 1/n of that variance.
   */
  private static Estimate widened(Estimate estimate, double shiftDb, LinkStatistics link) {
    double factor = Math.sqrt(1 + 1.0 / REPLAYS[REPLAYS.length - 1]);
    double metres = estimate.distanceMetres();
    double lossDb = link.meanLossDb(metres);
    double armDb = Laws.Z_95 * SHIFT_DEVIATION * Math.abs(shiftDb);
    double arm = Math.log(link.distanceMetres(lossDb + armDb) / link.distanceMetres(lossDb));
    return new Estimate(
        metres,
        metres / Math.exp(Math.hypot(factor * Math.log(metres / estimate.lowMetres()), arm)),
        metres * Math.exp(Math.hypot(factor * Math.log(estimate.highMetres() / metres), arm)),
        estimate.tooWeak());
  }

  /** The declaration. */
  public static final class Declared implements EstimatorModel {
    private static final Parameter<String> BASE =
        Parameter.choice("base", "The estimator that it corrects.", "denoised-median", "pilot")
            .orElse("denoised-median");

    @Override
    public Declaration declaration() {
      return Declaration.of(
          "scheduler-aware",
          "For a macro cell that schedules by the channel: replays its scheduler, and takes out"
              + " the bias that this shows.",
          BASE);
    }

    @Override
    public Estimator create(Arguments arguments) {
      return new SchedulerAwareEstimator(
          arguments.get(BASE).equals("pilot")
              ? new PilotEstimator()
              : new DenoisedMedianEstimator());
    }
  }
}
