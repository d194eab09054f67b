package org.hetsim.estimation.internal;

import org.hetsim.random.RandomStream;
import org.jspecify.annotations.Nullable;

/** A receiver at work on one signal through one block. For one thread. */
public final class Meter {
  private static final double[] NONE = {};

  private final Detector detector;
  private final double noise;
  private final double[] inLine;
  private final double[] across;

  /** What a correlator's other samples say of its floor, for a unit of noise and interference. */
  private final double[] rest;

  private final double[] floors;

  /**
   * Makes a meter for blocks of so many subblocks.
   *
   * @param noise the true noise, relative to the nominal
   */
  public Meter(Detector detector, double noise, int subblocks) {
    this.detector = detector;
    this.noise = noise;
    inLine = new double[subblocks];
    across = new double[subblocks];
    rest = detector.correlates() ? new double[subblocks] : NONE;
    floors = detector.correlates() ? new double[subblocks] : NONE;
  }

  /** Draws the noise of a block. */
  public void draw(RandomStream random) {
    if (!detector.correlates()) {
      detector.draw(random, noise, inLine, across);
      return;
    }
    int samples = detector.samples();
    random.normals(Math.sqrt(0.5 / samples), inLine);
    random.normals(Math.sqrt(0.5 / samples), across);
    random.gammas(samples - 1, 1.0 / samples / (samples - 1), rest);
  }

  /** Returns a subblock's measurement of a signal among others, both given over the noise. */
  public double measure(int subblock, double signal, double interference) {
    if (!detector.correlates()) {
      return detector.measure(signal + interference, inLine[subblock], across[subblock]);
    }
    double others = noise + interference;
    double amplitude = Math.sqrt(signal) + Math.sqrt(others) * inLine[subblock];
    floors[subblock] = others * rest[subblock];
    return Detector.lessFloor(
        amplitude * amplitude + others * across[subblock] * across[subblock], floors[subblock]);
  }

  /** Turns a block's signals into their measurements. */
  public void measureAll(double[] signals, double @Nullable [] interference) {
    if (interference == null && !detector.correlates()) {
      detector.measureAll(signals, inLine, across);
      return;
    }
    for (int j = 0; j < signals.length; j++) {
      signals[j] = measure(j, signals[j], interference == null ? 0 : interference[j]);
    }
  }

  /** Returns the floors taken out of this block's measurements; empty if it takes none out. */
  public double[] floors() {
    return floors;
  }
}
