package org.hetsim.random;

import org.hetsim.random.internal.Keys;

/**
 * Random numbers that are a function of a key and an index, and not of what was drawn before.
 *
 * <p>hetsim derives the key from the seed, the replication, the node or link and the purpose, and
 * uses the block as the index. A model that draws only from the stream that it is handed is
 * therefore repeatable on any number of threads. It must not keep a stream that it is handed in a
 * call, since the next call may reuse it.
 *
 * <p>The generator is SplitMix64. The samplers are exact, and are not a library's because filling
 * an array with the state held in a register takes about half the time.
 */
public final class RandomStream {
  /** The index for draws that hold through a whole replication. No block has it. */
  public static final long WHOLE_RUN = -1;

  private static final long ONE = Double.doubleToRawLongBits(1);
  private static final long TWO = Double.doubleToRawLongBits(2);
  private static final double[] EXPONENTIAL = Ziggurat.EXPONENTIAL.width;
  private static final double[] NORMAL = Ziggurat.NORMAL.width;

  private long key;
  private long state;

  private RandomStream() {}

  /** Returns the stream of a key, at {@link #WHOLE_RUN}. */
  public static RandomStream of(long key) {
    return new RandomStream().at(key, WHOLE_RUN);
  }

  /** Goes to the first draw of an index, and returns this stream. */
  public RandomStream at(long index) {
    state = Keys.child(key, index);
    return this;
  }

  /** Goes to the first draw of an index under another key, and returns this stream. */
  public RandomStream at(long newKey, long index) {
    key = newKey;
    return at(index);
  }

  /** Draws uniformly from [0, 1). */
  public double uniform() {
    return unit(next());
  }

  /** Draws from the exponential distribution with mean 1. The result is above 0. */
  public double exponential() {
    long bits = next();
    double x = positive(bits) * EXPONENTIAL[layer(bits)];
    return x < EXPONENTIAL[layer(bits) + 1] ? x : exponentialEdge(layer(bits), x);
  }

  /** Fills an array with draws of {@link #exponential}. */
  public void exponentials(double[] into) {
    for (int j = 0; (j = exponentialCores(into, j)) < into.length; j++) {
      into[j] = exponential();
    }
  }

  /**
   * Fills in draws until one falls at a layer's edge, and returns its place. A loop without calls
   * keeps all in registers.
   */
  private int exponentialCores(double[] into, int from) {
    long at = state;
    int j = from;
    for (; j < into.length; j++) {
      long bits = Keys.mix(at += Keys.GOLDEN_GAMMA);
      double x = positive(bits) * EXPONENTIAL[layer(bits)];
      if (x >= EXPONENTIAL[layer(bits) + 1]) {
        break;
      }
      into[j] = x;
    }
    state += (j - from) * Keys.GOLDEN_GAMMA;
    return j;
  }

  private double exponentialEdge(int layer, double x) {
    if (layer == 0) {
      return EXPONENTIAL[1] - Math.log(positive(next()));
    }
    return Ziggurat.EXPONENTIAL.covers(layer, x, uniform()) ? x : exponential();
  }

  /** Draws from the standard normal distribution. */
  public double normal() {
    long bits = next();
    double x = signed(bits) * NORMAL[layer(bits)];
    return Math.abs(x) < NORMAL[layer(bits) + 1] ? x : normalEdge(layer(bits), x);
  }

  /** Fills an array with draws of {@link #normal}, each times a standard deviation. */
  public void normals(double deviation, double[] into) {
    for (int j = 0; (j = normalCores(deviation, into, j)) < into.length; j++) {
      into[j] = deviation * normal();
    }
  }

  private int normalCores(double deviation, double[] into, int from) {
    long at = state;
    int j = from;
    for (; j < into.length; j++) {
      long bits = Keys.mix(at += Keys.GOLDEN_GAMMA);
      double x = signed(bits) * NORMAL[layer(bits)];
      if (Math.abs(x) >= NORMAL[layer(bits) + 1]) {
        break;
      }
      into[j] = deviation * x;
    }
    state += (j - from) * Keys.GOLDEN_GAMMA;
    return j;
  }

  private double normalEdge(int layer, double x) {
    if (layer > 0) {
      return Ziggurat.NORMAL.covers(layer, x, uniform()) ? x : normal();
    }
    double beyond;
    do {
      beyond = Math.log(positive(next())) / -NORMAL[1];
    } while (beyond * beyond >= -2 * Math.log(positive(next())));
    return Math.copySign(NORMAL[1] + beyond, x);
  }

  /**
   * Fills an array with draws from the gamma distribution, by Marsaglia and Tsang's method (2000).
   *
   * @throws IllegalArgumentException unless the shape is positive and finite
   */
  public void gammas(double shape, double scale, double[] into) {
    if (!(shape > 0 && shape < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("the shape is " + shape);
    }
    if (shape < 1) {
      gammas(shape + 1, scale, into);
      for (int j = 0; j < into.length; j++) {
        into[j] *= Math.pow(positive(next()), 1 / shape);
      }
      return;
    }
    double d = shape - 1.0 / 3;
    double c = 1 / Math.sqrt(9 * d);
    double bound = 1 / (54 * d);
    normals(1, into);
    // A normal x is kept when an exponential draw passes h = −x²/2 − d (1 − v + ln v), where
    // v = (1 + cx)³. Taylor's remainder shows that h ≤ x⁴ / 54d for cx > −1/2. What is left of an
    // exponential that passes this bound is a fresh one, so at large shapes one serves many draws.
    double budget = exponential();
    for (int j = 0; j < into.length; j++) {
      for (; j < into.length; j++) {
        double x = into[j];
        double root = 1 + c * x;
        double most = bound * (x * x) * (x * x);
        if (!(root > 0.5 && budget > most)) {
          break;
        }
        budget -= most;
        into[j] = scale * d * root * (root * root);
      }
      if (j < into.length) {
        double root = gammaRoot(d, c, into[j], budget);
        budget = exponential();
        into[j] = scale * d * root * (root * root);
      }
    }
  }

  private double gammaRoot(double d, double c, double firstNormal, double firstExponential) {
    double x = firstNormal;
    for (double e = firstExponential; ; e = exponential()) {
      double root = 1 + c * x;
      double v = root * root * root;
      if (root > 0 && e > -x * x / 2 - d * (1 - v + Math.log(v))) {
        return root;
      }
      x = normal();
    }
  }

  private long next() {
    state += Keys.GOLDEN_GAMMA;
    return Keys.mix(state);
  }

  /** The lowest 10 bits choose a layer, and the highest 52 make a number. */
  private static int layer(long bits) {
    return (int) bits & (Ziggurat.LAYERS - 1);
  }

  /** Setting a double's fraction is faster than converting an integer. */
  private static double unit(long bits) {
    return Double.longBitsToDouble(ONE | bits >>> 12) - 1;
  }

  private static double positive(long bits) {
    return Double.longBitsToDouble(ONE | bits >>> 12) - (1 - 0x1.0p-53);
  }

  private static double signed(long bits) {
    return Double.longBitsToDouble(TWO | bits >>> 12) - 3;
  }
}
