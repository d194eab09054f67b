package org.hetsim.study.internal.snapshot;

import java.util.Arrays;

/** A number for each frame, set in their order. It stays a single one until it changes. */
final class Series {
  private final int frames;
  private double[] values = {Double.NaN};

  Series(int frames) {
    this.frames = frames;
  }

  /** Sets a frame's value. Those that are never set are NaN only if the first frame's is. */
  void set(int frame, double value) {
    if (frame > 0 && values.length == 1) {
      double first = values[0];
      if (Double.compare(value, first) == 0) {
        return;
      }
      values = new double[frames];
      Arrays.fill(values, first);
    }
    values[frame] = value;
  }

  /** Returns one value, or one for each frame. */
  double[] values() {
    return values;
  }

  static double rounded(double value, double stepsPerUnit) {
    return Math.rint(value * stepsPerUnit) / stepsPerUnit;
  }
}
