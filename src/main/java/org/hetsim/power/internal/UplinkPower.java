package org.hetsim.power.internal;

import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Model;
import org.hetsim.attribute.Parameter;

/**
 * A user's open-loop power on one channel, before its limit: p0 + alpha × its lasting coupling loss
 * (3GPP TS 36.213, 5.1.1). With an alpha of 0 it is fixed.
 */
public record UplinkPower(double p0Dbm, double alpha) {
  /** A model that a scenario can name as the uplink's {@code power_control}. */
  public interface Kind extends Model<UplinkPower> {}

  /** Makes up for a share of the loss. */
  public static final class Fractional implements Kind {
    private static final Parameter<Double> P0 =
        Parameter.number("p0", Dimension.POWER, "The power at no loss.").orElse("-90 dBm");
    private static final Parameter<Double> ALPHA =
        Parameter.number("alpha", Dimension.SHARE, "The share of the loss that is made up for.")
            .orElse("0.8");

    @Override
    public Declaration declaration() {
      return Declaration.of(
          "fractional",
          "TS 36.213: p0 + alpha x the lasting coupling loss, up to max_power.",
          P0,
          ALPHA);
    }

    @Override
    public UplinkPower create(Arguments arguments) {
      return new UplinkPower(arguments.get(P0), arguments.get(ALPHA));
    }
  }

  /** No power control. */
  public static final class Fixed implements Kind {
    private static final Parameter<Double> POWER =
        Parameter.number("power", Dimension.POWER, "The power. Without it, max_power.").optional();

    @Override
    public Declaration declaration() {
      return Declaration.of("fixed", "One power for all users.", POWER);
    }

    @Override
    public UplinkPower create(Arguments arguments) {
      return new UplinkPower(arguments.find(POWER).orElse(Double.POSITIVE_INFINITY), 0);
    }
  }
}
