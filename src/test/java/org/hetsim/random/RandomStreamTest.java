package org.hetsim.random;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomStreamTest {
  private static final int BLOCKS = 500_000;
  private static final int BLOCK = 20;

  /** The outer bins lie in the ziggurats' tails, which start at the shares 2.7e-5 and 9.6e-5. */
  private static final double[] LOWER_SHARES = {
    0, 3e-6, 1e-5, 2.7e-5, 1e-4, 1e-3, 0.003, 0.01, 0.03, 0.1, 0.2, 0.35, 0.45, 0.49
  };

  /** Pearson's test at the level 1e-4, on draws taken block by block as a simulation does. */
  private static void assertFollows(RealDistribution law, BiConsumer<RandomStream, double[]> fill) {
    double[] shares =
        Arrays.stream(LOWER_SHARES).flatMap(p -> DoubleStream.of(p, 1 - p)).sorted().toArray();
    double[] edges = Arrays.stream(shares).map(law::inverseCumulativeProbability).toArray();
    long[] counts = new long[shares.length - 1];
    RandomStream random = RandomStream.of(1);
    double[] draws = new double[BLOCK];
    for (int block = 0; block < BLOCKS; block++) {
      fill.accept(random.at(block), draws);
      for (double draw : draws) {
        counts[-Arrays.binarySearch(edges, draw) - 2]++;
      }
    }
    double statistic = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      double expected = (double) BLOCKS * BLOCK * (shares[bin + 1] - shares[bin]);
      statistic += Math.pow(counts[bin] - expected, 2) / expected;
    }
    double bound =
        new ChiSquaredDistribution(counts.length - 1).inverseCumulativeProbability(1 - 1e-4);
    assertTrue(statistic < bound, statistic + " against " + bound);
  }

  @Test
  void exponentialDrawsFollowTheirLaw() {
    assertFollows(new GammaDistribution(null, 1, 1, 1e-14), RandomStream::exponentials);
  }

  @Test
  void normalDrawsFollowTheirLaw() {
    assertFollows(new NormalDistribution(0, 3), (random, into) -> random.normals(3, into));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 4, 99.5, 10_000})
  void gammaDrawsFollowTheirLaw(double shape) {
    assertFollows(
        new GammaDistribution(null, shape, 2, 1e-18),
        (random, into) -> random.gammas(shape, 2, into));
  }

  /** The tail's area is in closed form, so this holds the two constants of each ziggurat. */
  @Test
  void allLayersHaveTheAreaOfTheBaseWithItsTail() {
    double exponentialTail = Math.exp(-Ziggurat.EXPONENTIAL.width[1]);
    double normalTail = Math.sqrt(Math.PI / 2) * Erf.erfc(Ziggurat.NORMAL.width[1] / Math.sqrt(2));
    Map.of(Ziggurat.EXPONENTIAL, exponentialTail, Ziggurat.NORMAL, normalTail)
        .forEach(
            (layers, tail) -> {
              double base = layers.width[1] * layers.height[1] + tail;
              for (int i = 0; i < Ziggurat.LAYERS; i++) {
                double area = layers.width[i] * (layers.height[i + 1] - layers.height[i]);
                assertEquals(1, area / base, 1e-9, "layer " + i);
              }
            });
  }

  @Test
  void anArrayHoldsTheSameDrawsAsSingleCalls() {
    double[] together = new double[100_000];
    RandomStream alone = RandomStream.of(5);
    RandomStream random = RandomStream.of(5);
    random.exponentials(together);
    assertArrayEquals(DoubleStream.generate(alone::exponential).limit(100_000).toArray(), together);
    random.normals(1, together);
    assertArrayEquals(DoubleStream.generate(alone::normal).limit(100_000).toArray(), together);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
  void aShapeThatIsNotPositiveAndFiniteIsRefused(double shape) {
    assertThrows(
        IllegalArgumentException.class, () -> RandomStream.of(1).gammas(shape, 1, new double[1]));
  }

  @Test
  void aDrawDependsOnItsKeyAndIndexAlone() {
    RandomStream used = RandomStream.of(7);
    used.normal();
    assertEquals(RandomStream.of(9).at(4).normal(), used.at(9, 4).normal());
    assertNotEquals(RandomStream.of(9).at(4).uniform(), RandomStream.of(4).at(9).uniform());
  }
}
