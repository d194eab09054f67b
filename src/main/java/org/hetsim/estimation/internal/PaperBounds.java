package org.hetsim.estimation.internal;

import org.apache.commons.math3.distribution.BinomialDistribution;

/** The ranks and probabilities of the paper's Theorem 2, for K ≥ 3 samples. */
public record PaperBounds(int samples) {
  /** Returns the rank of the lower bound as printed: ⌈(K + 1) / 2⌉ − 1. */
  public int lowerRank() {
    return (samples + 2) / 2 - 1;
  }

  /** Returns the rank of the upper bound as printed: ⌊(K + 1) / 2⌋ + 1. */
  public int upperRank() {
    return (samples + 1) / 2 + 1;
  }

  /** Returns the probability that the paper claims: (1 − 2^−[K/2 + 1])². */
  public double claimedProbability() {
    return Math.pow(1 - Math.pow(0.5, (double) Math.round(samples / 2.0 + 1)), 2);
  }

  /** Returns the probability that the two ranks of independent samples hold the median. */
  public double exactProbability() {
    BinomialDistribution below = new BinomialDistribution(null, samples, 0.5);
    return below.cumulativeProbability(lowerRank() - 1, upperRank() - 1);
  }
}
