package org.hetsim.network.internal.sensing;

import java.util.Arrays;
import org.hetsim.network.internal.user.User;
import org.jspecify.annotations.Nullable;

/** Who was served in which subblocks of a block, so that each user's share is filed by itself. */
final class Shares {
  private final @Nullable User[] users;
  private final int[] picked;
  private int count;

  Shares(int subblocks) {
    users = new User[subblocks];
    picked = new int[subblocks];
  }

  /** Notes who is served in some subblocks. */
  void serve(User user, int first, int subblocks) {
    Arrays.fill(users, first, first + subblocks, user);
  }

  /** Moves on to the next user and crosses its subblocks off. Returns null when none is left. */
  @Nullable User next() {
    User found = null;
    count = 0;
    for (int j = 0; j < users.length; j++) {
      found = found == null ? users[j] : found;
      if (found != null && found.equals(users[j])) {
        users[j] = null;
        picked[count++] = j;
      }
    }
    return found;
  }

  /** Returns that user's part of a block's values. No values stay none. */
  double[] of(double[] values) {
    if (values.length == 0 || count == values.length) {
      return values;
    }
    double[] own = new double[count];
    Arrays.setAll(own, i -> values[picked[i]]);
    return own;
  }
}
