package org.hetsim.policy.internal;

import org.hetsim.policy.Policy;
import org.jspecify.annotations.Nullable;

/**
 * The two users, among some, who allow a small cell the least power.
 *
 * @param limit that of the first
 */
record Strictest(
    @Nullable TrackedUser first,
    @Nullable GuardedUser limit,
    double firstDbm,
    @Nullable TrackedUser second,
    double secondDbm) {
  static final Strictest NOBODY =
      new Strictest(null, null, Double.POSITIVE_INFINITY, null, Double.POSITIVE_INFINITY);

  /** Returns them with one more user, whose limit has just been worked out. */
  Strictest with(TrackedUser user, @Nullable GuardedUser usersLimit) {
    double dbm = user.powerDbm();
    if (dbm >= secondDbm) {
      return this;
    }
    return dbm < firstDbm
        ? new Strictest(user, usersLimit, dbm, first, firstDbm)
        : new Strictest(first, limit, firstDbm, user, dbm);
  }

  /** Returns whether a user is one of the two. */
  boolean has(TrackedUser user) {
    return user.equals(first) || user.equals(second);
  }

  /**
   * Returns the power for them. The first holds this cell back more than its neighbours, who are
   * taken to send what this cell could without that user.
   *
   * @param sharers NaN to count them
   */
  double powerDbm(double sharers, double maxDbm) {
    return Math.min(
        maxDbm,
        limit != null && Double.isNaN(sharers) && firstDbm > Policy.SILENT
            ? limit.sharedWithLouderDbm(Math.min(maxDbm, secondDbm))
            : firstDbm);
  }
}
