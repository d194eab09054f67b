package org.hetsim.estimation;

/** The law of a sensing receiver's measurement, in units of the nominal noise power. */
public interface Receiver {
  /** Returns the mean measurement with no signal: 1 for {@code energy}, and else 0. */
  double noiseFloor();

  /** Returns the standard deviation of a measurement with no signal. */
  double noiseDeviation();

  /** Returns how far the true noise may lie from the nominal, either way. */
  double noiseUncertaintyDb();

  /** Returns the probability of measuring at most a value at a linear SNR, with nominal noise. */
  double cdf(double measurement, double snr);
}
