package org.hetsim.study.internal.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.tally.MetricType;
import org.hetsim.scenario.internal.Measure;
import org.jspecify.annotations.Nullable;

/**
 * One variant at one point.
 *
 * @param targets null if no small cell transmits under one
 */
public record Case(
    List<Members> groups,
    List<Members> pools,
    @Nullable OutageTargets targets,
    Circumstances circumstances) {
  /** Returns the shape of a network's results. */
  public static Case of(NetworkSpec spec) {
    List<Members> groups = new ArrayList<>();
    for (Group group : spec.groups()) {
      groups.add(
          new Members(
              group.name(),
              group.role(),
              group.count(),
              SectorRows.of(group),
              group.numbered(),
              MetricType.of(spec, group),
              List.of()));
    }
    return new Case(groups, List.of(), OutageTargets.of(spec).orElse(null), Circumstances.of(spec));
  }

  /** Returns this with each pool of which it has a group. */
  public Case withPools(Map<String, List<String>> names) {
    Map<String, Members> byName = new HashMap<>();
    groups.forEach(group -> byName.put(group.name(), group));
    List<Members> found = new ArrayList<>();
    names.forEach(
        (pool, parts) -> {
          List<Members> own = parts.stream().map(byName::get).filter(Objects::nonNull).toList();
          if (!own.isEmpty()) {
            found.add(Members.pool(pool, own));
          }
        });
    return new Case(groups, found, targets, circumstances);
  }

  /** Returns the groups, and then the pools. */
  public List<Members> nodes() {
    return Stream.concat(groups.stream(), pools.stream()).toList();
  }

  /** Returns the columns of groups and pools of users. */
  public List<Column> userColumns() {
    return columns().stream().filter(column -> !column.group().role().isCell()).toList();
  }

  /** Returns the column that a measure is taken from, if the case has it. */
  public Optional<Column> column(Measure measure) {
    return columns().stream()
        .filter(column -> column.group().name().equals(measure.node()))
        .filter(column -> column.metric().key().equals(measure.metric()))
        .findFirst();
  }

  /** Returns how many sums a replication has. */
  public int width() {
    return groups.stream().mapToInt(group -> 2 * group.rows() * group.metrics().size()).sum();
  }

  /** Returns each metric of each group in stored order, and then those of the pools. */
  public List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    Map<String, Integer> starts = new HashMap<>();
    int first = 0;
    for (Members group : groups) {
      starts.put(group.name(), columns.size());
      for (int m = 0; m < group.metrics().size(); m++) {
        columns.add(
            new Column(columns.size(), group, group.metrics().get(m), first + 2 * m, List.of()));
      }
      first += 2 * group.rows() * group.metrics().size();
    }
    for (Members pool : pools) {
      for (MetricType metric : pool.metrics()) {
        List<Column> parts = new ArrayList<>();
        for (Members part : pool.parts()) {
          int m = part.metrics().indexOf(metric);
          if (m >= 0) {
            parts.add(columns.get(starts.getOrDefault(part.name(), 0) + m));
          }
        }
        columns.add(new Column(columns.size(), pool, metric, first, parts));
      }
    }
    return columns;
  }
}
