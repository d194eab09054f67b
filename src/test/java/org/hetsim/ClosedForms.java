package org.hetsim;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The paper's channel by plain quadrature. It shares no code with the simulator. */
public final class ClosedForms {
  /** The interference that a margin of 3 dB tolerates over noise of −114 dBm. */
  public static final double TOLERATED_DBM = -114 + 10 * Math.log10(Math.pow(10, 0.3) - 1);

  private ClosedForms() {}

  /** Equation 1 of the paper, clamped at 35 m. */
  public static double lossDb(double metres) {
    return 128 + 37.6 * Math.log10(Math.max(35, metres) / 1000);
  }

  /** Returns the mean of a function of a normal variable with mean 0. */
  public static double overNormal(double sigma, DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = -160; i <= 160; i++) {
      double z = i * 0.05;
      sum +=
          0.05 * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) * function.applyAsDouble(sigma * z);
    }
    return sum;
  }

  /** Returns E[exp(−I_max / (p·g·s))] at a distance from the small cell. */
  public static double outageAt(double powerDbm, double metres) {
    return overNormal(
        8, db -> Math.exp(-Math.pow(10, (TOLERATED_DBM - powerDbm + lossDb(metres) - db) / 10)));
  }

  /** Averages {@link #outageAt} over the user's bearing. */
  public static double outageOnRing(double powerDbm, double d0, double d1) {
    return IntStream.range(0, 720)
        .mapToDouble(i -> Math.PI * (i + 0.5) / 720)
        .map(
            bearing ->
                outageAt(powerDbm, Math.hypot(d0 * Math.cos(bearing) - d1, d0 * Math.sin(bearing))))
        .average()
        .orElseThrow();
  }

  /** The paper's CDF of the SNR at the small cell, at a level relative to its median. */
  public static double snrCdf(double aboveMedianDb) {
    return overNormal(8 * Math.sqrt(2), db -> 1 / (1 + Math.pow(10, (db - aboveMedianDb) / 10)));
  }
}
