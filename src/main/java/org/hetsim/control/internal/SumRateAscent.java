package org.hetsim.control.internal;

import java.util.Arrays;
import org.hetsim.random.internal.FastLanes;
import org.hetsim.random.internal.Lanes;

/**
 * The rounds of WMMSE and of fractional programming on one channel. Powers p are shares of each
 * link's most, and g[i][j] is the SNR at i of j's most. With a link's signal S = g[i][i] p[i] and
 * all that it receives T = 1 + Σ g[i][j] p[j], both climb
 *
 * <pre>Σ w ln(1 + γ) − w γ + 2 y √(w (1 + γ) S) − y² T</pre>
 *
 * whose maximum over γ and y is the weighted sum rate. Each round sets y² = w (1 + γ) S / T², and
 * then p[i] = y² w (1 + γ) g[i][i] / (Σ y[j]² g[j][i])², up to 1. They differ only in γ.
 */
final class SumRateAscent {
  /** A term below this share of its sum is lost in rounding. */
  private static final double NEGLIGIBLE = 1e-17;

  /** Keeps a dying power out of the subnormal numbers, which are slow. */
  private static final double LEAST_SHARE = 1e-200;

  enum Method {
    /** Takes the best γ and y together: γ is the SINR, and 1 + γ is WMMSE's weight. */
    WMMSE,
    /** Takes the best y for the last γ, and then the best γ for that y. */
    FRACTIONAL_PROGRAMMING
  }

  /**
   * g by receiver, and by transmitter. Their diagonals are 0, so that no sum needs a difference.
   */
  private final double[][] heard;

  private final double[][] caused;
  private final double[] direct;
  private final double[] weights;
  private final double[] shares;

  private final double[] onePlusGamma;
  private final double[] ySquared;
  private final double[] sums;

  SumRateAscent(int capacity) {
    heard = new double[capacity][capacity + Lanes.OVERHANG];
    caused = new double[capacity][capacity + Lanes.OVERHANG];
    direct = new double[capacity];
    weights = new double[capacity];
    shares = new double[capacity];

    onePlusGamma = new double[capacity];
    ySquared = new double[capacity];
    sums = new double[capacity + Lanes.OVERHANG];
  }

  int capacity() {
    return direct.length;
  }

  void setWeight(int link, double weight) {
    weights[link] = weight;
  }

  void setSnr(int at, int from, double snr) {
    if (at == from) {
      direct[at] = snr;
    } else {
      heard[at][from] = snr;
      caused[from][at] = snr;
    }
  }

  /** Returns the shares of the first so many links, in an array that the next call reuses. */
  double[] climb(Method method, int size, int rounds) {
    Arrays.fill(shares, 1);
    Lanes lanes = FastLanes.forMatrices();
    for (int round = 0; round < rounds; round++) {
      lanes.weigh(caused, shares, size, sums);
      updateReceivers(method == Method.WMMSE || round == 0, size);
      lanes.weigh(heard, ySquared, size, sums);
      updatePowers(size);
    }
    for (int j = 0; j < size; j++) {
      shares[j] = isHeard(j, size) ? shares[j] : 0;
    }
    return shares;
  }

  /** Returns whether a link's power reaches any receiver. */
  private boolean isHeard(int link, int size) {
    boolean heardByAny = shares[link] * Math.max(1, direct[link]) > NEGLIGIBLE;
    for (int i = 0; !heardByAny && i < size; i++) {
      heardByAny = shares[link] * caused[link][i] > NEGLIGIBLE;
    }
    return heardByAny;
  }

  private void updateReceivers(boolean bySinr, int size) {
    for (int i = 0; i < size; i++) {
      double signal = direct[i] * shares[i];
      double rest = 1 + sums[i];
      double total = rest + signal;
      if (bySinr) {
        double inverse = 1 / (rest * total);
        onePlusGamma[i] = total * total * inverse;
        ySquared[i] = weights[i] * signal * inverse;
      } else {
        double perWeight = onePlusGamma[i] * signal / (total * total);
        ySquared[i] = weights[i] * perWeight;
        // The derivative in γ is 0 where γ² = c (1 + γ).
        double c = perWeight * signal;
        onePlusGamma[i] = 1 + (c + Math.sqrt(c * (c + 4))) / 2;
      }
    }
  }

  /** It has no branch, since which links are at a limit is hard to predict. */
  private void updatePowers(int size) {
    for (int i = 0; i < size; i++) {
      double own = ySquared[i] * direct[i];
      double price = own + sums[i];
      double gain = own * weights[i] * onePlusGamma[i];
      shares[i] = Math.min(1, gain / (price * price)) + LEAST_SHARE;
    }
  }
}
