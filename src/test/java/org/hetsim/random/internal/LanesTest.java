package org.hetsim.random.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.hetsim.Fixtures;
import org.hetsim.random.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keys and salts are made as the network makes them: by {@link Keys#child} of small numbers. */
class LanesTest {
  /** Each chi-square test fails a correct generator with this probability. */
  private static final double FALSE_ALARM = 1e-5;

  private static int word(long parent, long index) {
    return (int) (Keys.child(parent, index) >>> 32);
  }

  private static final int[] SUBBLOCKS = Lanes.subblockKeys(20);

  private static double gain(int transmitter, int receiver, long tick) {
    int salt = Lanes.salt(Keys.child(2, receiver), (int) (tick / 20));
    return Lanes.gain(word(1, transmitter), salt ^ SUBBLOCKS[(int) (tick % 20)]);
  }

  private static void assertFits(double[] shares, long[] counts) {
    double all = Arrays.stream(counts).sum();
    double statistic = 0;
    for (int i = 0; i < counts.length; i++) {
      statistic += Math.pow(counts[i] - all * shares[i], 2) / (all * shares[i]);
    }
    double limit =
        new ChiSquaredDistribution(null, counts.length - 1.0)
            .inverseCumulativeProbability(1 - FALSE_ALARM);
    assertTrue(statistic < limit, statistic + " against " + limit);
  }

  /** The outer bins hold 1e-6 and 2e-6 of the law. */
  @Test
  void gainsAreExponentialOutToBothTails() {
    double[] edges = {
      0, 0x1p-20, 1e-5, 1e-4, 1e-3, 0.01, 0.1, 0.3, 0.7, 1, 2, 3, 5, 7, 9, 11, 13, 1e9
    };
    long[] counts = new long[edges.length - 1];
    for (int tick = 0; tick < 200_000; tick++) {
      int salt = word(3, tick);
      for (int transmitter = 0; transmitter < 200; transmitter++) {
        int found = Arrays.binarySearch(edges, Lanes.gain(word(1, transmitter), salt));
        counts[found >= 0 ? found : -found - 2]++;
      }
    }
    double[] shares = new double[counts.length];
    Arrays.setAll(shares, i -> Math.exp(-edges[i]) - Math.exp(-edges[i + 1]));
    assertFits(shares, counts);
  }

  /** exp(−gain) must give back the odd multiple of 2^−24 that the hash chose. */
  @Test
  void theLogarithmIsRightToItsStatedPrecision() {
    for (int salt = 0; salt < 1_000_000; salt++) {
      int hash = salt * Lanes.FIRST_FACTOR;
      hash = (hash ^ (hash >>> Lanes.SHIFT)) * Lanes.SECOND_FACTOR;
      double exact = -Math.log(((hash >>> 9) + 0.5) / (1 << 23));
      assertEquals(exact, Lanes.gain(0, salt), 1.6e-6 * exact);
    }
  }

  /** Pairs fall into an 8 × 8 table of equally likely cells. */
  @ParameterizedTest
  @CsvSource({"1,0,0", "2,0,0", "16,0,0", "0,1,0", "0,0,1", "0,0,2", "0,0,20", "1,1,0", "1,0,1"})
  void neighbouringLinksSubblocksAndBlocksAreIndependent(
      int transmitters, int receivers, int ticks) {
    for (int first = 0; first < 4; first++) {
      int transmitter = first;
      assertIndependent(
          n -> gain(transmitter, 7, 41L * n),
          n -> gain(transmitter + transmitters, 7 + receivers, 41L * n + ticks));
    }
  }

  private static void assertIndependent(IntToDoubleFunction one, IntToDoubleFunction other) {
    long[] counts = new long[64];
    for (int n = 0; n < 200_000; n++) {
      counts[
          8 * (int) (8 * Math.exp(-one.applyAsDouble(n)))
              + (int) (8 * Math.exp(-other.applyAsDouble(n)))]++;
    }
    double[] shares = new double[64];
    Arrays.fill(shares, 1.0 / 64);
    assertFits(shares, counts);
  }

  /** A sum of n independent gains has variance n; the estimate's own is n² (2 + 6/n) / trials. */
  @Test
  void aSumOfManyLinksHasTheVarianceOfIndependentOnes() {
    int links = 208;
    int trials = 100_000;
    int[] keys = IntStream.range(0, links).map(t -> word(1, t)).toArray();
    float[] ones = new float[links];
    Arrays.fill(ones, 1);
    Batch batch = new Batch(1, links);
    double squares = 0;
    for (int tick = 0; tick < trials; tick++) {
      batch.salts[0] = word(4, tick);
      batch.powers[0] = ones;
      Lanes.PLAIN.sum(keys, ones, links, 1, batch);
      double sum = batch.total(0);
      squares += (sum - links) * (sum - links);
    }
    assertEquals(
        1, squares / trials / links, Fixtures.ERRORS * Math.sqrt((2 + 6.0 / links) / trials));
  }

  /** Prints the vector path's hash of the sums of 1 to 70 links, in 1 to 3 subblocks. */
  public static void main(String[] none) throws ReflectiveOperationException {
    Class<?> vector = Class.forName(Lanes.class.getPackageName() + ".VectorLanes");
    System.out.println(sums((Lanes) vector.getDeclaredConstructor().newInstance()));
  }

  private static long sums(Lanes lanes) {
    RandomStream random = RandomStream.of(5);
    long hash = 0;
    Batch batch = new Batch(3, 80);
    for (int trial = 0; trial < 7000; trial++) {
      int length = 1 + trial % 70;
      int[] keys = new int[80];
      int rows = 1 + trial % 3;
      float[][] powers = new float[rows][80];
      float[] gains = new float[80];
      for (int i = 0; i < 80; i++) {
        keys[i] = word(trial, i);
        for (float[] row : powers) {
          row[i] = i < length ? (float) Math.exp(5 * random.normal()) : 0;
        }
        gains[i] = (float) Math.exp(random.normal() - 20);
      }
      for (int row = 0; row < rows; row++) {
        batch.salts[row] = word(6 + row, trial);
        batch.powers[row] = powers[row];
      }
      lanes.sum(keys, gains, length, rows, batch);
      lanes.draw(keys, length, word(9, trial), gains);
      for (int i = 0; i < length; i++) {
        hash = Keys.child(hash, Float.floatToRawIntBits(gains[i]));
      }
      for (int row = 0; row < rows; row++) {
        hash = Keys.child(hash, Float.floatToRawIntBits(batch.total(row)));
      }
      double[][] matrix = new double[length][length + Lanes.OVERHANG];
      Arrays.stream(matrix).forEach(random::exponentials);
      double[] sums = new double[length + Lanes.OVERHANG];
      lanes.weigh(matrix, matrix[0], length, sums);
      for (int i = 0; i < length; i++) {
        hash = Keys.child(hash, Double.doubleToRawLongBits(sums[i]));
      }
    }
    return hash;
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 32, 64})
  void theVectorPathGivesThePlainPathsBitsAtAnyWidth(int bytes) throws IOException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:MaxVectorSize=" + bytes,
                "-cp",
                System.getProperty("java.class.path"),
                LanesTest.class.getName())
            .redirectErrorStream(true)
            .start();
    String output =
        new String(
            process.getInputStream().readAllBytes(), java.nio.charset.StandardCharsets.UTF_8);
    assertTrue(output.strip().endsWith("\n" + sums(Lanes.PLAIN)), output);
  }
}
