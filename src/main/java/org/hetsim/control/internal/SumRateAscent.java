package org.hetsim.control.internal;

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
  /** A term below this share of its sum is lost in rounding, so it is not worked out. */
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

  /** Below this share, a link reaches no receiver. */
  private final double[] faint;

  private final double[] onePlusGamma;
  private final double[] ySquared;
  private final double[] sums;
  private final int[] sending;

  SumRateAscent(int capacity) {
    heard = new double[capacity][Lanes.padded(capacity)];
    caused = new double[capacity][Lanes.padded(capacity)];
    direct = new double[capacity];
    weights = new double[capacity];
    shares = new double[capacity];
    faint = new double[capacity];
    onePlusGamma = new double[capacity];
    ySquared = new double[capacity];
    sums = new double[Lanes.padded(capacity)];
    sending = new int[capacity];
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
    for (int j = 0; j < size; j++) {
      double strongest = direct[j];
      for (int i = 0; i < size; i++) {
        strongest = caused[j][i] > strongest ? caused[j][i] : strongest;
      }
      faint[j] = NEGLIGIBLE / Math.max(1, strongest);
      shares[j] = 1;
      sending[j] = j;
    }
    // A faint link is left out of the sums, but its power is followed, since it may come back.
    int senders = size;
    Lanes lanes = FastLanes.forMatrices();
    for (int round = 0; round < rounds && senders > 0; round++) {
      lanes.weigh(caused, shares, sending, senders, size, sums);
      updateReceivers(method == Method.WMMSE || round == 0, size);
      lanes.weigh(heard, ySquared, sending, senders, size, sums);
      senders = updatePowers(size);
    }
    for (int i = 0; i < size; i++) {
      shares[i] = shares[i] > faint[i] ? shares[i] : 0;
    }
    return shares;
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

  /** Returns how many links are not faint. */
  private int updatePowers(int size) {
    for (int i = 0; i < size; i++) {
      double own = ySquared[i] * direct[i];
      double price = own + sums[i];
      double gain = own * weights[i] * onePlusGamma[i];
      shares[i] = Math.max(LEAST_SHARE, Math.min(1, gain / (price * price)));
    }
    // No branch here or above: which links are at a limit is hard to predict.
    int senders = 0;
    for (int i = 0; i < size; i++) {
      sending[senders] = i;
      senders += (int) (Double.doubleToRawLongBits(faint[i] - shares[i]) >>> 63);
    }
    return senders;
  }
}
