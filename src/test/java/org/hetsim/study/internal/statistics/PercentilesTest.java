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
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.hetsim.Fixtures;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.scenario.internal.Measure;
import org.hetsim.study.Study;
import org.hetsim.study.internal.store.Column;
import org.hetsim.study.internal.store.Journal;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.StoredStudy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PercentilesTest {
  /** A coverage of 95 % then has a standard error of 0.4 points. */
  private static final int STUDIES = 3000;

  private static final NormalDistribution NORMAL = new NormalDistribution();

  private static List<Ratio.Interval> of(
      int room, boolean alone, Metric.Kind kind, double[]... replications) {
    Percentiles percentiles = new Percentiles(room, alone, kind);
    do {
      for (double[] values : replications) {
        for (double value : values) {
          percentiles.add(value, 1);
        }
        percentiles.endReplication();
      }
    } while (percentiles.endScan());
    return percentiles.intervals();
  }

  /** Standard normal values, of which the users of a replication share a part. */
  private static double[][] normals(
      Random random, int replications, int users, double correlation) {
    double[][] values = new double[replications][users];
    for (double[] row : values) {
      double shared = Math.sqrt(correlation) * random.nextGaussian();
      Arrays.setAll(row, user -> shared + Math.sqrt(1 - correlation) * random.nextGaussian());
    }
    return values;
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
      double[][] values = normals(random, replications, users, correlation);
      for (double[] row : values) {
        Arrays.setAll(row, user -> law.applyAsDouble(row[user]));
      }
      List<Ratio.Interval> found = of(replications * users, users == 1, Metric.Kind.DB, values);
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
    List<Ratio.Interval> found = of(100, true, Metric.Kind.DB, values);
    // The textbook interval of a median of 100 is from the 40th or 41st value to the 60th or 61st.
    assertEquals(new Ratio.Interval(50, 41, 60), found.get(9));
    assertEquals(new Ratio.Interval(5, 1, 10), found.get(0));
  }

  @Test
  void whatTheDataCannotBoundIsLeftOpen() throws IOException {
    assertEquals(
        new Ratio.Interval(2, Double.NaN, Double.NaN),
        of(3, false, Metric.Kind.DB, new double[] {1, 2, 3}).get(9));
    assertEquals(Ratio.Interval.NONE, of(0, false, Metric.Kind.DB).get(9));
    // Three replications without outage do not show that 95 % of users have none.
    double[] none = new double[100];
    assertEquals(
        new Ratio.Interval(0, 0, 1), of(300, false, Metric.Kind.EVENTS, none, none, none).get(18));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 20, 299, 2000})
  void selectingByScansEqualsSorting(int room) {
    double[] values =
        new Random(1).doubles(300, -1, 1).map(x -> Math.rint(x * 90) / 7 + 0.0).toArray();
    values[0] = Double.NEGATIVE_INFINITY;
    values[1] = Double.MIN_VALUE;
    values[2] = Math.nextUp(values[3]);
    values[4] = Double.POSITIVE_INFINITY;
    double[] sorted =
        IntStream.range(0, 3 * values.length).mapToDouble(i -> values[i / 3]).sorted().toArray();
    RankFinder finder = new RankFinder(room);
    for (int step : new int[] {50, 1}) {
      scanWhileDue(finder, values);
      long[] ranks = LongStream.range(0, sorted.length).filter(rank -> rank % step == 0).toArray();
      finder.want(ranks);
      scanWhileDue(finder, values);
      assertArrayEquals(
          LongStream.of(ranks).mapToDouble(rank -> sorted[(int) rank]).toArray(), finder.found());
    }
  }

  private static void scanWhileDue(RankFinder finder, double[] values) {
    while (finder.needsScan()) {
      Arrays.stream(values).forEach(value -> finder.add(value, 3));
      finder.endScan();
    }
  }

  /**
   * The first variant's value is exp(x), and the second's 2 exp(y), where x and y are standard
   * normal. So the true difference of their percentiles is that percentile of exp(x). Over 1,000
   * studies a coverage of 95 % has a standard error of 0.7 points, and the method is allowed one
   * point more.
   */
  @Tag("calibration")
  @ParameterizedTest
  @CsvSource({"20,60,0.1,0", "20,60,0.1,0.9", "20,60,0.1,0.999", "400,1,0,0.9", "40,30,0.5,0.9"})
  void aPairedDifferenceCoversTheTruth(
      int replications, int users, double correlation, double pairing) {
    Random random = new Random(1);
    int studies = 1000;
    int[] covered = new int[Percentiles.COUNT];
    for (int study = 0; study < studies; study++) {
      double[][] first = normals(random, replications, users, correlation);
      double[][] second = normals(random, replications, users, correlation);
      for (int r = 0; r < replications; r++) {
        for (int u = 0; u < users; u++) {
          second[r][u] =
              2 * Math.exp(pairing * first[r][u] + Math.sqrt(1 - pairing * pairing) * second[r][u]);
          first[r][u] = Math.exp(first[r][u]);
        }
      }
      var own = of(replications * users, users == 1, Metric.Kind.RATE, second);
      var other = of(replications * users, users == 1, Metric.Kind.RATE, first);
      for (int percentile : Measure.HEADLINE_PERCENTILES) {
        int i = percentile / 5 - 1;
        PercentileDifference difference =
            new PercentileDifference(percentile, own.get(i), other.get(i));
        for (int r = 0; r < replications; r++) {
          difference.add(below(second[r], own.get(i)), users, below(first[r], other.get(i)), users);
        }
        double truth = Math.exp(NORMAL.inverseCumulativeProbability(percentile / 100.0));
        covered[i] +=
            difference.interval().low() > truth || difference.interval().high() < truth ? 0 : 1;
      }
    }
    for (int percentile : Measure.HEADLINE_PERCENTILES) {
      double share = (double) covered[percentile / 5 - 1] / studies;
      assertEquals(0.95, share, Fixtures.ERRORS * 0.007 + 0.01, "percentile " + percentile);
    }
  }

  private static int below(double[] values, Ratio.Interval percentile) {
    return (int) Arrays.stream(values).filter(value -> value <= percentile.mean()).count();
  }

  @Test
  void theMemoryAtHandChangesNoResult(@TempDir Path folder) throws IOException {
    Study.of(
            Fixtures.shipped(
                "coexistence",
                "replications=60",
                "macro_users.mu.count=50",
                "small_cells.sbs.sensing={blocks: 0}",
                "duration=5 blocks"))
        .run(folder);
    Outline outline = StoredStudy.open(folder).outline();
    List<Column> columns = outline.cases().get(0).userColumns();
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
