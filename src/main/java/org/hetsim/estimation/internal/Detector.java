package org.hetsim.estimation.internal;

import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Model;
import org.hetsim.attribute.Parameter;
import org.hetsim.estimation.Receiver;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.random.RandomStream;
import org.hetsim.random.internal.Laws;

/**
 * A sensing receiver. From N samples an energy detector measures χ'²(2N, 2Nγ) / 2N, whose mean is γ
 * + 1. A correlator measures |√γ + n|² less the variance of n, which is (1 + interference) / N.
 *
 * @param samples N, or 0 for the ideal receiver, which measures γ
 */
public record Detector(int samples, double noiseUncertaintyDb, boolean correlates)
    implements Receiver {
  /** A correlator keeps at least this share of what it measures, so that it stays above 0. */
  private static final double KEPT = 0.01;

  /** Makes an energy detector, or with 0 samples the ideal receiver. */
  public Detector(int samples, double noiseUncertaintyDb) {
    this(samples, noiseUncertaintyDb, false);
  }

  /** Takes a correlator's floor out, in a way that keeps the order of measurements. */
  static double lessFloor(double measured, double floor) {
    return Math.max(measured - floor, KEPT * measured);
  }

  /** Draws the true noise, relative to the nominal: uniform in dB within the uncertainty. */
  public double drawNoise(RandomStream random) {
    return Decibels.toRatio(noiseUncertaintyDb * (2 * random.uniform() - 1));
  }

  /**
   * Draws the noise's part in an energy detector's measurements of one block. By symmetry all of
   * the signal can be put in one of the 2N real dimensions, so that two draws serve for any N.
   *
   * @param noise the true noise, relative to the nominal
   * @param inLine gets the noise amplitude in the signal's dimension
   * @param across gets the noise energy in the other dimensions
   */
  public void draw(RandomStream random, double noise, double[] inLine, double[] across) {
    if (samples == 0) {
      return;
    }
    double energy = noise / samples;
    random.normals(Math.sqrt(energy / 2), inLine);
    random.gammas(samples - 0.5, energy, across);
  }

  /** Returns the measurement of an SNR, given one subblock's values from {@link #draw}. */
  public double measure(double snr, double inLine, double across) {
    return samples == 0 ? snr : energy(snr, inLine, across);
  }

  private static double energy(double snr, double inLine, double across) {
    double amplitude = Math.sqrt(snr) + inLine;
    return amplitude * amplitude + across;
  }

  /** Turns a block's SNRs into their measurements. */
  public void measureAll(double[] snrs, double[] inLine, double[] across) {
    if (samples == 0) {
      return;
    }
    for (int j = 0; j < snrs.length; j++) {
      snrs[j] = energy(snrs[j], inLine[j], across[j]);
    }
  }

  @Override
  public double noiseFloor() {
    return samples == 0 || correlates ? 0 : 1;
  }

  @Override
  public double noiseDeviation() {
    return samples == 0 ? 0 : 1 / (correlates ? samples : Math.sqrt(samples));
  }

  @Override
  public double cdf(double measurement, double snr) {
    if (samples == 0) {
      return measurement >= snr ? 1 : 0;
    }
    if (correlates) {
      double scaled = samples * measurement;
      return Laws.energyCdf(Math.min(scaled + 1, scaled / KEPT), 1, samples * snr);
    }
    return Laws.energyCdf(samples * measurement, samples, samples * snr);
  }

  /** A model that a scenario can name as {@code receiver}. */
  public interface Kind extends Model<Detector> {}

  /** No measurement noise. */
  public static final class Ideal implements Kind {
    @Override
    public Declaration declaration() {
      return Declaration.of("ideal", "Measures the SNR exactly.");
    }

    @Override
    public Detector create(Arguments arguments) {
      return new Detector(0, 0);
    }
  }

  /** An energy detector. */
  public static final class Energy implements Kind {
    private static final Parameter<Integer> SAMPLES =
        Parameter.integer("samples", "Complex samples in a subblock.").orElse("100").within(1, 1e9);
    private static final Parameter<Double> UNCERTAINTY =
        Parameter.number(
                "noise_uncertainty",
                Dimension.RATIO,
                "The true noise is uniform within this of the nominal, drawn once for each"
                    + " replication.")
            .orElse("0 dB")
            .within(0, 20);

    @Override
    public Declaration declaration() {
      return Declaration.of(
          "energy",
          "Measures signal plus noise, and does not subtract the noise.",
          SAMPLES,
          UNCERTAINTY);
    }

    @Override
    public Detector create(Arguments arguments) {
      return new Detector(arguments.get(SAMPLES), arguments.get(UNCERTAINTY));
    }
  }

  /** A receiver that knows the symbols of the one transmitter that it measures. */
  public static final class Correlator implements Kind {
    private static final Parameter<Integer> SAMPLES =
        Parameter.integer("samples", "Known symbols in a subblock.").orElse("100").within(2, 1e9);

    @Override
    public Declaration declaration() {
      return Declaration.of(
          "correlator",
          "Measures one transmitter by its known symbols, and takes out what noise and other"
              + " transmitters add.",
          SAMPLES);
    }

    @Override
    public Detector create(Arguments arguments) {
      return new Detector(arguments.get(SAMPLES), 0, true);
    }
  }
}
