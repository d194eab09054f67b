package org.hetsim.policy.internal;

import java.util.HashMap;
import java.util.Map;
import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.policy.Feedback;
import org.hetsim.policy.Opportunity;
import org.hetsim.policy.Policy;
import org.hetsim.policy.PolicyModel;

/**
 * Distributed power control after Foschini and Miljanic (1993): p ← p × target / SINR, from the
 * cell's limit downward. Of users who take turns it follows the one who needs the most.
 */
public final class FoschiniMiljanicPolicy implements PolicyModel {
  private static final Parameter<Double> TARGET =
      Parameter.number("target", Dimension.RATIO, "The SINR to give the cell's own users.")
          .orElse("10 dB")
          .within(-50, 100);

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "foschini-miljanic",
        "Scales the last block's power by the target over its own user's SINR. It ignores the"
            + " macro users.",
        TARGET);
  }

  @Override
  public Policy create(Arguments arguments) {
    return new Follower(arguments.get(TARGET));
  }

  private record Need(double seconds, double powerDbm) {}

  private static final class Follower implements Policy {
    private final double targetDb;
    private final Map<Integer, Map<String, Need>> channels = new HashMap<>();

    Follower(double targetDb) {
      this.targetDb = targetDb;
    }

    @Override
    public double powerDbm(Opportunity now) {
      Map<String, Need> needs = channels.computeIfAbsent(now.channel(), key -> new HashMap<>());
      for (Feedback report : now.feedback()) {
        Need need = new Need(now.seconds(), report.powerDbm() + targetDb - report.sinrDb());
        Need before = needs.put(report.user(), need);
        if (before != null && before.seconds() < need.seconds()) {
          // Whoever had no turn between this user's last two has left or has nothing to receive.
          needs.values().removeIf(other -> other.seconds() < before.seconds());
        }
      }
      double mostDbm = needs.isEmpty() ? now.maxPowerDbm() : SILENT;
      for (Need need : needs.values()) {
        mostDbm = Math.max(mostDbm, need.powerDbm());
      }
      return Math.min(now.maxPowerDbm(), mostDbm);
    }
  }
}
