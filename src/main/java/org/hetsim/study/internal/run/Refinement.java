package org.hetsim.study.internal.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hetsim.scenario.internal.Precision;
import org.hetsim.study.internal.statistics.Ratio;
import org.hetsim.study.internal.statistics.Tables;
import org.hetsim.study.internal.store.Journal;
import org.hetsim.study.internal.store.Outline;

/**
 * Decides how many replications each point needs for {@code precision}. It looks only at whole
 * rounds, so the outcome is the same for any number of threads. A point's variants stay paired.
 */
final class Refinement {
  /** Aims a little past the need, but never far on an early, rough interval. */
  private static final double MARGIN = 1.1;

  private static final double MOST_GROWTH = 8;

  private Refinement() {}

  /** Returns the next round; or nothing, with warnings of the points that fall short. */
  static Optional<Outline> next(
      Precision precision, Outline outline, Journal journal, List<String> warnings)
      throws IOException {
    String heading = precision.node() + "." + precision.metric();
    Tables tables = new Tables(outline, journal);
    List<Integer> counts = new ArrayList<>(outline.replications());
    int unmet = 0;
    for (int caseIndex = 0; caseIndex < outline.cases().size(); caseIndex++) {
      Optional<Ratio.Interval> interval = tables.interval(caseIndex, heading);
      double excess =
          interval
              .map(found -> (found.high() - found.low()) / 2 / precision.halfWidth())
              .orElse(0.0);
      if (excess <= 1) {
        continue;
      }
      unmet++;
      int point = caseIndex % outline.points();
      if (!Double.isNaN(interval.orElseThrow().mean())) {
        double growth =
            Double.isNaN(excess) ? MOST_GROWTH : Math.min(MOST_GROWTH, MARGIN * excess * excess);
        int wanted =
            (int)
                Math.min(
                    precision.mostReplications(),
                    Math.ceil(outline.replications().get(point) * growth));
        counts.set(point, Math.max(counts.get(point), wanted));
      }
    }
    if (!counts.equals(outline.replications())) {
      return Optional.of(outline.with(outline.shard(), counts));
    }
    if (unmet > 0) {
      warnings.add(
          "In "
              + unmet
              + " of "
              + outline.cases().size()
              + " cases "
              + heading
              + " did not reach its precision: it has no value, or the cap of "
              + precision.mostReplications()
              + " replications (precision.max_replications) came first.");
    }
    return Optional.empty();
  }
}
