package org.hetsim.channel.internal;

import org.apache.commons.math3.special.Gamma;
import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.channel.Fading;
import org.hetsim.channel.FadingModel;
import org.hetsim.random.RandomStream;

/** A gamma-distributed power gain with shape m. */
public record NakagamiFading(double m) implements Fading {
  @Override
  public void draw(
      RandomStream random, double startSeconds, double subblockSeconds, double[] gains) {
    random.gammas(m, 1 / m, gains);
  }

  @Override
  public double cdf(double gain) {
    return Gamma.regularizedGammaP(m, m * gain);
  }

  /** The declaration. */
  public static final class Declared implements FadingModel {
    private static final Parameter<Double> SHAPE =
        Parameter.number("m", Dimension.NUMBER, "The shape; 1 is Rayleigh.")
            .orElse("2")
            .within(0.5, 1000);

    @Override
    public Declaration declaration() {
      return Declaration.of("nakagami", "Nakagami-m, redrawn in each subblock.", SHAPE);
    }

    @Override
    public Fading create(Arguments arguments) {
      return new NakagamiFading(arguments.get(SHAPE));
    }
  }
}
