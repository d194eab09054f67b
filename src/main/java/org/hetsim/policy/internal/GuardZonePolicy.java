package org.hetsim.policy.internal;

import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.policy.OutageTarget;
import org.hetsim.policy.Policy;
import org.hetsim.policy.PolicyModel;

/** The rule in the paper's introduction. */
public final class GuardZonePolicy implements PolicyModel, NeedsMargin {
  private static final Parameter<Double> RADIUS =
      Parameter.number("radius", Dimension.LENGTH, "The zone around the small cell.")
          .within(0, 1e6);
  private static final Parameter<Double> POWER =
      Parameter.number(
              "power",
              Dimension.POWER,
              "The power while the ring crosses the zone. Without it, silence.")
          .optional();
  private static final Parameter<Double> BLIND_OUTAGE =
      Parameter.number(
              "blind_outage",
              Dimension.SHARE,
              "The target of the blind policy, used without an estimate.")
          .orElse("5 %")
          .within(1e-6, 0.99);

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "guard-zone",
        "Full power when the estimated ring is farther than the radius from the small cell.",
        RADIUS,
        POWER,
        BLIND_OUTAGE);
  }

  @Override
  public Policy create(Arguments arguments) {
    double radiusMetres = arguments.get(RADIUS);
    double insideDbm = arguments.find(POWER).orElse(Policy.SILENT);
    OutageTarget fallback = new OutageTarget(arguments.get(BLIND_OUTAGE), 1);
    return now -> {
      if (now.estimate().isEmpty()) {
        return now.blindPowerDbm(fallback);
      }
      double gapMetres =
          Math.abs(now.estimate().get().distanceMetres() - now.macroDistanceMetres());
      return gapMetres > radiusMetres ? now.maxPowerDbm() : insideDbm;
    };
  }
}
