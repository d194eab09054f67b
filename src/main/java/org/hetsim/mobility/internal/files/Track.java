package org.hetsim.mobility.internal.files;

import org.hetsim.input.internal.DoubleList;
import org.hetsim.mobility.Point;
import org.hetsim.mobility.Trajectory;

/**
 * One node of a trace. It moves in straight lines between its points and stays at the first and the
 * last outside their times. It never changes, so threads may share it and ask in any order.
 */
public final class Track implements Trajectory {
  /** Half a tick of the simulator's clock: rounding must not decide whether a node is present. */
  private static final double SLACK_SECONDS = 0.5e-6;

  private final DoubleList timesSeconds;
  private final DoubleList xMetres;
  private final DoubleList yMetres;
  private final DoubleList staysSeconds;

  /**
   * Keeps lists that nobody changes afterwards.
   *
   * @param timesSeconds never falling; two points at one time are a jump
   * @param staysSeconds the start and the end of each stay in turn; empty if always present
   */
  Track(DoubleList timesSeconds, DoubleList xMetres, DoubleList yMetres, DoubleList staysSeconds) {
    this.timesSeconds = timesSeconds;
    this.xMetres = xMetres;
    this.yMetres = yMetres;
    this.staysSeconds = staysSeconds;
  }

  @Override
  public Point at(double seconds) {
    int next = countUpTo(timesSeconds, seconds);
    if (next == 0 || next == timesSeconds.size()) {
      return point(Math.max(next - 1, 0));
    }
    double fromSeconds = timesSeconds.get(next - 1);
    double share = (seconds - fromSeconds) / (timesSeconds.get(next) - fromSeconds);
    return point(next - 1).toward(point(next), share);
  }

  /** Returns whether the time lies in one of the node's stays, their ends included. */
  @Override
  public boolean presentAt(double seconds) {
    if (staysSeconds.size() == 0) {
      return true;
    }
    int passed = countUpTo(staysSeconds, seconds + SLACK_SECONDS);
    return passed % 2 == 1
        || (passed > 0 && seconds - SLACK_SECONDS <= staysSeconds.get(passed - 1));
  }

  /** Returns the time of the first point. */
  public double firstSeconds() {
    return timesSeconds.get(0);
  }

  /** Returns the time of the last point. */
  public double lastSeconds() {
    return timesSeconds.get(timesSeconds.size() - 1);
  }

  private Point point(int index) {
    return new Point(xMetres.get(index), yMetres.get(index));
  }

  private static int countUpTo(DoubleList ascending, double value) {
    int low = 0;
    int high = ascending.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ascending.get(middle) <= value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
