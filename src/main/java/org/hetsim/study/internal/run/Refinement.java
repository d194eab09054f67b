package org.hetsim.study.internal.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hetsim.scenario.internal.Measure;
import org.hetsim.scenario.internal.Precision;
import org.hetsim.study.Result;
import org.hetsim.study.internal.statistics.Estimates;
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
    Measure measure = precision.measure();
    Estimates estimates = new Estimates(outline, journal);
    List<Integer> counts = new ArrayList<>(outline.replications());
    List<Integer> unmet = new ArrayList<>();
    for (int caseIndex = 0; caseIndex < outline.cases().size(); caseIndex++) {
      if (outline.cases().get(caseIndex).column(measure).isEmpty()) {
        continue;
      }
      Result row = estimates.of(measure, outline.range(caseIndex));
      double width = row.ciHigh().orElse(Double.NaN) - row.ciLow().orElse(Double.NaN);
      double excess = width / 2 / precision.halfWidth();
      if (excess <= 1) {
        continue;
      }
      unmet.add(caseIndex);
      int point = outline.point(caseIndex);
      if (row.mean().isPresent()) {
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
    if (!unmet.isEmpty()) {
      String first = outline.label(unmet.get(0));
      warnings.add(
          "In "
              + unmet.size()
              + " of "
              + outline.cases().size()
              + " cases "
              + measure
              + " did not reach its precision: it has no value, or the cap of "
              + precision.mostReplications()
              + " replications (precision.max_replications) came first."
              + (first.isEmpty() ? "" : " The first is " + first + "."));
    }
    return Optional.empty();
  }
}
