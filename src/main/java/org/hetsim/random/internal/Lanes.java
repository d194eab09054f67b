package org.hetsim.random.internal;

import java.util.Arrays;

/**
 * The work on many links at once, which vector instructions can do. Above all it draws their
 * Rayleigh fading, and sums what arrives over them.
 *
 * <p>A link's gain is a function of the exclusive or of three words: its transmitter's, its
 * subblock's, and a salt that stands for the receiver, the channel and the block. So one link can
 * be drawn across a block, or many links in a subblock, and both give the same gains. A 32-bit hash
 * gives a uniform number with 23 bits, and a polynomial its logarithm to 1.3e-6 of its value. Gains
 * so lie between 6e-8 and 16.6, which leaves out 1.2e-7 of the law.
 *
 * <p>Every implementation gives the same bits: it does the steps of {@link #gain} in their order,
 * adds link i to partial sum i mod {@link #WIDTH}, and ends with {@link Batch#total}.
 */
public abstract class Lanes {
  /** The number of partial sums. Arrays are padded with zero weights to a multiple of it. */
  public static final int WIDTH = 16;

  /** How far {@link #weigh} may go past a length: three vectors of doubles. */
  public static final int OVERHANG = 3 * WIDTH / 2;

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
        public void draw(int[] keys, int length, int salt, float[] gains) {
          for (int i = 0; i < length; i++) {
            gains[i] = gain(keys[i], salt);
          }
        }

        @Override
        public void sum(int[] keys, float[] gains, int length, int rows, Batch batch) {
          Arrays.fill(batch.partial, 0, rows * WIDTH, 0);
          for (int row = 0; row < rows; row++) {
            int salt = batch.salts[row];
            float[] own = batch.powers[row];
            for (int i = 0; i < length; i++) {
              batch.partial[row * WIDTH + (i & (WIDTH - 1))] +=
                  own[i] * gains[i] * gain(keys[i], salt);
            }
          }
        }
      };

  Lanes() {}

  /**
   * Sums power × mean gain × fading over links, in each of some subblocks.
   *
   * @param length how many links, before the padding
   * @param rows how many subblocks, from 1 up; the batch has a salt and the links' powers for each
   */
  public abstract void sum(int[] keys, float[] gains, int length, int rows, Batch batch);

  /** Fills in the fading of so many keys under one salt. Both arrays are padded. */
  public abstract void draw(int[] keys, int length, int salt, float[] gains);

  /** Returns the least whole number of vectors that holds a length. */
  public static int padded(int length) {
    return (length + WIDTH - 1) / WIDTH * WIDTH;
  }

  /** Returns the word of a key. */
  public static int word(long key) {
    return (int) (key >>> 32);
  }

  /** Returns the salt of a receiver on a channel in a block. */
  public static int salt(long receiverKey, int block) {
    return word(Keys.child(receiverKey, block));
  }

  /** Returns the word of each subblock of a block, padded. */
  public static int[] subblockKeys(int subblocks) {
    int[] keys = new int[padded(subblocks)];
    for (int j = 0; j < keys.length; j++) {
      keys[j] = word(Keys.child(Keys.GOLDEN_GAMMA, j));
    }
    return keys;
  }

  /** Sums one tap of {@link Waves} at each probe. */
  void sumTap(Waves waves, int tap, Probes probes) {
    waves.sumTap(tap, probes);
  }

  /** Adds up the taps at each probe, each turned by its phase on one channel. */
  void mix(float[] turns, Probes probes) {
    probes.mixPlainly(turns);
  }

  /**
   * Adds up the rows of a square matrix in their order, each times its factor. Rows and sums have
   * room for the {@link #OVERHANG}.
   */
  public void weigh(double[][] rows, double[] factors, int size, double[] sums) {
    Arrays.fill(sums, 0, size, 0);
    for (int k = 0; k < size; k++) {
      double[] row = rows[k];
      double factor = factors[k];
      for (int i = 0; i < size; i++) {
        sums[i] += row[i] * factor;
      }
    }
  }

  /** Returns one link's fading: exponential, with mean 1. */
  public static float gain(int key, int salt) {

    int hash = (key ^ salt) * FIRST_FACTOR;
    hash = (hash ^ (hash >>> SHIFT)) * SECOND_FACTOR;
    float uniform = Float.intBitsToFloat((hash >>> 9) | ONE) - BELOW_ONE;
    // uniform = 2^exponent × (1 + f), with 1 + f from √½ to √2.
    int shifted = Float.floatToRawIntBits(uniform) - ROOT_HALF;
    float exponent = Float.intBitsToFloat((shifted >> 23) + MAGIC_BITS) - MAGIC;
    float f = Float.intBitsToFloat((shifted & FRACTION) + ROOT_HALF) - 1;
    float square = f * f;
    float series = ((f * C5 + C4) * square + (f * C3 + C2)) * square + (f * C1 + C0);
    return exponent * -LOG_2 - (series * square + f);
  }
}
