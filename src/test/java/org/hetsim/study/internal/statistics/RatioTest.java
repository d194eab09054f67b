package org.hetsim.study.internal.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.hetsim.Fixtures;
import org.hetsim.network.internal.tally.Metric;
import org.junit.jupiter.api.Test;

class RatioTest {
  private static Ratio of(double... pairs) {
    Ratio ratio = new Ratio();
    for (int i = 0; i < pairs.length; i += 2) {
      ratio.add(pairs[i], pairs[i + 1]);
    }
    return ratio;
  }

  /**
   * R = 9/6. The residuals are −0.5, −1 and 1.5, so the variance is 3/2 · 3.5 / 36; t is 4.302653.
   */
  @Test
  void aRatioOfSumsWorkedByHand() {
    Ratio.Interval interval = of(1, 1, 2, 2, 0, 0, 6, 3).interval(Metric.Kind.DB);
    assertEquals(1.5, interval.mean(), 1e-12);
    assertEquals(1.5 + 4.302653 * Math.sqrt(1.5 * 3.5 / 36), interval.high(), 1e-6);
  }

  @Test
  void aLargeOffsetDoesNotSwallowTheSpread() {
    Ratio.Interval interval = of(1e9 + 1, 1, 1e9 + 2, 1, 1e9 + 3, 1).interval(Metric.Kind.DB);
    assertEquals(4.302653 / Math.sqrt(3), interval.high() - interval.mean(), 1e-5);
  }

  @Test
  void whatDoesNotExistIsNotZero() {
    assertTrue(Double.isNaN(of(0, 0).interval(Metric.Kind.EVENTS).mean()));
    assertTrue(Double.isNaN(of(3, 10).interval(Metric.Kind.EVENTS).high()));
  }

  @Test
  void seeingNoOutageLeavesABoundAboveZero() {
    assertEquals(
        new Ratio.Interval(0, 0, 1 - Math.sqrt(0.025)),
        of(0, 5000, 0, 5000).interval(Metric.Kind.EVENTS));
  }

  /** By hand, 81 of 263 give (165.84 ∓ 1.96 √228.05) / 533.68. */
  @Test
  void independentTrialsGetWilsonsInterval() {
    Ratio ratio = new Ratio();
    for (int i = 0; i < 263; i++) {
      ratio.add(i < 81 ? 1 : 0, 1);
    }
    // Student's t and the divisor n − 1 widen each side of 0.055 by 0.7 %.
    assertEquals(0.2553, ratio.interval(Metric.Kind.EVENTS).low(), 0.0005);
    assertEquals(0.3662, ratio.interval(Metric.Kind.EVENTS).high(), 0.0005);
  }

  /** One replication in 25 has 30 % outage and the others none, so the truth is 1.2 %. */
  @Test
  void theUpperBoundHoldsWhenFewReplicationsSeeAnOutage() {
    Random random = new Random(1);
    int tooLow = 0;
    for (int study = 0; study < 4000; study++) {
      Ratio ratio = new Ratio();
      for (int i = 0; i < 100; i++) {
        ratio.add(random.nextInt(25) == 0 ? 300 : 0, 1000);
      }
      tooLow += ratio.interval(Metric.Kind.EVENTS).high() < 0.012 ? 1 : 0;
    }
    // A symmetric interval is too low whenever just one replication has any: 7 % of studies.
    assertTrue(tooLow <= 0.025 * 4000, tooLow + " of 4000");
  }

  /** The differences are 1, 2 and 3, whatever the two share. */
  @Test
  void aPairedDifferenceCancelsWhatIsShared() {
    Ratio a = new Ratio();
    Ratio b = new Ratio();
    Ratio.Products shared = new Ratio.Products();
    double[] common = {50, -700, 9};
    for (int i = 0; i < 3; i++) {
      a.add(2 * (common[i] + i + 1), 2);
      b.add(common[i], 1);
      shared.add(a, b);
    }
    assertEquals(2 + 4.302653 / Math.sqrt(3), a.minus(b, shared).high(), 1e-5);
  }

  @Test
  void theIntervalCoversWithUnequalWeights() {
    Random random = new Random(1);
    int covered = 0;
    for (int study = 0; study < 4000; study++) {
      Ratio ratio = new Ratio();
      for (int i = 0; i < 200; i++) {
        double weight = 1 + random.nextInt(9);
        ratio.add(weight * (3 + random.nextGaussian()), weight);
      }
      Ratio.Interval interval = ratio.interval(Metric.Kind.DB);
      covered += interval.low() <= 3 && interval.high() >= 3 ? 1 : 0;
    }
    Fixtures.assertShare(0.95, covered, 4000);
  }
}
