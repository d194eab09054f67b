package org.hetsim.channel.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hetsim.channel.Fading;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.numeric.internal.Memo;
import org.hetsim.random.internal.Laws;

/** The distribution of a random gain in dB, held as masses on a grid of 0.05 dB. Immutable. */
public final class DecibelLaw {
  private static final double STEP_DB = 0.05;
  private static final double NEGLIGIBLE = 1e-13;
  private static final Memo<Factors, DecibelLaw> PRODUCTS =
      new Memo<>(64, factors -> of(factors.fading()).plus(normal(factors.sigmaDb())));

  private record Factors(Fading fading, double sigmaDb) {}

  /** The mass at index i lies at (first + i) · STEP_DB. */
  private final int first;

  private final double[] masses;
  private final double[] below;

  private DecibelLaw(int first, double[] all) {
    int from = 0;
    int to = all.length;
    while (from < to - 1 && all[from] < NEGLIGIBLE) {
      from++;
    }
    while (to > from + 1 && all[to - 1] < NEGLIGIBLE) {
      to--;
    }
    this.first = first + from;
    masses = Arrays.copyOfRange(all, from, to);
    below = new double[masses.length + 1];
    for (int i = 0; i < masses.length; i++) {
      below[i + 1] = below[i] + masses[i];
    }
  }

  /** Returns the law of fading times log-normal shadowing. */
  public static DecibelLaw of(Fading fading, double sigmaDb) {
    return PRODUCTS.get(new Factors(fading, sigmaDb));
  }

  private static DecibelLaw of(Fading fading) {
    return tabulate(-100, 40, db -> fading.cdf(Decibels.toRatio(db)));
  }

  private static DecibelLaw normal(double sigmaDb) {
    return tabulate(-7 * sigmaDb, 7 * sigmaDb, db -> Laws.normalCdf(db / sigmaDb));
  }

  private static DecibelLaw tabulate(double fromDb, double toDb, DoubleUnaryOperator cdf) {
    int first = (int) Math.round(fromDb / STEP_DB);
    double[] masses = new double[(int) Math.round(toDb / STEP_DB) - first + 1];
    double before = 0;
    for (int i = 0; i < masses.length; i++) {
      double upTo = i == masses.length - 1 ? 1 : cdf.applyAsDouble((first + i + 0.5) * STEP_DB);
      masses[i] = Math.max(0, upTo - before);
      before = upTo;
    }
    return new DecibelLaw(first, masses);
  }

  private DecibelLaw plus(DecibelLaw other) {
    double[] sum = new double[masses.length + other.masses.length - 1];
    for (int i = 0; i < masses.length; i++) {
      for (int k = 0; k < other.masses.length; k++) {
        sum[i + k] += masses[i] * other.masses[k];
      }
    }
    return new DecibelLaw(first + other.first, sum);
  }

  /** Returns the law of this gain divided by an independent one. */
  public DecibelLaw minus(DecibelLaw other) {
    int count = other.masses.length;
    double[] mirrored = new double[count];
    Arrays.setAll(mirrored, i -> other.masses[count - 1 - i]);
    return plus(new DecibelLaw(-(other.first + count - 1), mirrored));
  }

  /** Returns the probability of a gain of at most this. */
  public double cdf(double db) {
    double place = db / STEP_DB - first + 0.5;
    if (place <= 0 || place >= masses.length) {
      return place <= 0 ? 0 : 1;
    }
    int i = (int) place;
    return below[i] + (place - i) * masses[i];
  }

  /** Returns the gain below which a share of the mass lies. */
  public double quantileDb(double share) {
    int found = Arrays.binarySearch(below, share);
    int i = Math.max(0, Math.min(masses.length - 1, found >= 0 ? found : -found - 2));
    double within = masses[i] > 0 ? Math.min(1, (share - below[i]) / masses[i]) : 0;
    return (first + i - 0.5 + within) * STEP_DB;
  }

  /** Returns half the width of the central 68 %, which is σ for a normal law. */
  public double spreadDb() {
    return (quantileDb(0.8413) - quantileDb(0.1587)) / 2;
  }
}
