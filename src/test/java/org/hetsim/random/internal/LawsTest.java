package org.hetsim.random.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.hetsim.Fixtures;
import org.hetsim.random.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LawsTest {
  /** From the NIST/SEMATECH e-Handbook's table of t. */
  @ParameterizedTest
  @CsvSource({"1,12.706", "9,2.262", "30,2.042", "99,1.984", "100,1.984", "1000000,1.960"})
  void studentQuantilesMatchTheTable(int degreesOfFreedom, double expected) {
    assertEquals(expected, Laws.student95(degreesOfFreedom), 5e-4);
  }

  @ParameterizedTest
  @CsvSource({"20,0.001", "20,5", "20,50", "100,30", "1,100", "1,400", "3,2"})
  void theEnergyLawMatchesItsSeries(int n, double lambda) {
    PoissonDistribution poisson = new PoissonDistribution(lambda);
    for (double z = -3; z <= 3; z += 0.5) {
      double x = Math.max(0, n + lambda + z * Math.sqrt(n + 2 * lambda));
      double series =
          IntStream.range(0, 700)
              .mapToDouble(
                  k ->
                      poisson.probability(k)
                          * new GammaDistribution(null, n + k, 1).cumulativeProbability(x))
              .sum();
      assertEquals(series, Laws.energyCdf(x, n, lambda), 5e-4);
    }
  }

  @Test
  void neighbouringKeysAndBlocksAreUncorrelated() {
    int count = 200_000;
    RandomStream random = RandomStream.of(0);
    double[] sums = new double[3];
    for (int i = 0; i < count; i++) {
      double own = random.at(Keys.replication(1, i), 0).normal();
      sums[0] += own * random.at(Keys.replication(1, i), 1).normal();
      sums[1] += own * random.at(Keys.replication(1, i + 1), 0).normal();
      sums[2] += own * random.at(Keys.replication(2, i), 0).normal();
    }
    for (double sum : sums) {
      assertEquals(0, sum / count, Fixtures.ERRORS / Math.sqrt(count));
    }
  }
}
