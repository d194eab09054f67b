package org.hetsim.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.hetsim.Fixtures;
import org.hetsim.channel.internal.LinkLaw;
import org.hetsim.estimation.internal.Beliefs;
import org.hetsim.estimation.internal.Detector;
import org.hetsim.estimation.internal.MedianEstimator;
import org.hetsim.estimation.internal.OrderStatistics;
import org.hetsim.estimation.internal.PaperBounds;
import org.hetsim.estimation.internal.SampleWindow;
import org.hetsim.random.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MedianTest {
  private static SampleWindow window(double... snrsDb) {
    SampleWindow window = new SampleWindow(1);
    for (double db : snrsDb) {
      window.addBlock(new double[] {Math.pow(10, db / 10)}, new double[0]);
    }
    return window;
  }

  private static Beliefs paper() {
    LinkLaw law = new LinkLaw(Fixtures.network().channel().general(), 25, 1.5, 0);
    return new Beliefs(100, 10, 134, law, law, new Detector(0, 0));
  }

  @Test
  void anOddWindowUsesItsMiddleValue() {
    assertEquals(
        100 * Math.pow(10, 15 / 37.6),
        new MedianEstimator().estimate(window(90, 25, -3), paper()).distanceMetres(),
        1e-7);
  }

  @Test
  void anEvenWindowAveragesItsMiddleValuesInDecibels() {
    assertEquals(
        100 * Math.pow(10, 15 / 37.6),
        new MedianEstimator().estimate(window(35, 90, 15, -3), paper()).distanceMetres(),
        1e-7);
  }

  @Test
  void aSingleBlockGivesNoIntervalAndSaysSo() {
    Estimate estimate = new MedianEstimator().estimate(window(10), paper());
    assertEquals(100, estimate.distanceMetres(), 1e-7);
    assertTrue(
        estimate.tooWeak()
            && estimate.lowMetres() == 0
            && Double.isInfinite(estimate.highMetres()));
  }

  @Property(seed = "1", tries = 200)
  void orderStatisticsAgreeWithSorting(
      @ForAll @Size(min = 1, max = 300) List<@IntRange(min = -2000, max = 2000) Integer> tenthsDb) {
    SampleWindow window = window(tenthsDb.stream().mapToDouble(tenths -> tenths / 10.0).toArray());
    double[] sorted =
        IntStream.range(0, window.size()).mapToDouble(window::measurement).sorted().toArray();
    OrderStatistics order = new OrderStatistics(window);
    for (int rank = sorted.length; rank >= 1; rank--) {
      assertEquals(sorted[rank - 1], order.ranked(rank));
    }
  }

  /** C(12, 6) / 2^12 = 924 / 4096, and for K = 3 the ranks 1 and 3 give 6 / 8. */
  @ParameterizedTest
  @CsvSource({"12,6,7,0.984436,0.225586", "3,1,3,0.765625,0.75", "200,100,101,1,0.056348"})
  void theoremTwoAsPrintedAndAsItIs(
      int samples, int lower, int upper, double claimed, double exact) {
    PaperBounds bounds = new PaperBounds(samples);
    assertEquals(List.of(lower, upper), List.of(bounds.lowerRank(), bounds.upperRank()));
    assertEquals(claimed, bounds.claimedProbability(), 1e-6);
    assertEquals(exact, bounds.exactProbability(), 1e-6);
  }

  /** χ'²(2N, 2Nγ) / 2N has the mean γ + 1 and the variance (1 + 2γ) / N. */
  @ParameterizedTest
  @CsvSource({"1,0", "1,3", "100,0.01", "100,50", "1000000,1"})
  void theEnergyReceiverHasItsLaw(int samples, double snr) {
    Detector detector = new Detector(samples, 0);
    double[] inLine = new double[100_000];
    double[] across = new double[inLine.length];
    detector.draw(RandomStream.of(samples), 1, inLine, across);
    double deviation = Math.sqrt((1 + 2 * snr) / samples);
    double[] values =
        IntStream.range(0, inLine.length)
            .mapToDouble(i -> detector.measure(snr, inLine[i], across[i]))
            .toArray();
    assertEquals(
        snr + 1,
        Arrays.stream(values).average().orElseThrow(),
        Fixtures.ERRORS * deviation / Math.sqrt(values.length));
    for (double z : new double[] {-0.8, 0, 2}) {
      double level = snr + 1 + z * deviation;
      Fixtures.assertShare(
          detector.cdf(level, snr),
          Arrays.stream(values).filter(value -> value <= level).count(),
          values.length);
    }
  }
}
