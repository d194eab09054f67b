package org.hetsim.policy.internal;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.hetsim.estimation.internal.DecibelInterval;
import org.hetsim.policy.CrossGain;
import org.hetsim.policy.Policy;
import org.jspecify.annotations.Nullable;

/** What a small cell has learnt of one macro user, and the limit that it last drew from that. */
final class TrackedUser {
  final String name;
  final UplinkTrack track;
  private final BitSet channels = new BitSet();
  private UserIdentity identity;
  private @Nullable UserEstimate estimate;
  private @Nullable GuardedUser limit;
  private double powerDbm = Policy.SILENT;

  TrackedUser(String name, UserIdentity identity, UplinkTrack track) {
    this.name = name;
    this.identity = identity;
    this.track = track;
  }

  /** Returns the name of its macro cell. */
  String cell() {
    return identity.cell();
  }

  /** Returns whether it has been listened to on a channel of its present cell. */
  boolean uses(int channel) {
    return channels.get(channel);
  }

  /** Notes that it sends on a channel, and returns whether that outdates its limit. */
  boolean sends(UserIdentity latest, int channel) {
    if (!cell().equals(latest.cell())) {
      // After a handover its coupling loss, and so its power, is another.
      track.restart();
      channels.clear();
      estimate = null;
    }
    boolean outdated = !uses(channel) || identity.targetSnrDb() != latest.targetSnrDb();
    if (outdated) {
      limit = null;
    }
    identity = latest;
    channels.set(channel);
    return outdated;
  }

  /** Replaces its MB estimate. */
  void see(@Nullable UserEstimate latest) {
    estimate = latest;
    limit = null;
  }

  Optional<UserEstimate> estimate() {
    return Optional.ofNullable(estimate);
  }

  /** Returns its cross gain as last worked out. */
  Optional<CrossGain> crossGain() {
    return limit == null ? Optional.empty() : limit.crossGain();
  }

  /** Returns its limit, or null if it has not been heard. */
  @Nullable GuardedUser limit(GuardedUser.Demand demand, BiConsumer<String, CrossGain> measured) {
    boolean fresh = track.refresh(identity.meter());
    DecibelInterval snr = track.snr();
    if (snr != null && (fresh || limit == null || !limit.demand().equals(demand))) {
      limit = GuardedUser.of(identity, snr, estimate, demand);
      powerDbm = limit.powerDbm();
      if (fresh
          && Double.isFinite(snr.downDb())
          && estimate != null
          && estimate.roughLoss() != null) {
        limit.crossGain().ifPresent(gain -> measured.accept(name, gain));
      }
    }
    return limit;
  }

  /** Returns the power of its last limit; silence if it has had none. */
  double powerDbm() {
    return powerDbm;
  }
}
