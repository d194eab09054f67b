package org.hetsim.random.internal;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Lanes} on the Vector API, with lanes across links. It has no fused multiply-add and no
 * reduction across lanes, whose rounding would differ from the plain path's.
 *
 * <p>It draws all uniform numbers first, since a processor overlaps short chains of steps better
 * than long ones, and JDK 17 gives up on a method with more vector steps than {@link #add} has.
 */
final class VectorLanes extends Lanes {
  /** The processor's own width, up to {@link #WIDTH} floats. */
  private static final VectorShape SHAPE =
      VectorShape.forBitSize(
          Integer.highestOneBit(
              Math.min(WIDTH * Float.SIZE, VectorShape.preferredShape().vectorBitSize())));

  private static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, SHAPE);
  private static final VectorSpecies<Integer> INTS = VectorSpecies.of(int.class, SHAPE);
  private static final VectorSpecies<Double> DOUBLES = VectorSpecies.of(double.class, SHAPE);

  /**
   * Casts to these tell the compiler a vector's class. JDK 17 would otherwise guess it from
   * profiles that a busy start may not have gathered, and then work lane by lane. So it would if a
   * helper method passed a vector and was not inlined. They also keep a sum in its register from
   * one turn of a loop to the next.
   */
  private static final Class<? extends FloatVector> FLOAT =
      FLOATS.vectorType().asSubclass(FloatVector.class);

  private static final Class<? extends IntVector> INT =
      INTS.vectorType().asSubclass(IntVector.class);

  private static final Class<? extends DoubleVector> DOUBLE =
      DOUBLES.vectorType().asSubclass(DoubleVector.class);

  /** The weights with which a sum of one term is that term. */
  private static final float[] ONES = new float[WIDTH];

  static {
    Arrays.fill(ONES, 1);
  }

  @Override
  public void sum(int[] keys, float[] gains, int length, int rows, Batch batch) {
    int room = padded(length);
    for (int row = 0; row < rows; row++) {
      uniforms(keys, room, batch.salts[row], batch.between, row * room);
    }
    for (int row = 0; row < rows; row++) {
      for (int lane = 0; lane < WIDTH; lane += FLOATS.length()) {
        add(
            batch.between,
            row * room,
            batch.powers[row],
            gains,
            lane,
            room,
            batch.partial,
            row * WIDTH + lane);
      }
    }
  }

  /** The lanes run across probes. */
  @Override
  void sumTap(Waves waves, int tap, Probes probes) {
    int from = waves.first[tap];
    int to = waves.first[tap + 1];
    for (int i = 0; i < probes.size; i += FLOATS.length()) {
      IntVector east = INT.cast(IntVector.fromArray(INTS, probes.east, i));
      IntVector north = INT.cast(IntVector.fromArray(INTS, probes.north, i));
      FloatVector cosines = FLOAT.cast(FloatVector.zero(FLOATS));
      FloatVector sines = cosines;
      for (int wave = from; wave < to; wave++) {
        IntVector phase =
            east.mul(Waves.EAST[wave])
                .add(north.mul(Waves.NORTH[wave]))
                .lanewise(VectorOperators.ASHR, Waves.SHIFT);
        FloatVector t = FLOAT.cast(phase.convert(VectorOperators.I2F, 0));
        FloatVector v = t.mul(t).sub(Waves.ONE);
        cosines = FLOAT.cast(cosines.add(v.mul(v).mul(v.sub(Waves.COSINE))));
        sines = FLOAT.cast(sines.add(t.mul(v).mul(v.sub(Waves.SINE))));
      }
      cosines
          .mul(waves.cosineWeight[tap])
          .sub(waves.cosineMean[tap])
          .intoArray(probes.taps[2 * tap], i);
      sines.mul(waves.sineWeight[tap]).intoArray(probes.taps[2 * tap + 1], i);
    }
  }

  @Override
  void mix(float[] turns, Probes probes) {
    for (int i = 0; i < probes.size; i += FLOATS.length()) {
      FloatVector re = FLOAT.cast(FloatVector.zero(FLOATS));
      FloatVector im = re;
      for (int k = 0; k < turns.length; k += 2) {
        FloatVector x = FLOAT.cast(FloatVector.fromArray(FLOATS, probes.taps[k], i));
        FloatVector y = FLOAT.cast(FloatVector.fromArray(FLOATS, probes.taps[k + 1], i));
        re = FLOAT.cast(re.add(x.mul(turns[k]).sub(y.mul(turns[k + 1]))));
        im = FLOAT.cast(im.add(x.mul(turns[k + 1]).add(y.mul(turns[k]))));
      }
      re.intoArray(probes.real, i);
      im.intoArray(probes.imaginary, i);
      re.mul(re).add(im.mul(im)).add(Probes.LEAST_GAIN).intoArray(probes.gains, i);
    }
  }

  /** It takes three vectors at a time, so that an addition need not wait for the one before. */
  @Override
  public void weigh(double[][] rows, double[] factors, int size, double[] sums) {
    int step = DOUBLES.length();
    for (int i = 0; i < size; i += 3 * step) {
      DoubleVector first = DOUBLE.cast(DoubleVector.zero(DOUBLES));
      DoubleVector second = first;
      DoubleVector third = first;
      for (int k = 0; k < size; k++) {
        double[] row = rows[k];
        DoubleVector factor = DOUBLE.cast(DoubleVector.broadcast(DOUBLES, factors[k]));
        DoubleVector c = DOUBLE.cast(DoubleVector.fromArray(DOUBLES, row, i + 2 * step));
        DoubleVector b = DOUBLE.cast(DoubleVector.fromArray(DOUBLES, row, i + step));
        DoubleVector a = DOUBLE.cast(DoubleVector.fromArray(DOUBLES, row, i));
        first = DOUBLE.cast(first.add(a.mul(factor)));
        second = DOUBLE.cast(second.add(b.mul(factor)));
        third = DOUBLE.cast(third.add(c.mul(factor)));
      }
      first.intoArray(sums, i);
      second.intoArray(sums, i + step);
      third.intoArray(sums, i + 2 * step);
    }
  }

  @Override
  public void draw(int[] keys, int length, int salt, float[] gains) {
    uniforms(keys, length, salt, gains, 0);
    for (int i = 0; i < length; i += FLOATS.length()) {
      add(gains, i, ONES, ONES, 0, WIDTH, gains, i);
    }
  }

  /** Draws each link's uniform number, into an array from a place on. */
  private static void uniforms(int[] keys, int length, int salt, float[] drawn, int at) {
    for (int i = 0; i < length; i += FLOATS.length()) {
      IntVector key = INT.cast(IntVector.fromArray(INTS, keys, i));
      IntVector hash = key.lanewise(VectorOperators.XOR, salt).mul(FIRST_FACTOR);
      hash =
          hash.lanewise(VectorOperators.XOR, hash.lanewise(VectorOperators.LSHR, SHIFT))
              .mul(SECOND_FACTOR);
      IntVector fromOne = hash.lanewise(VectorOperators.LSHR, 9).or(ONE);
      FLOAT.cast(fromOne.reinterpretAsFloats()).sub(BELOW_ONE).intoArray(drawn, at + i);
    }
  }

  /**
   * Works out one vector of partial sums: each uniform number's logarithm, with its sign turned,
   * times a power and a gain.
   *
   * @param at where the uniform numbers start
   * @param lane the first link of these sums, whose others follow in steps of {@link #WIDTH}
   * @param to where the sums go
   */
  private static void add(
      float[] uniforms,
      int at,
      float[] powers,
      float[] gains,
      int lane,
      int links,
      float[] sums,
      int to) {
    FloatVector sum = FLOAT.cast(FloatVector.zero(FLOATS));
    for (int i = lane; i < links; i += WIDTH) {
      FloatVector uniform = FLOAT.cast(FloatVector.fromArray(FLOATS, uniforms, at + i));
      IntVector shifted = INT.cast(uniform.reinterpretAsInts()).sub(ROOT_HALF);
      IntVector magic = shifted.lanewise(VectorOperators.ASHR, 23).add(MAGIC_BITS);
      FloatVector exponent = FLOAT.cast(magic.reinterpretAsFloats()).sub(MAGIC);
      FloatVector f = FLOAT.cast(shifted.and(FRACTION).add(ROOT_HALF).reinterpretAsFloats()).sub(1);
      FloatVector square = f.mul(f);
      FloatVector series =
          f.mul(C5).add(C4).mul(square).add(f.mul(C3).add(C2)).mul(square).add(f.mul(C1).add(C0));
      FloatVector fading = exponent.mul(-LOG_2).sub(series.mul(square).add(f));
      FloatVector power = FLOAT.cast(FloatVector.fromArray(FLOATS, powers, i));
      FloatVector weight = power.mul(FLOAT.cast(FloatVector.fromArray(FLOATS, gains, i)));
      sum = FLOAT.cast(sum.add(weight.mul(fading)));
    }
    sum.intoArray(sums, to);
  }
}
