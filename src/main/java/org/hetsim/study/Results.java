package org.hetsim.study;

import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.StoredStudy;
import org.jspecify.annotations.Nullable;

/** The tables of a finished study. Immutable. */
public final class Results {
  private final List<Result> summary;
  private final List<Result> nodes;
  private final List<Result> comparison;
  private final List<Percentile> percentiles;
  private final List<String> warnings;

  private final String version;
  private final @Nullable Best best;

  Results(StoredStudy stored) {
    version = stored.version();
    best = stored.goal() == null ? null : stored.goal().best();
    summary = stored.table(ResultFolder.SUMMARY);
    nodes = stored.table(ResultFolder.NODES);
    comparison = stored.table(ResultFolder.COMPARISON);
    percentiles = stored.percentiles();
    warnings = stored.warnings();
  }

  /**
   * Reads a result folder.
   *
   * @throws org.hetsim.input.BadInputException if it holds no finished study
   */
  public static Results open(Path folder) {
    return new Results(StoredStudy.open(folder));
  }

  /**
   * Returns a metric of a study that has one variant and one point.
   *
   * @throws IllegalStateException if it has more
   * @throws NoSuchElementException if there is no such node or metric
   */
  public Result get(String node, String metric) {
    return get(onlyVariant(), 0, node, metric);
  }

  private String onlyVariant() {
    if (summary.isEmpty()) {
      throw new NoSuchElementException("the study has no metrics");
    }
    String variant = summary.get(0).variant();
    if (summary.stream().anyMatch(row -> row.point() > 0 || !row.variant().equals(variant))) {
      throw new IllegalStateException("the study has several variants or points: say which");
    }
    return variant;
  }

  /**
   * Returns a metric of a node, a group or a group's member. Without variants the only one is
   * called {@code base}.
   *
   * @throws NoSuchElementException if there is no such row
   */
  public Result get(String variant, int point, String node, String metric) {
    return Stream.concat(summary.stream(), nodes.stream())
        .filter(
            row ->
                row.point() == point
                    && row.variant().equals(variant)
                    && row.node().equals(node)
                    && row.metric().equals(metric))
        .findFirst()
        .orElseThrow(
            () ->
                new NoSuchElementException(
                    "no " + node + "." + metric + " for " + variant + " at point " + point));
  }

  /**
   * Returns a percentile (5, 10 … 95) over a group's users, in a study of one variant and one
   * point.
   *
   * @throws IllegalStateException if it has more
   * @throws NoSuchElementException if there is no such row
   */
  public Percentile percentile(String node, String metric, int percentile) {
    return percentile(onlyVariant(), 0, node, metric, percentile);
  }

  /**
   * Returns a percentile (5, 10 … 95) over a group's users.
   *
   * @throws NoSuchElementException if there is no such row
   */
  public Percentile percentile(
      String variant, int point, String node, String metric, int percentile) {
    return percentiles.stream()
        .filter(row -> row.point() == point && row.percentile() == percentile)
        .filter(
            row ->
                row.variant().equals(variant)
                    && row.node().equals(node)
                    && row.metric().equals(metric))
        .findFirst()
        .orElseThrow(
            () ->
                new NoSuchElementException(
                    "no percentile "
                        + percentile
                        + " of "
                        + node
                        + "."
                        + metric
                        + " for "
                        + variant
                        + " at point "
                        + point));
  }

  /** Returns the rows of {@code percentiles.csv}. A folder that 0.1.0 wrote has none. */
  public List<Percentile> percentiles() {
    return percentiles;
  }

  /** Returns the rows of {@code summary.csv}. */
  public List<Result> summary() {
    return summary;
  }

  /** Returns the rows of {@code nodes.csv}. */
  public List<Result> nodes() {
    return nodes;
  }

  /** Returns each variant's paired difference from the first. */
  public List<Result> comparison() {
    return comparison;
  }

  /** Returns the case that the scenario's goal picked; nothing if none meets it, or without one. */
  public Optional<Best> best() {
    return Optional.ofNullable(best);
  }

  /** Returns the version of hetsim that ran the replications. */
  public String version() {
    return version;
  }

  /** Returns the run's warnings. */
  public List<String> warnings() {
    return warnings;
  }
}
