import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.policy.OutageTarget;
import org.hetsim.policy.Policy;
import org.hetsim.policy.PolicyModel;

/** Stays a margin below the outage-target power, but never below the blind one. */
public final class Backoff implements PolicyModel {
  private static final Parameter<Double> MARGIN =
      Parameter.number("margin", Dimension.RATIO, "How far to back off.").orElse("3 dB");

  @Override
  public Declaration declaration() {
    return Declaration.of("backoff", "A safety margin.", OutageTarget.OUTAGE, MARGIN);
  }

  @Override
  public Policy create(Arguments arguments) {
    OutageTarget target = OutageTarget.of(arguments);
    double marginDb = arguments.get(MARGIN);
    return now -> Math.max(now.blindPowerDbm(target), now.ringPowerDbm(target) - marginDb);
  }
}
