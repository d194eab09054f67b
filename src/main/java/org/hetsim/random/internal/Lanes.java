package org.hetsim.random.internal;

import java.util.Arrays;

/**
 * Draws Rayleigh fading for many links at once, and sums what arrives over them.
 *
 * <p>A link's gain is a function of its transmitter's key and a salt, which stands for the
 * receiver, the channel and the subblock. A 32-bit hash of the two gives a uniform number with 23
 * bits, and a polynomial its logarithm to 1.3e-6 of its value. Gains so lie between 6e-8 and 16.6,
 * which leaves out 1.2e-7 of the law.
 *
 * <p>Every implementation gives the same bits: it does the steps of {@link #gain} in their order,
 * adds link i to partial sum i mod {@link #WIDTH}, and ends with {@link #total}.
 */
public abstract class Lanes {
  /** The number of partial sums. Arrays are padded with zero weights to a multiple of it. */
  public static final int WIDTH = 16;

  /** The multipliers and the shift of the hash. Keys and salts are themselves hashes. */
  static final int FIRST_FACTOR = 0x21f0aaad;

  static final int SECOND_FACTOR = 0x735a2d97;
  static final int SHIFT = 15;

  static final int ONE = 0x3f800000;
  static final int FRACTION = 0x007fffff;
  static final float BELOW_ONE = 1 - 0x1.0p-24f;
  static final int ROOT_HALF = 0x3f3504f3;

  /** Added to this float's bits, a small integer adds to its value. */
  static final float MAGIC = 0x1.8p23f;

  static final int MAGIC_BITS = 0x4b400000;
  static final float LOG_2 = 0.6931472f;

  /** A minimax fit of (ln(1 + f) − f) / f² from √½ − 1 to √2 − 1. */
  static final float C0 = -0.50000846f;

  static final float C1 = 0.3331922f;
  static final float C2 = -0.24919066f;
  static final float C3 = 0.20449136f;
  static final float C4 = -0.18587573f;
  static final float C5 = 0.119493276f;

  /** The implementation in plain Java. */
  public static final Lanes PLAIN =
      new Lanes() {
        @Override
        public float sum(
            int[] keys, int salt, float[] powers, float[] gains, int length, float[] partial) {
          Arrays.fill(partial, 0);
          for (int i = 0; i < length; i++) {
            partial[i & (WIDTH - 1)] += powers[i] * gains[i] * logUniform(keys[i], salt);
          }
          return total(partial);
        }
      };

  Lanes() {}

  /**
   * Returns the sum of power × mean gain × fading over links.
   *
   * @param length how many, before the padding
   * @param partial room for {@link #WIDTH} numbers
   */
  public abstract float sum(
      int[] keys, int salt, float[] powers, float[] gains, int length, float[] partial);

  /** Returns one link's fading: exponential, with mean 1. */
  public static float gain(int key, int salt) {
    return -logUniform(key, salt);
  }

  private static float logUniform(int key, int salt) {
    int hash = (key ^ salt) * FIRST_FACTOR;
    hash = (hash ^ (hash >>> SHIFT)) * SECOND_FACTOR;
    float uniform = Float.intBitsToFloat((hash >>> 9) | ONE) - BELOW_ONE;
    // uniform = 2^exponent × (1 + f), with 1 + f from √½ to √2.
    int shifted = Float.floatToRawIntBits(uniform) - ROOT_HALF;
    float exponent = Float.intBitsToFloat((shifted >> 23) + MAGIC_BITS) - MAGIC;
    float f = Float.intBitsToFloat((shifted & FRACTION) + ROOT_HALF) - 1;
    float square = f * f;
    float series = ((f * C5 + C4) * square + (f * C3 + C2)) * square + (f * C1 + C0);
    return series * square + f + exponent * LOG_2;
  }

  /** Adds up the partial sums of logarithms, which are the gains with a minus sign. */
  static float total(float[] p) {
    float first = ((p[0] + p[1]) + (p[2] + p[3])) + ((p[4] + p[5]) + (p[6] + p[7]));
    float second = ((p[8] + p[9]) + (p[10] + p[11])) + ((p[12] + p[13]) + (p[14] + p[15]));
    return 0 - (first + second);
  }
}
