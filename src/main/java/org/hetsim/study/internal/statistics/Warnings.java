package org.hetsim.study.internal.statistics;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.network.internal.tally.Counts;
import org.hetsim.network.internal.tally.Histogram;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.network.internal.tally.Notice;
import org.hetsim.network.internal.tally.Spread;
import org.hetsim.study.internal.store.Column;
import org.hetsim.study.internal.store.Members;
import org.hetsim.study.internal.store.Outline;

/**
 * The warnings that follow from a study's results. Each kind is given once, with the case and node
 * where it is worst. A new one is a {@link Notice} that the network counts, or a rule in {@link
 * #check(int, Column, Ratio.Interval)}.
 */
final class Warnings {
  private static final double POOR_COVERAGE = 0.9;
  private static final int MOST_NAMES = 5;

  /** A smaller share of users or files lies beyond the outermost percentiles. */
  private static final double TELLING_SHARE = 0.05;

  /** Lower, since weak estimates have three causes that add up. */
  private static final double TELLING_WEAK_SHARE = 0.01;

  private final Outline outline;
  private final Map<Notice, Long> totals = new EnumMap<>(Notice.class);
  private final Map<Notice, Places> notices = new EnumMap<>(Notice.class);
  private final Map<String, Places> rules = new LinkedHashMap<>();

  /** Where one kind of trouble was met. */
  private final class Places {
    private final Set<Integer> cases = new HashSet<>();
    private final Set<String> nodes = new LinkedHashSet<>();
    private double worstSize = Double.NEGATIVE_INFINITY;
    private int worstCase;
    private String worstNode = "";
    private String worstText = "";

    /** Notes a place. The node is empty if it is not known. */
    void add(int caseIndex, String node, double size, String text) {
      cases.add(caseIndex);
      nodes.add(node);
      if (size > worstSize) {
        worstSize = size;
        worstCase = caseIndex;
        worstNode = node;
        worstText = text;
      }
    }

    String where() {
      List<String> worst = new ArrayList<>(List.of(quoted(worstNode), outline.label(worstCase)));
      worst.removeIf(String::isEmpty);
      if (worst.isEmpty()) {
        return "";
      }
      List<String> others =
          nodes.stream().filter(node -> !node.equals(worstNode)).map(Warnings::quoted).toList();
      List<String> rest = new ArrayList<>(others.subList(0, Math.min(MOST_NAMES, others.size())));
      if (others.size() > MOST_NAMES) {
        rest.add(more(others.size() - MOST_NAMES, "node"));
      }
      if (cases.size() > 1) {
        rest.add(more(cases.size() - 1, "case"));
      }
      return rest.isEmpty()
          ? " Where: " + String.join(", ", worst) + "."
          : " Worst: " + String.join(", ", worst) + "; also " + String.join(", ", rest) + ".";
    }
  }

  Warnings(Outline outline) {
    this.outline = outline;
  }

  private static String quoted(String node) {
    return node.isEmpty() ? "" : "'" + node + "'";
  }

  private static String more(int count, String noun) {
    return count + " other " + noun + (count == 1 ? "" : "s");
  }

  /** Looks at one metric of one group in one case. */
  void check(int caseIndex, Column column, Ratio.Interval value) {
    if (column.metric().is(Metric.INTERVAL_COVERAGE) && value.high() < POOR_COVERAGE) {
      rule("coverage")
          .add(
              caseIndex,
              column.group().name(),
              -value.mean(),
              "A small cell's intervals held the true distance in as few as "
                  + Numbers.fixed(100 * value.mean(), 0)
                  + " % of estimates; see interval_coverage and estimation_bias. Against noise use"
                  + " the estimator denoised-median, against other cells the receiver correlator,"
                  + " and against movement fewer sensing blocks. A macro cell at its max_power and"
                  + " wrong beliefs mislead too.");
    }
    if (column.metric().is(Metric.FILES_CUT_OFF) && value.mean() > TELLING_SHARE) {
      rule("cut off")
          .add(
              caseIndex,
              column.group().name(),
              value.mean(),
              "As many as "
                  + Numbers.fixed(100 * value.mean(), 0)
                  + " % of files were cut off by the end of the run or by leaving. Their time so"
                  + " far counts in file_time, and their bits so far in file_bitrate. Lengthen the"
                  + " duration, or lower the load.");
    }
  }

  /** Looks at one metric's percentiles over a group's users in one case. */
  void checkSpread(int caseIndex, Column column, List<Ratio.Interval> percentiles) {
    Members group = column.group();
    if (!column.metric().is(Metric.THROUGHPUT)
        || column.isPooled()
        || group.rows() == 1
        || group.has(Metric.FILE_TIME.key())
        || outline.cases().get(caseIndex).circumstances().brief()) {
      return;
    }
    int starved = (int) percentiles.stream().filter(value -> value.mean() == 0).count();
    if (starved > Percentiles.COUNT / 2 && starved < Percentiles.COUNT) {
      rule("starved")
          .add(
              caseIndex,
              group.name(),
              starved,
              "At least "
                  + Percentiles.percentile(starved - 1)
                  + " % of a group's users got no bits at all, which its mean hides. See"
                  + " percentiles.csv, and check the scheduler, the rate and the duration.");
    }
  }

  /** Looks at what the network counted in one case. */
  void check(int caseIndex, Counts counts) {
    for (Notice notice : Notice.values()) {
      List<Members> groups = outline.cases().get(caseIndex).groups();
      long unplaced = counts.count(notice);
      for (int g = 0; g < groups.size(); g++) {
        long own = counts.count(notice, g);
        unplaced -= own;
        if (own > 0 && own >= leastTelling(notice, counts, g)) {
          add(notice, caseIndex, groups.get(g).name(), own);
        }
      }
      if (unplaced > 0) {
        // Units of format 1 do not say where.
        add(notice, caseIndex, "", unplaced);
      }
    }
  }

  /**
   * Returns how often a group must meet a notice for it to matter. In a uniform drop a few users
   * fall within a cell's least distance, and the clamp is there for them; and the odd weak estimate
   * only makes a policy careful. Each user in each replication has one throughput.
   */
  private static double leastTelling(Notice notice, Counts counts, int group) {
    return switch (notice) {
      case CLAMPED -> TELLING_SHARE * size(counts.histogram(group, Spread.THROUGHPUT));
      case WEAK, FEW_BLOCKS, DROWNED ->
          TELLING_WEAK_SHARE * size(counts.histogram(group, Spread.ESTIMATION_ERROR));
      default -> 0;
    };
  }

  private static double size(Histogram histogram) {
    return IntStream.range(0, Histogram.BINS).mapToDouble(histogram::count).sum();
  }

  private void add(Notice notice, int caseIndex, String node, long count) {
    totals.merge(notice, count, Long::sum);
    notices.computeIfAbsent(notice, key -> new Places()).add(caseIndex, node, (double) count, "");
  }

  private Places rule(String name) {
    return rules.computeIfAbsent(name, key -> new Places());
  }

  List<String> texts() {
    List<String> texts = new ArrayList<>();
    notices.forEach(
        (notice, places) ->
            texts.add(notice.text(totals.getOrDefault(notice, 0L)) + places.where()));
    rules.values().forEach(places -> texts.add(places.worstText + places.where()));
    return texts;
  }
}
