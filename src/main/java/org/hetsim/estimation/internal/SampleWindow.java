package org.hetsim.estimation.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hetsim.estimation.Window;

/** A window that grows block by block. */
public final class SampleWindow implements Window {
  private double[] measurements;
  private double[] references = new double[0];
  private int[] blockEnds = new int[16];
  private int size;
  private int blocks;

  /** Makes an empty window with room for the expected number of measurements. */
  public SampleWindow(int expectedSize) {
    measurements = new double[expectedSize];
  }

  /** Appends a block. {@code reference} is empty, or as long as {@code measured}. */
  public void addBlock(double[] measured, double[] reference) {
    measurements = append(measurements, measured);
    if (reference.length > 0) {
      references = append(references, reference);
    }
    size += measured.length;
    if (blocks == blockEnds.length) {
      blockEnds = Arrays.copyOf(blockEnds, 2 * blocks);
    }
    blockEnds[blocks++] = size;
  }

  private double[] append(double[] store, double[] values) {
    int needed = size + values.length;
    double[] roomy =
        needed <= store.length
            ? store
            : Arrays.copyOf(store, Math.max(needed + needed / 2, measurements.length));
    System.arraycopy(values, 0, roomy, size, values.length);
    return roomy;
  }

  /** Returns an array that starts with any window's measurements, and must not be changed. */
  static double[] measurements(Window window) {
    return window instanceof SampleWindow own
        ? own.measurements
        : IntStream.range(0, window.size()).mapToDouble(window::measurement).toArray();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double measurement(int index) {
    return measurements[Objects.checkIndex(index, size)];
  }

  @Override
  public double reference(int index) {
    return references[Objects.checkIndex(index, size)];
  }

  @Override
  public int blocks() {
    return blocks;
  }

  @Override
  public int blockEnd(int block) {
    return blockEnds[Objects.checkIndex(block, blocks)];
  }
}
