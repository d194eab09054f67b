package org.hetsim.random.internal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Lanes} on the Vector API, with lanes across links. It has no fused multiply-add and no
 * reduction across lanes, whose rounding would differ from the plain path's.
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
  public float sum(
      int[] keys, int salt, float[] powers, float[] gains, int length, float[] partial) {
    for (int lane = 0; lane < WIDTH; lane += FLOATS.length()) {
      FloatVector sum = FloatVector.zero(FLOATS);
      for (int i = lane; i < length; i += WIDTH) {
        IntVector hash =
            IntVector.fromArray(INTS, keys, i)
                .lanewise(VectorOperators.XOR, salt)
                .mul(FIRST_FACTOR);
        hash =
            hash.lanewise(VectorOperators.XOR, hash.lanewise(VectorOperators.LSHR, SHIFT))
                .mul(SECOND_FACTOR);
        FloatVector uniform =
            hash.lanewise(VectorOperators.LSHR, 9).or(ONE).reinterpretAsFloats().sub(BELOW_ONE);
        IntVector shifted = uniform.reinterpretAsInts().sub(ROOT_HALF);
        FloatVector exponent =
            shifted
                .lanewise(VectorOperators.ASHR, 23)
                .add(MAGIC_BITS)
                .reinterpretAsFloats()
                .sub(MAGIC);
        FloatVector f = shifted.and(FRACTION).add(ROOT_HALF).reinterpretAsFloats().sub(1);
        FloatVector square = f.mul(f);
        FloatVector series =
            f.mul(C5).add(C4).mul(square).add(f.mul(C3).add(C2)).mul(square).add(f.mul(C1).add(C0));
        FloatVector log = series.mul(square).add(f).add(exponent.mul(LOG_2));
        FloatVector weight =
            FloatVector.fromArray(FLOATS, powers, i).mul(FloatVector.fromArray(FLOATS, gains, i));
        sum = sum.add(weight.mul(log));
      }
      sum.intoArray(partial, lane);
    }
    return total(partial);
  }
}
