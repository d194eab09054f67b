package org.hetsim.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomStreamTest {
  private static final int DRAWS = 2_000_000;
  private static final double[] SHARES = {
    0, 1e-4, 1e-3, 0.01, 0.05, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.95, 0.99, 0.999, 0.9999, 1
  };

  /** Pearson's test at the level 1e-4, with bins that reach into both tails. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 1.5, 4, 99.5, 10_000})
  void gammaDrawsFollowTheGammaLaw(double shape) {
    GammaDistribution law = new GammaDistribution(null, shape, 1, 1e-14);
    double[] edges = Arrays.stream(SHARES).map(law::inverseCumulativeProbability).toArray();
    long[] counts = new long[SHARES.length - 1];
    RandomStream random = RandomStream.of(1);
    for (int i = 0; i < DRAWS; i++) {
      counts[-Arrays.binarySearch(edges, random.gamma(shape)) - 2]++;
    }
    double statistic = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      double expected = DRAWS * (SHARES[bin + 1] - SHARES[bin]);
      statistic += Math.pow(counts[bin] - expected, 2) / expected;
    }
    double bound =
        new ChiSquaredDistribution(counts.length - 1).inverseCumulativeProbability(1 - 1e-4);
    assertTrue(statistic < bound, statistic + " against " + bound);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
  void aShapeThatIsNotPositiveAndFiniteIsRefused(double shape) {
    assertThrows(IllegalArgumentException.class, () -> RandomStream.of(1).gamma(shape));
  }

  @Test
  void aDrawDependsOnItsKeyAndIndexAlone() {
    RandomStream used = RandomStream.of(7);
    used.gamma(3);
    used.normal();
    assertEquals(RandomStream.of(9).at(4).gamma(2), used.at(9, 4).gamma(2));
    assertNotEquals(RandomStream.of(9).at(4).uniform(), RandomStream.of(4).at(9).uniform());
  }
}
