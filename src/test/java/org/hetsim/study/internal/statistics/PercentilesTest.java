package org.hetsim.study.internal.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.hetsim.Fixtures;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.study.Study;
import org.hetsim.study.internal.store.Journal;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.StoredStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PercentilesTest {
  /** A coverage of 95 % then has a standard error of 0.4 points. */
  private static final int STUDIES = 3000;

  private static final NormalDistribution NORMAL = new NormalDistribution();

  private static HeldSample sample(double[]... replications) {
    HeldSample sample = new HeldSample(1000);
    for (double[] values : replications) {
      for (double value : values) {
        sample.value(value);
      }
      sample.endReplication();
    }
    return sample;
  }

  /**
   * Returns how often each percentile's interval holds the truth. A user's value is a rising
   * function of a standard normal one, of which the users of a replication share a part.
   */
  private static double[] coverage(
      int replications, int users, double correlation, DoubleUnaryOperator law) throws IOException {
    Random random = new Random(1);
    double[] covered = new double[Percentiles.COUNT];
    for (int study = 0; study < STUDIES; study++) {
      HeldSample sample = new HeldSample(replications * users);
      for (int r = 0; r < replications; r++) {
        double shared = Math.sqrt(correlation) * random.nextGaussian();
        for (int user = 0; user < users; user++) {
          sample.value(
              law.applyAsDouble(shared + Math.sqrt(1 - correlation) * random.nextGaussian()));
        }
        sample.endReplication();
      }
      List<Ratio.Interval> found = Percentiles.of(sample, users == 1, Metric.Kind.DB);
      for (int i = 0; i < covered.length; i++) {
        double truth =
            law.applyAsDouble(
                NORMAL.inverseCumulativeProbability(Percentiles.percentile(i) / 100.0));
        covered[i] +=
            found.get(i).low() <= truth && truth <= found.get(i).high() ? 1.0 / STUDIES : 0;
      }
    }
    return covered;
  }

  @ParameterizedTest
  @CsvSource({"400,1,0", "10,100,0.02", "40,30,0.5", "100,10,0.9", "400,3,1"})
  void intervalsCoverTheTruthNinetyTwoToNinetyEightTimesInAHundred(
      int replications, int users, double correlation) throws IOException {
    double[] covered = coverage(replications, users, correlation, Math::exp);
    for (int i = 0; i < covered.length; i++) {
      assertEquals(0.95, covered[i], 0.03, "percentile " + Percentiles.percentile(i));
    }
  }

  @ParameterizedTest
  @CsvSource({"400,1,0", "40,30,0.5"})
  void tiesAtZeroNeverCostCoverage(int replications, int users, double correlation)
      throws IOException {
    // As with outage, 69 % of the users have exactly 0. An interval of [0, 0] is then always right.
    double[] covered = coverage(replications, users, correlation, z -> Math.max(0, z - 0.5));
    for (int i = 0; i < covered.length; i++) {
      boolean clearOfTheTie = Percentiles.percentile(i) >= 80;
      assertTrue(
          covered[i] >= 0.92 && (!clearOfTheTie || covered[i] <= 0.98), i + ": " + covered[i]);
    }
  }

  @Test
  void oneHundredSingleUsersGiveTheBinomialRanks() throws IOException {
    double[][] values = new double[100][];
    Arrays.setAll(values, r -> new double[] {100 - r});
    List<Ratio.Interval> found = Percentiles.of(sample(values), true, Metric.Kind.DB);
    // The textbook interval of a median of 100 is from the 40th or 41st value to the 60th or 61st.
    assertEquals(new Ratio.Interval(50, 41, 60), found.get(9));
    assertEquals(new Ratio.Interval(5, 1, 10), found.get(0));
  }

  @Test
  void whatTheDataCannotBoundIsLeftOpen() throws IOException {
    assertEquals(
        new Ratio.Interval(2, Double.NaN, Double.NaN),
        Percentiles.of(sample(new double[] {1, 2, 3}), false, Metric.Kind.DB).get(9));
    assertEquals(Ratio.Interval.NONE, Percentiles.of(sample(), false, Metric.Kind.DB).get(9));
    // Three replications without outage do not show that 95 % of users have none.
    double[] none = new double[100];
    assertEquals(
        new Ratio.Interval(0, 0, 1),
        Percentiles.of(sample(none, none, none), false, Metric.Kind.EVENTS).get(18));
  }

  @Test
  void selectingByScansEqualsSorting() throws IOException {
    double[] values =
        new Random(1).doubles(300, -1, 1).map(x -> Math.rint(x * 90) / 7 + 0.0).toArray();
    values[0] = Double.NEGATIVE_INFINITY;
    values[1] = Double.MIN_VALUE;
    values[2] = Math.nextUp(values[3]);
    HeldSample held = sample(values);
    Sample streamed = held::scan;
    long[] ranks = LongStream.range(0, values.length).toArray();
    assertArrayEquals(held.select(ranks), streamed.select(ranks));
  }

  @Test
  void theMemoryAtHandChangesNoResult(@TempDir Path folder) throws IOException {
    Study.of(
            Fixtures.shipped(
                "coexistence",
                "replications=30",
                "macro_users.mu.count=7",
                "small_cells.sbs.sensing={blocks: 0}",
                "duration=5 blocks"))
        .run(folder);
    Outline outline = StoredStudy.open(folder).outline();
    List<Outline.Column> columns = outline.cases().get(0).userColumns();
    try (Journal journal = new Journal(folder.resolve(ResultFolder.UNITS), false)) {
      var expected = new UserPercentiles(outline, journal, outline.range(0), columns).compute();
      assertEquals(columns.size(), expected.size());
      for (long mostValues : new long[] {0, 100, 500}) {
        assertEquals(
            expected,
            new UserPercentiles(outline, journal, outline.range(0), columns, mostValues).compute());
      }
    }
  }
}
