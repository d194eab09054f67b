package org.hetsim.policy;

import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;

/**
 * The outage that small cells may cause a macro user.
 *
 * @param outage the share of subblocks
 * @param sharers how many small cells meet the target together, each taking the others to be like
 *     itself
 */
public record OutageTarget(double outage, int sharers) {
  /** The {@code outage} parameter, for a policy to declare. */
  public static final Parameter<Double> OUTAGE =
      Parameter.number("outage", Dimension.SHARE, "The macro user's outage to keep to.")
          .orElse("5 %")
          .within(1e-6, 0.99);

  /** The {@code sharers} parameter, for a policy to declare. */
  public static final Parameter<Integer> SHARERS =
      Parameter.integer("sharers", "How many small cells meet the target together.")
          .orElse("1")
          .within(1, 1000);

  /** Checks that the outage lies strictly between 0 and 1 and that there is a sharer. */
  public OutageTarget {
    if (!(outage > 0 && outage < 1) || sharers < 1) {
      throw new IllegalArgumentException("a target needs 0 < outage < 1 and sharers >= 1");
    }
  }

  /** Reads {@link #OUTAGE} and {@link #SHARERS}. */
  public static OutageTarget of(Arguments arguments) {
    return new OutageTarget(arguments.get(OUTAGE), arguments.find(SHARERS).orElse(1));
  }
}
