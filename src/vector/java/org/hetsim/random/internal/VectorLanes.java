package org.hetsim.random.internal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Lanes} on the Vector API, with lanes across links. It has no fused multiply-add and no
 * reduction across lanes, whose rounding would differ from the plain path's.
 *
 * <p>It takes two passes, since a processor overlaps short chains of steps better than long ones.
 * Each is one flat loop, which sets its constants up once. The sums stay in memory, since JDK 17
 * may box a vector that passes from one turn of a loop to the next.
 */
final class VectorLanes extends Lanes {
  /** The processor's own width, up to {@link #WIDTH} floats. */
  private static final VectorShape SHAPE =
      VectorShape.forBitSize(
          Integer.highestOneBit(
              Math.min(WIDTH * Float.SIZE, VectorShape.preferredShape().vectorBitSize())));

  private static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, SHAPE);
  private static final VectorSpecies<Integer> INTS = VectorSpecies.of(int.class, SHAPE);

  @Override
  public void sum(int[] keys, float[] gains, int length, float[][] powers, int rows, Batch batch) {
    batch.clear(rows);
    draw(keys, length, batch.salts, rows, batch.between);
    add(gains, length, powers, rows, batch.between, batch.partial);
  }

  /** Draws each uniform number, as its exponent plus {@link #MAGIC} and its f. */
  private static void draw(int[] keys, int length, int[] salts, int rows, float[] drawn) {
    for (int i = 0, row = 0, at = 0; i < length; at += 2 * FLOATS.length()) {
      IntVector hash =
          IntVector.fromArray(INTS, keys, i)
              .lanewise(VectorOperators.XOR, salts[row])
              .mul(FIRST_FACTOR);
      hash =
          hash.lanewise(VectorOperators.XOR, hash.lanewise(VectorOperators.LSHR, SHIFT))
              .mul(SECOND_FACTOR);
      FloatVector uniform =
          hash.lanewise(VectorOperators.LSHR, 9).or(ONE).reinterpretAsFloats().sub(BELOW_ONE);
      IntVector shifted = uniform.reinterpretAsInts().sub(ROOT_HALF);
      shifted
          .lanewise(VectorOperators.ASHR, 23)
          .add(MAGIC_BITS)
          .reinterpretAsFloats()
          .intoArray(drawn, at);
      shifted
          .and(FRACTION)
          .add(ROOT_HALF)
          .reinterpretAsFloats()
          .sub(1)
          .intoArray(drawn, at + FLOATS.length());
      if (++row == rows) {
        row = 0;
        i += FLOATS.length();
      }
    }
  }

  /** Adds their weighted logarithms to the partial sums. */
  private static void add(
      float[] gains, int length, float[][] powers, int rows, float[] drawn, float[] partial) {
    for (int i = 0, row = 0, at = 0; i < length; at += 2 * FLOATS.length()) {
      FloatVector exponent = FloatVector.fromArray(FLOATS, drawn, at).sub(MAGIC);
      FloatVector f = FloatVector.fromArray(FLOATS, drawn, at + FLOATS.length());
      FloatVector square = f.mul(f);
      FloatVector series =
          f.mul(C5).add(C4).mul(square).add(f.mul(C3).add(C2)).mul(square).add(f.mul(C1).add(C0));
      FloatVector log = series.mul(square).add(f).add(exponent.mul(LOG_2));
      FloatVector weight =
          FloatVector.fromArray(FLOATS, powers[row], i)
              .mul(FloatVector.fromArray(FLOATS, gains, i));
      int lane = row * WIDTH + (i & (WIDTH - 1));
      FloatVector.fromArray(FLOATS, partial, lane).add(weight.mul(log)).intoArray(partial, lane);
      if (++row == rows) {
        row = 0;
        i += FLOATS.length();
      }
    }
  }
}
