package org.hetsim.report;

import java.util.ArrayList;
import java.util.List;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.study.internal.snapshot.StoredSnapshot.PaperCdf;

/** The cumulative distribution of a stored histogram. */
final class Cdf {
  /** A point is kept once the share has grown by this, or by {@link #TAIL_FACTOR} in a tail. */
  private static final double STEP = 0.015;

  private static final double TAIL_FACTOR = 1.5;

  /** The ends and the count of each bin that has one. */
  private final List<double[]> bins = new ArrayList<>();

  private double total;

  /** Adds the next bin. An edge that is not finite is left out, and its count is kept. */
  void add(double from, double to, double count) {
    bins.add(new double[] {from, to, count});
    total += count;
  }

  /** Narrows a histogram of a single bin to a value that lies in it, such as its mean. */
  void settle(double value) {
    double[] only = bins.get(0);
    if (bins.size() == 1 && !(value < only[0] - 1e-6) && !(value > only[1] + 1e-6)) {
      only[0] = value;
      only[1] = value;
    }
  }

  /**
   * Returns each edge, with the count below it. The last bin may reach past the greatest value that
   * there can be, and one without neighbours mostly holds a single value: both are steps.
   */
  private List<double[]> edges() {
    List<double[]> edges = new ArrayList<>();
    double below = 0;
    for (int b = 0; b < bins.size(); b++) {
      double[] bin = bins.get(b);
      boolean joined = b > 0 && bins.get(b - 1)[1] == bin[0];
      boolean step = b == bins.size() - 1 || (!joined && bins.get(b + 1)[0] != bin[1]);
      if (Double.isFinite(bin[0]) && !joined) {
        edges.add(new double[] {bin[0], below});
      }
      below += bin[2];
      if (Double.isFinite(bin[1])) {
        edges.add(new double[] {step && Double.isFinite(bin[0]) ? bin[0] : bin[1], below});
      }
    }
    return edges;
  }

  /** Returns the last edge with at most a share below it, or else the first. */
  double edgeBelow(double share) {
    List<double[]> edges = edges();
    double found = edges.isEmpty() ? Double.NaN : edges.get(0)[0];
    for (double[] edge : edges) {
      found = edge[1] <= share * total ? edge[0] : found;
    }
    return found;
  }

  /** Returns the first edge with at least a share below it, or else the last. */
  double edgeAbove(double share) {
    double found = Double.NaN;
    for (double[] edge : edges()) {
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
    List<double[]> edges = edges();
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
