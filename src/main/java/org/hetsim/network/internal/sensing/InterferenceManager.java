package org.hetsim.network.internal.sensing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hetsim.attribute.internal.Releasable;
import org.hetsim.estimation.Backhaul;
import org.hetsim.estimation.Estimate;
import org.hetsim.network.Network;
import org.hetsim.network.internal.cell.CellChannel;
import org.hetsim.network.internal.cell.Connection;
import org.hetsim.network.internal.cell.PowerRule;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.clock.Purpose;
import org.hetsim.network.internal.link.Radio;
import org.hetsim.network.internal.tally.Histogram;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.network.internal.tally.Notice;
import org.hetsim.network.internal.tally.Sources;
import org.hetsim.network.internal.tally.Spread;
import org.hetsim.network.internal.tally.Sums;
import org.hetsim.network.internal.user.ServiceSums;
import org.hetsim.network.internal.user.User;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.policy.Policy;
import org.hetsim.policy.internal.CachedOpportunity;
import org.hetsim.policy.internal.FixedPolicy;
import org.hetsim.policy.internal.HeardUsers;
import org.hetsim.policy.internal.IgnoresOutcomes;
import org.hetsim.policy.internal.UserEstimate;
import org.hetsim.random.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * The SBS's interference manager: it holds the estimates and asks the policy for each power. The
 * policy sees a {@link CachedOpportunity}, which holds nothing that a real small cell could not
 * know.
 */
final class InterferenceManager implements PowerRule {
  /** Less than this counts as silence, which keeps the logarithms finite. */
  private static final double LEAST_DBM = -500;

  private final Underlay underlay;
  private final Clock clock;
  private final Sources sources;
  private final Map<UserKey, UserEstimate> estimates = new HashMap<>();
  private final CrossLinks crossLinks;
  private final NeighbourListeners neighbours;
  private final OwnMeasurements measurements;
  private final Opportunities opportunities;
  private final Histogram powerHistogram;
  private final Decisions[] decisions;

  /** The policy's own, which is set to each channel and block. */
  private final RandomStream random = RandomStream.of(0);

  private Policy policy;
  private boolean transmitting;
  private long presentBlocks;

  /** In blocks, counted on each channel. */
  private double radiated;

  private double powersDbm;

  /**
   * The policy's answer for one macro user, or for a channel on which none is served.
   *
   * @param scheduled whom all readable cells serve, if the policy hears all cells
   */
  private record Decision(
      @Nullable User user,
      List<HeardUsers.Scheduled> scheduled,
      double requestedDbm,
      double appliedDbm,
      double milliwatts) {}

  /** The answers on one channel in the present block, and which of them is in force until when. */
  private static final class Decisions {
    final List<Decision> made = new ArrayList<>(1);
    int block = -1;
    double requestedDbm;
    long endTick;

    boolean wasSilent() {
      return !made.isEmpty() && made.stream().allMatch(decision -> decision.milliwatts() == 0);
    }
  }

  InterferenceManager(
      Underlay underlay,
      EstimationMetrics metrics,
      NeighbourListeners neighbours,
      Sources sources) {
    this.neighbours = neighbours;
    this.underlay = underlay;
    this.sources = sources;
    clock = underlay.clock();
    policy = underlay.cell().radio().make(underlay.settings().policy());
    measurements = new OwnMeasurements(underlay, neighbours);
    crossLinks = new CrossLinks(underlay, metrics, estimates::get);
    opportunities =
        new Opportunities(underlay, estimates, crossLinks, neighbours, measurements, random);
    crossLinks.serve(policy);
    neighbours.serve(policy);
    powerHistogram = underlay.counts().histogram(underlay.cell().node().groupIndex(), Spread.POWER);
    decisions = new Decisions[underlay.cell().channels().size()];
    Arrays.setAll(decisions, channel -> new Decisions());
  }

  void use(Policy other) {
    if (policy instanceof Releasable held) {
      held.release();
    }
    policy = other;
    crossLinks.serve(policy);
    neighbours.serve(policy);
    opportunities.clear();
  }

  CrossLinks crossLinks() {
    return crossLinks;
  }

  void forget() {
    estimates.clear();
    opportunities.clear();
  }

  void learn(UserKey userKey, UserEstimate userEstimate) {
    estimates.put(userKey, userEstimate);
  }

  /** Returns the latest estimate, weak or not. */
  @Nullable Estimate estimateOf(UserKey userKey) {
    UserEstimate userEstimate = estimates.get(userKey);
    return userEstimate == null ? null : userEstimate.estimate();
  }

  double requestedDbm(int channel) {
    Decisions latest = decisions[channel];
    return clock.tick() < latest.endTick ? latest.requestedDbm : Policy.SILENT;
  }

