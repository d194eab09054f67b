package org.hetsim.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.hetsim.random.internal.Keys;

/**
 * Random numbers that are a function of a key and an index, and not of what was drawn before.
 *
 * <p>hetsim derives the key from the seed, the replication, the node or link and the purpose, and
 * uses the block as the index. A model that draws only from the stream that it is handed is
 * therefore repeatable on any number of threads. It must not keep a stream that it is handed in a
 * call, since the next call may reuse it. The generator is SplitMix64.
 */
public final class RandomStream {
  /** The index for draws that hold through a whole replication. No block has it. */
  public static final long WHOLE_RUN = -1;

  private final Source source = new Source();
  private final ZigguratSampler.NormalizedGaussian normal =
      ZigguratSampler.NormalizedGaussian.of(source);
  private final ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(source);
  private double gammaScale;
  private double gammaShape;
  private long key;

  private RandomStream() {}

  /** Returns the stream of a key, at {@link #WHOLE_RUN}. */
  public static RandomStream of(long key) {
    return new RandomStream().at(key, WHOLE_RUN);
  }

  /** Goes to the first draw of an index, and returns this stream. */
  public RandomStream at(long index) {
    source.state = Keys.child(key, index);
    return this;
  }

  /** Goes to the first draw of an index under another key, and returns this stream. */
  public RandomStream at(long newKey, long index) {
    key = newKey;
    return at(index);
  }

  /** Draws uniformly from [0, 1). */
  public double uniform() {
    return (source.nextLong() >>> 11) * 0x1.0p-53;
  }

  /** Draws from the standard normal distribution. */
  public double normal() {
    return normal.sample();
  }

  /** Draws from the exponential distribution with mean 1. */
  public double exponential() {
    return exponential.sample();
  }

  /** Draws from the gamma distribution with a positive shape and scale 1. */
  public double gamma(double shape) {
    if (!(shape > 0 && shape < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("the shape is " + shape);
    }
    if (shape < 1) {
      return gamma(shape + 1) * Math.pow(1 - uniform(), 1 / shape);
    }
    // Marsaglia and Tsang (2000). With y = cx, a draw is kept when ln u is below
    // 3d (ln(1 + y) − y + y²/2 − y³/3), which is at least −x⁴ / 54d for y > −1/2. That squeeze,
    // unlike the fixed one in Commons RNG, spares nearly all logarithms at large shapes.
    double d = shape - 1.0 / 3;
    if (shape != gammaShape) {
      gammaShape = shape;
      gammaScale = 1 / Math.sqrt(9 * d);
    }
    while (true) {
      double x = normal();
      double root = 1 + gammaScale * x;
      double v = root * root * root;
      double u = uniform();
      double square = x * x;
      if ((root > 0.5 && square * square < 54 * d * (1 - u))
          || (root > 0 && Math.log(u) < square / 2 + d * (1 - v + Math.log(v)))) {
        return d * v;
      }
    }
  }

  /** Commons RNG's own SplitMix64 cannot be moved to a new state without allocating. */
  private static final class Source implements UniformRandomProvider {
    private long state;

    @Override
    public long nextLong() {
      state += Keys.GOLDEN_GAMMA;
      return Keys.mix(state);
    }
  }
}
