package org.hetsim.mobility.internal.files;

import java.util.DoubleSummaryStatistics;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.input.internal.FileFaults;

/** Warns of a trace, in any format, that can be read but is unlikely to mean what it says. */
final class TraceDoubts {
  /** Faster than sound. */
  private static final double MAX_METRES_PER_SECOND = 400;

  private TraceDoubts() {}

  static void note(Trace trace, FileFaults faults) {
    long fleeting = trace.nodes().stream().filter(Waypoints::isFleeting).count();
    if (2 * fleeting > trace.nodes().size()) {
      faults.warn(
          (fleeting == trace.nodes().size() ? "Each id has" : "Most ids have")
              + " one row or step, so "
              + fleeting
              + " node(s) are there for an instant only. If the id numbers the rows, remove or"
              + " rename that column. For nodes that stand still, use position: {file: ...}.");
    }
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    double metres = 0;
    double seconds = 0;
    for (Waypoints node : trace.nodes()) {
      for (int i = 0; i < node.size(); i++) {
        xs.accept(node.x(i));
        ys.accept(node.y(i));
        // Two points at one time are a jump, which has no speed.
        if (i > 0 && node.seconds(i) > node.seconds(i - 1)) {
          metres += node.roughMetres(i - 1, i, trace.centre() != null);
          seconds += node.seconds(i) - node.seconds(i - 1);
        }
      }
    }
    if (trace.centre() == null && !trace.unitIsKnown() && looksLikeDegrees(xs, ys)) {
      faults.warn(
          "All positions lie within 1 m of each other, so they look like degrees, but this format"
              + " is in metres. Export it in metres, or as CSV with id, time, lon and lat.");
    } else if (metres > MAX_METRES_PER_SECOND * seconds) {
      faults.warn(
          "The nodes move at "
              + Numbers.fixed(metres / seconds, 0)
              + " m/s on average. Check the units of time and position, and that the rows of"
              + " different nodes have different ids.");
    }
  }

  /** Returns whether positions are within 1 of each other, in the range of degrees either way. */
  static boolean looksLikeDegrees(DoubleSummaryStatistics xs, DoubleSummaryStatistics ys) {
    double span = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    return span > 0 && span < 1 && Math.abs(xs.getMin()) <= 180 && Math.abs(ys.getMin()) <= 180;
  }
}
