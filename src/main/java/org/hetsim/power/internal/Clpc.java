package org.hetsim.power.internal;

import java.util.Arrays;
import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.power.PowerControl;
import org.hetsim.power.PowerControlModel;

/** Closed-loop power control: equation 5 of the paper. It runs only in its user's subblocks. */
public final class Clpc implements PowerControl {
  /** The paper's: on the SNR, at once and in full. It has nothing to remember. */
  public static final PowerControl IDEAL = now -> now.targetSnr() / now.snrPerMilliwatt();

  private final boolean tracksSinr;
  private final double delaySeconds;
  private final double step;

  /** The reports under way, as a ring. */
  private double[] reports = {};

  private long served;
  private double lastMilliwatts;

  private Clpc(boolean tracksSinr, double delaySeconds, double stepDb) {
    this.tracksSinr = tracksSinr;
    this.delaySeconds = delaySeconds;
    step = Decibels.toRatio(stepDb);
  }

  /** Returns the age of its feedback. */
  public double delaySeconds() {
    return delaySeconds;
  }

  @Override
  public boolean tracksInterference() {
    return tracksSinr;
  }

  /** Target × noise / gain. Tracking the SINR adds the interference to the noise. */
  private double needed(Need now) {
    double snr = tracksSinr ? now.targetSnr() * (1 + now.interference()) : now.targetSnr();
    return snr / now.snrPerMilliwatt();
  }

  @Override
  public double milliwatts(Need now) {
    if (served == 0) {
      return needed(now);
    }
    double known = reports.length == 0 ? needed(now) : reports[(int) (served % reports.length)];
    return Math.max(lastMilliwatts / step, Math.min(lastMilliwatts * step, known));
  }

  /** Until the first report is due, the cell goes by the need at the start. */
  @Override
  public void applied(Need now, double milliwatts) {
    if (served == 0) {
      reports = new double[(int) Math.round(delaySeconds / now.subblockSeconds())];
      Arrays.fill(reports, needed(now));
    } else if (reports.length > 0) {
      reports[(int) (served % reports.length)] = needed(now);
    }
    served++;
    lastMilliwatts = milliwatts;
  }

  /** The declaration. */
  public static final class Declared implements PowerControlModel {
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
      boolean tracksSinr = arguments.get(TRACK).equals("sinr");
      double delaySeconds = arguments.get(DELAY);
      double stepDb = arguments.find(STEP).orElse(Double.POSITIVE_INFINITY);
      return tracksSinr || delaySeconds > 0 || Double.isFinite(stepDb)
          ? new Clpc(tracksSinr, delaySeconds, stepDb)
          : IDEAL;
    }
  }
}
