package org.hetsim.report;

import java.util.ArrayList;
import java.util.List;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.study.internal.snapshot.StoredSnapshot.PaperCdf;

/** The cumulative distribution of a stored histogram. It is exact at the edges of the bins. */
final class Cdf {
  /** A point is kept once the share has grown by this, or by {@link #TAIL_FACTOR} in a tail. */
  private static final double STEP = 0.015;

  private static final double TAIL_FACTOR = 1.5;

  /** Each edge, with the count below it. */
  private final List<double[]> edges = new ArrayList<>();

  private double total;

  /** Adds the next bin. An edge that is not finite is left out, and its count is kept. */
  void add(double from, double to, double count) {
    if (Double.isFinite(from) && (edges.isEmpty() || edges.get(edges.size() - 1)[0] < from)) {
      edges.add(new double[] {from, total});
    }
    total += count;
    if (Double.isFinite(to)) {
      edges.add(new double[] {to, total});
    }
  }

  /** Returns the last edge with at most a share below it, or else the first. */
  double edgeBelow(double share) {
    double found = edges.isEmpty() ? Double.NaN : edges.get(0)[0];
    for (double[] edge : edges) {
      found = edge[1] <= share * total ? edge[0] : found;
    }
    return found;
  }

  /** Returns the first edge with at least a share below it, or else the last. */
  double edgeAbove(double share) {
    double found = Double.NaN;
    for (double[] edge : edges) {
      found = edge[0];
      if (edge[1] >= share * total) {
        break;
      }
    }
    return found;
  }

  /** Returns edges with the per cent below them, without those that a line would pass anyway. */
  List<double[]> points() {
    List<double[]> points = new ArrayList<>();
    double kept = 0;
    for (int i = 0; i < edges.size(); i++) {
      double share = edges.get(i)[1] / total;
      // Looking one edge ahead keeps the foot of a jump as well as its top.
      double next = i + 1 < edges.size() ? edges.get(i + 1)[1] / total : Double.POSITIVE_INFINITY;
      if (i == 0
          || next - kept > STEP
          || next > kept * TAIL_FACTOR
          || (1 - next) * TAIL_FACTOR < 1 - kept) {
        points.add(new double[] {edges.get(i)[0], 100 * share});
        kept = share;
      }
    }
    return points;
  }

  /** Returns the paper's CDF as points in dB and per cent. */
  static List<double[]> points(PaperCdf law) {
    List<double[]> points = new ArrayList<>();
    double reachDb = 30 + 2 * law.sigmaDb();
    for (int i = -40; i <= 40; i++) {
      double snrDb = law.medianDb() + reachDb * i / 40;
      points.add(new double[] {snrDb, 100 * paper(law, snrDb)});
    }
    return points;
  }

  /**
   * Returns the paper's F(γ) = ∫ f(s) / (1 + 10^(−(γ − median − s) / 10)) ds over the normal
   * shadowing s, by the trapezoid rule.
   */
  static double paper(PaperCdf law, double snrDb) {
    double sum = 0;
    double weights = 0;
    for (int i = -60; i <= 60; i++) {
      double z = i / 10.0;
      double weight = Math.exp(-z * z / 2);
      sum += weight / (1 + Decibels.toRatio(law.medianDb() + z * law.sigmaDb() - snrDb));
      weights += weight;
    }
    return sum / weights;
  }
}
