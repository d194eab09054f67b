package org.hetsim.policy.internal;

import java.util.List;
import java.util.Map;
import org.hetsim.policy.Feedback;
import org.hetsim.policy.Opportunity;

/** What a small cell works out only when its policy asks. {@link Opportunity} defines each. */
public interface Senses {
  /** Returns its own users' reports on a channel, counted from 0. */
  default List<Feedback> feedback(int channel) {
    return List.of();
  }

  /** Returns the macro cells' reference signals on a channel, counted from 0. */
  default Map<String, Double> referenceSignalsDbm(int channel) {
    return Map.of();
  }

  /** Returns all that it receives on a channel, counted from 0. */
  default double receivedDbm(int channel) {
    return Double.NEGATIVE_INFINITY;
  }
}
