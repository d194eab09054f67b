package org.hetsim.network.internal.spec;

import java.util.function.Supplier;
import org.hetsim.channel.PathLoss;
import org.hetsim.channel.internal.LinkModel;
import org.hetsim.estimation.Estimator;
import org.hetsim.estimation.internal.Detector;
import org.hetsim.policy.Policy;
import org.jspecify.annotations.Nullable;

/** What sets one kind of node apart. */
public sealed interface Settings {
  /**
   * A macro base station.
   *
   * @param maxPowerDbm on each channel; infinite for no limit
   */
  record MacroCell(
      double radiusMetres,
      int channels,
      double maxPowerDbm,
      double referencePowerDbm,
      PowerControl powerControl,
      MacroScheduler scheduler)
      implements Settings {}

  /**
   * A macro user.
   *
   * @param channel from 1, or 0 to be dealt one
   */
  record MacroUser(double targetSnrDb, int channel) implements Settings {}

  /**
   * A small cell.
   *
   * @param identifies whether it reads from the control channel who is scheduled
   * @param outageTarget what its policy aims at, if it declares that
   */
  record SmallCell(
      double maxPowerDbm,
      double wallLossDb,
      Cycle cycle,
      boolean identifies,
      Detector receiver,
      Chosen<Estimator> estimator,
      Chosen<Policy> policy,
      @Nullable Double outageTarget,
      Assumptions assumptions)
      implements Settings {}

  /** A small cell's user. */
  record SmallUser(Rate rate) implements Settings {}

  /**
   * A model with its arguments, from which each node gets its own instance.
   *
   * @param text the choice as written out in full; equal texts mean equal choices
   */
  record Chosen<T>(String name, String text, Supplier<T> maker) {}

  /**
   * A small cell's rhythm, in blocks.
   *
   * @param transmitBlocks {@link Integer#MAX_VALUE} to transmit until the end
   * @param startBlocks from joining to the first sensing
   * @param staggerBlocks how much later each member of a group starts than the one before
   */
  record Cycle(int sensingBlocks, int transmitBlocks, int startBlocks, int staggerBlocks) {
    /** Returns the blocks from joining to a member's first sensing. */
    public long delayBlocks(int member) {
      return startBlocks + (long) member * staggerBlocks;
    }
  }

  /** Where a small cell's beliefs differ from the truth. Null stands for the truth. */
  record Assumptions(
      @Nullable PathLoss pathLoss,
      @Nullable Double sigmaDb,
      @Nullable Double macroDistanceMetres,
      @Nullable Double targetSnrDb,
      boolean targetFromMcs) {
    /** Returns what the small cell takes a class of links to be. */
    public LinkModel about(LinkModel truth) {
      LinkModel model = pathLoss == null ? truth : truth.withPathLoss(pathLoss);
      return sigmaDb == null ? model : model.withSigma(sigmaDb);
    }

    /** Returns what the small cell takes a user's target SNR to be. */
    public double aboutTarget(double trueDb) {
      if (targetFromMcs) {
        return CqiRate.thresholdDb(trueDb);
      }
      return targetSnrDb == null ? trueDb : targetSnrDb;
    }
  }
}
