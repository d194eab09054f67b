package org.hetsim.network.internal.spec;

import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Model;
import org.hetsim.attribute.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * How a macro cell sets its power.
 *
 * @param fixedDbm null for closed-loop power control
 * @param stepDb the most that the power changes in a subblock; infinite for no limit
 */
public record PowerControl(
    @Nullable Double fixedDbm, boolean tracksSinr, double delaySeconds, double stepDb) {
  /** A model that a scenario can name as {@code power_control}. */
  public interface Kind extends Model<PowerControl> {}

  /** Closed-loop power control: equation 5 of the paper. */
  public static final class Clpc implements Kind {
    private static final Parameter<String> TRACK =
        Parameter.choice("track", "What to hold at the user's target.", "snr", "sinr")
            .orElse("snr");
    private static final Parameter<Double> DELAY =
        Parameter.number(
                "delay",
                Dimension.TIME,
                "The feedback's age, in whole subblocks that serve the user.")
            .orElse("0 s")
            .within(0, 100);
    private static final Parameter<Double> STEP =
        Parameter.number("step", Dimension.RATIO, "The most that the power changes in a subblock.")
            .optional()
            .within(0.001, 100);

    @Override
    public Declaration declaration() {
      return Declaration.of(
          "clpc",
          "Closed loop: in each subblock, the power that gives the user its target.",
          TRACK,
          DELAY,
          STEP);
    }

    @Override
    public PowerControl create(Arguments arguments) {
      return new PowerControl(
          null,
          arguments.get(TRACK).equals("sinr"),
          arguments.get(DELAY),
          arguments.find(STEP).orElse(Double.POSITIVE_INFINITY));
    }
  }

  /** No power control. */
  public static final class Fixed implements Kind {
    private static final Parameter<Double> POWER =
        Parameter.number("power", Dimension.POWER, "The power on each channel that serves a user.");

    @Override
    public Declaration declaration() {
      return Declaration.of(
          "fixed", "One power. It tells a small cell nothing of the user's distance.", POWER);
    }

    @Override
    public PowerControl create(Arguments arguments) {
      return new PowerControl(arguments.get(POWER), false, 0, Double.POSITIVE_INFINITY);
    }
  }
}