  void startBlock(boolean present, boolean transmits) {
    presentBlocks += present ? 1 : 0;
    transmitting = transmits;
    underlay.priors().follow();
  }

  @Override
  public boolean mayTransmit() {
    return transmitting;
  }

  @Override
  public double mostMilliwatts() {
    double limit = underlay.cell().maxMilliwatts();
    return policy instanceof FixedPolicy.Constant fixed
        ? Math.min(limit, Decibels.toRatio(fixed.levelDbm()))
        : limit;
  }

  /** The policy is asked once in a block for each schedule that it can read on the channel. */
  @Override
  public double milliwatts(int channel, int subblocks) {
    CellChannel heard =
        underlay.hasMacro() ? underlay.macro().cell().channels().get(channel) : null;
    User user = heard == null || !opportunities.readsOwnMacro() ? null : heard.scheduled();
    List<HeardUsers.Scheduled> scheduled =
        neighbours.heardUsers() == null ? List.of() : neighbours.scheduled(channel);
    Decisions own = decisions[channel];
    if (own.block != clock.block()) {
      measurements.setSilent(
          channel, policy.hearsSilence() && own.block == clock.block() - 1 && own.wasSilent());
      own.block = clock.block();
      own.made.clear();
      if (heard != null
          && policy instanceof Backhaul backhaul
          && !(policy instanceof IgnoresOutcomes)) {
        tell(backhaul, heard);
      }
    }
    int known = 0;
    while (known < own.made.size()
        && !(Objects.equals(own.made.get(known).user(), user)
            && own.made.get(known).scheduled().equals(scheduled))) {
      known++;
    }
    if (known == own.made.size()) {
      own.made.add(decide(channel, user, scheduled));
    }
    Decision decision = own.made.get(known);
    apply(own, decision, subblocks);
    return decision.milliwatts();
  }

  @Override
  public void overruled(int channel, int subblocks, double requestedMilliwatts, double milliwatts) {
    apply(
        decisions[channel],
        new Decision(
            null, List.of(), Decibels.of(requestedMilliwatts), Decibels.of(milliwatts), milliwatts),
        subblocks);
    if (milliwatts > 0 && clock.isWarm()) {
      powerHistogram.add(milliwatts);
    }
  }

  private void apply(Decisions own, Decision decision, int subblocks) {
    own.requestedDbm = decision.requestedDbm();
    own.endTick = clock.tick() + subblocks;
    if (decision.milliwatts() > 0) {
      double blocks = (double) subblocks / clock.subblocks();
      radiated += blocks;
      powersDbm += blocks * decision.appliedDbm();
    }
  }

  private static void tell(Backhaul backhaul, CellChannel heard) {
    for (Connection connection : heard.connections()) {
      ServiceSums last = connection.lastBlock();
      if (last != null) {
        backhaul.receiveOutcome(
            connection.user().name(), heard.channel() + 1, last.sinrDb(), last.outage());
      }
    }
  }

  private Decision decide(int channel, @Nullable User user, List<HeardUsers.Scheduled> scheduled) {
    CachedOpportunity opportunity =
        user != null ? opportunities.with(user, channel) : opportunities.withoutUser(channel);
    if (user != null) {
      underlay.inform(policy, user);
    }
    double limitDbm = underlay.settings().maxPowerDbm();
    Radio radio = underlay.cell().radio();
    random.at(Purpose.POLICY.of(radio.key(), channel), clock.block());
    double requestedDbm =
        policy.powerDbm(
            opportunity.at(
                clock.blockSeconds(), channel + 1, underlay.believedMacroMetres(), limitDbm));
    HeardUsers heard = neighbours.heardUsers();
    if (heard != null && heard.hasGuessed()) {
      underlay.note(Notice.GUESSED_LOSS);
    }
    if (requestedDbm > limitDbm) {
      underlay.note(Notice.POWER_LIMITED);
    }
    double appliedDbm = requestedDbm < LEAST_DBM ? Policy.SILENT : Math.min(limitDbm, requestedDbm);
    double milliwatts = Decibels.toRatio(appliedDbm);
    if (milliwatts > 0 && clock.isWarm()) {
      powerHistogram.add(milliwatts);
    }
    if (sources.powerDecisions.heard()) {
      sources.powerDecisions.emit(
          new Network.PowerDecision(
              clock.nowMicros(),
              radio.name(),
              channel + 1,
              user == null ? null : user.name(),
              requestedDbm,
              appliedDbm));
    }
    return new Decision(user, scheduled, requestedDbm, appliedDbm, milliwatts);
  }

  void report(Sums sums) {
    sums.add(Metric.POWER, powersDbm, radiated);
    sums.add(Metric.ACCESS, radiated, (double) (presentBlocks * decisions.length));
  }
}
