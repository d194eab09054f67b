package org.hetsim.network.internal.sensing;

import java.util.HashMap;
import java.util.Map;
import org.hetsim.network.internal.tally.Notice;
import org.hetsim.network.internal.user.User;
import org.hetsim.policy.internal.CachedOpportunity;
import org.hetsim.policy.internal.HeardUsers;
import org.hetsim.policy.internal.PowerLimits;
import org.hetsim.policy.internal.UserEstimate;
import org.hetsim.random.RandomStream;
import org.jspecify.annotations.Nullable;

/** Makes and keeps what a small cell's policy sees: for each macro user, and without one. */
final class Opportunities {
  private final Underlay underlay;
  private final Map<UserKey, UserEstimate> estimates;
  private final CrossLinks crossLinks;
  private final NeighbourListeners neighbours;
  private final OwnMeasurements measurements;
  private final RandomStream random;
  private final Map<UserKey, CachedOpportunity> opportunities = new HashMap<>();
  private @Nullable CachedOpportunity idle;
  private @Nullable CachedOpportunity stranger;

  Opportunities(
      Underlay underlay,
      Map<UserKey, UserEstimate> estimates,
      CrossLinks crossLinks,
      NeighbourListeners neighbours,
      OwnMeasurements measurements,
      RandomStream random) {
    this.underlay = underlay;
    this.estimates = estimates;
    this.crossLinks = crossLinks;
    this.neighbours = neighbours;
    this.measurements = measurements;
    this.random = random;
  }

  /** Drops those of the users, since the estimates or the policy have changed. */
  void clear() {
    opportunities.clear();
  }

  CachedOpportunity with(User user, int channel) {
    UserKey userKey = underlay.userKey(user, channel);
    CachedOpportunity opportunity = opportunities.get(userKey);
    if (opportunity == null) {
      String name = underlay.identifies() ? user.name() : null;
      opportunity = opportunity(underlay.priors().of(user).limits(), name);
      opportunity.see(estimates.get(userKey));
      opportunities.put(userKey, opportunity);
    }
    if (crossLinks.isWanted()) {
      opportunity.hear(crossLinks.current(userKey));
      if (opportunity.crossGain().isEmpty() && opportunity.estimate().isPresent()) {
        underlay.note(Notice.NO_CROSS_GAIN);
      }
    }
    return opportunity;
  }

  boolean readsOwnMacro() {
    HeardUsers heard = neighbours.heardUsers();
    return heard == null || heard.reads(underlay.macro().cell().radio().name());
  }

  /** A channel is idle only if no macro cell within reach may be serving a user unseen. */
  CachedOpportunity withoutUser(int channel) {
    if (underlay.hasMacro()
        && underlay
            .macroCellsInReach(channel)
            .anyMatch(macro -> !macro.equals(underlay.macro()) || !readsOwnMacro())) {
      if (stranger == null) {
        stranger = opportunity(underlay.priors().ofStranger().limits(), null);
      }
      return stranger;
    }
    if (idle == null) {
      idle = opportunity(null, null);
    }
    return idle;
  }

  private CachedOpportunity opportunity(@Nullable PowerLimits limits, @Nullable String name) {
    return new CachedOpportunity(limits, name, random, measurements);
  }
}
