package org.hetsim.channel.internal;

import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.channel.PathLoss;
import org.hetsim.channel.Shadowing;
import org.hetsim.channel.ShadowingModel;
import org.hetsim.random.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * Normal in dB, drawn for each block or once for the run.
 *
 * @param givenSigmaDb null to follow the path-loss model
 */
public record LogNormalShadowing(@Nullable Double givenSigmaDb, boolean redrawnEachBlock)
    implements Shadowing {

  static final Parameter<Double> SIGMA =
      Parameter.number(
              "sigma",
              Dimension.RATIO,
              "Standard deviation. Without it, that of the path-loss model: 8 dB unless it says.")
          .optional()
          .within(0, 30);

  @Override
  public double gainDb(RandomStream random, double travelledMetres, PathLoss.Clutter clutter) {
    return sigmaDb(clutter)
        * (redrawnEachBlock ? random : random.at(RandomStream.WHOLE_RUN)).normal();
  }

  @Override
  public double sigmaDb(PathLoss.Clutter clutter) {
    return givenSigmaDb == null ? clutter.sigmaDb() : givenSigmaDb;
  }

  /** The paper's shadowing. */
  public static final class PerBlock implements ShadowingModel {
    @Override
    public Declaration declaration() {
      return Declaration.of(
          "per-block", "Log-normal, redrawn in each block as in the paper.", SIGMA);
    }

    @Override
    public Shadowing create(Arguments arguments) {
      return new LogNormalShadowing(arguments.find(SIGMA).orElse(null), true);
    }
  }

  /** What two ends that stand still really see. */
  public static final class Static implements ShadowingModel {
    @Override
    public Declaration declaration() {
      return Declaration.of(
          "static", "Log-normal, drawn once for each link and replication.", SIGMA);
    }

    @Override
    public Shadowing create(Arguments arguments) {
      return new LogNormalShadowing(arguments.find(SIGMA).orElse(null), false);
    }
  }

  /** No shadowing. */
  public static final class None implements ShadowingModel {
    @Override
    public Declaration declaration() {
      return Declaration.of("none", "No shadowing.");
    }

    @Override
    public Shadowing create(Arguments arguments) {
      return new LogNormalShadowing(0.0, true);
    }
  }
}
