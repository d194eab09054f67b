package org.hetsim.channel.internal;

import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.channel.Fading;
import org.hetsim.channel.FadingModel;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.random.RandomStream;
import org.hetsim.random.internal.Laws;

/** A steady path with k times the power of the scattered ones. */
public record RicianFading(double k) implements Fading {
  @Override
  public void draw(
      RandomStream random, double startSeconds, double subblockSeconds, double[] gains) {
    double steady = Math.sqrt(k / (k + 1));
    double scatter = Math.sqrt(0.5 / (k + 1));
    for (int j = 0; j < gains.length; j++) {
      double inPhase = steady + scatter * random.normal();
      double quadrature = scatter * random.normal();
      gains[j] = inPhase * inPhase + quadrature * quadrature;
    }
  }

  @Override
  public double cdf(double gain) {
    return Laws.energyCdf(gain * (k + 1), 1, k);
  }

  /** The declaration. */
  public static final class Declared implements FadingModel {
    private static final Parameter<Double> K =
        Parameter.number("k_factor", Dimension.RATIO, "Steady over scattered power.")
            .orElse("9 dB")
            .within(-40, 40);

    @Override
    public Declaration declaration() {
      return Declaration.of("rician", "Rician, redrawn in each subblock.", K);
    }

    @Override
    public Fading create(Arguments arguments) {
      return new RicianFading(Decibels.toRatio(arguments.get(K)));
    }
  }
}
