package org.hetsim.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.hetsim.random.internal.Keys;
import org.jspecify.annotations.Nullable;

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
  private @Nullable ContinuousSampler gamma;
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

  /** Draws from the gamma distribution with scale 1. */
  public double gamma(double shape) {
    if (gamma == null || shape != gammaShape) {
      gamma = AhrensDieterMarsagliaTsangGammaSampler.of(source, shape, 1);
      gammaShape = shape;
    }
    return gamma.sample();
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
