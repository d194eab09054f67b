package org.hetsim.policy.internal;

import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.policy.OutageTarget;
import org.hetsim.policy.Policy;
import org.hetsim.policy.PolicyModel;

/** Meets the target by transmitting less often, not more quietly. */
public final class AccessProbabilityPolicy implements PolicyModel, NeedsMargin {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "access-probability",
        "One power, in as large a share of blocks as the target allows.",
        FixedPolicy.POWER,
        OutageTarget.OUTAGE,
        OutageTarget.SHARERS);
  }

  @Override
  public Policy create(Arguments arguments) {
    double powerDbm = arguments.get(FixedPolicy.POWER);
    OutageTarget target = OutageTarget.of(arguments);
    return now -> {
      if (now.estimate().isEmpty()) {
        return Math.min(powerDbm, now.blindPowerDbm(target));
      }
      double share = now.accessShare(target, Math.min(powerDbm, now.maxPowerDbm()));
      return now.random().uniform() < share ? powerDbm : Policy.SILENT;
    };
  }
}
