package org.hetsim.network.internal;

import java.util.Arrays;
import org.hetsim.network.internal.spec.Frame;
import org.hetsim.network.internal.spec.PowerControl;
import org.hetsim.numeric.internal.Decibels;

/** The closed loop between a macro cell and one user. It runs only in that user's subblocks. */
final class PowerLoop {
  final boolean tracksSinr;

  /** Whether it asks for just what the user needs, so that there is nothing to run. */
  final boolean immediate;

  private final double fixedMilliwatts;
  private final double step;

  /** The reports under way, as a ring. */
  private final double[] reports;

  private long served;
  private double lastMilliwatts;

  PowerLoop(PowerControl control, Frame frame) {
    Double fixedDbm = control.fixedDbm();
    tracksSinr = control.tracksSinr();
    fixedMilliwatts = fixedDbm == null ? 0 : Decibels.toRatio(fixedDbm);
    step = Decibels.toRatio(control.stepDb());
    reports = new double[(int) Math.round(control.delaySeconds() / frame.subblockSeconds())];
    immediate = fixedDbm == null && reports.length == 0 && Double.isInfinite(step);
  }

  /** Returns the power that the loop asks for, given what the user needs right now. */
  double request(double neededMilliwatts) {
    if (fixedMilliwatts > 0) {
      return fixedMilliwatts;
    }
    if (served == 0) {
      return neededMilliwatts;
    }
    double known =
        reports.length == 0 ? neededMilliwatts : reports[(int) (served % reports.length)];
    return Math.max(lastMilliwatts / step, Math.min(lastMilliwatts * step, known));
  }

  /** Ends a subblock. Until the first report is due, the cell goes by the need at the start. */
  void report(double neededMilliwatts, double appliedMilliwatts) {
    if (served == 0) {
      Arrays.fill(reports, neededMilliwatts);
    } else if (reports.length > 0) {
      reports[(int) (served % reports.length)] = neededMilliwatts;
    }
    served++;
    lastMilliwatts = appliedMilliwatts;
  }
}
