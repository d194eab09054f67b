package org.hetsim.network.internal.spec;

import java.util.Arrays;
import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.numeric.internal.Decibels;

/** LTE's CQI 1 to 15. 3GPP fixes the efficiencies; the SNR thresholds are those in common use. */
public final class CqiRate implements Rate.Kind, Rate {
  private static final double[] EFFICIENCY = {
    0, 0.1523, 0.2344, 0.3770, 0.6016, 0.8770, 1.1758, 1.4766, 1.9141, 2.4063, 2.7305, 3.3223,
    3.9023, 4.5234, 5.1152, 5.5547
  };
  private static final double[] THRESHOLD_DB = {
    -6.7, -4.7, -2.3, 0.2, 2.4, 4.3, 5.9, 8.1, 10.3, 11.7, 14.1, 16.3, 18.7, 21.0, 22.7
  };

  private final double[] thresholds = Arrays.stream(THRESHOLD_DB).map(Decibels::toRatio).toArray();

  /** Returns the threshold of the CQI that an SNR is served with, or of CQI 1 below that. */
  static double thresholdDb(double snrDb) {
    return THRESHOLD_DB[Math.max(0, reached(THRESHOLD_DB, snrDb) - 1)];
  }

  private static int reached(double[] levels, double value) {
    int found = Arrays.binarySearch(levels, value);
    return found >= 0 ? found + 1 : -found - 1;
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "cqi", "The efficiency of the highest LTE CQI whose threshold the SINR reaches.");
  }

  @Override
  public Rate create(Arguments arguments) {
    return this;
  }

  @Override
  public double of(double sinr) {
    return EFFICIENCY[reached(thresholds, sinr)];
  }
}
