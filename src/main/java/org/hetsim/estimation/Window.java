package org.hetsim.estimation;

/** What a small cell measured while one macro user was served. Values are linear SNRs. */
public interface Window {
  /** Returns the number of measurements. */
  int size();

  /** Returns a measurement, counted from 0 in the order of time. */
  double measurement(int index);

  /**
   * Returns the reference signal's measurement in the same subblock.
   *
   * @throws IndexOutOfBoundsException unless the estimator {@linkplain Estimator#usesReference uses
   *     it}
   */
  double reference(int index);

  /** Returns the number of blocks. A block's measurements share their shadowing. */
  int blocks();

  /** Returns the index after a block's last measurement. */
  int blockEnd(int block);

  /**
   * Returns the noise and interference that the receiver has already taken out of a measurement.
   * Only {@code correlator} takes any out.
   */
  default double floor(int index) {
    return 0;
  }
}
