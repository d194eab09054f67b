package org.hetsim.study.internal.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.scenario.internal.Design;
import org.hetsim.scenario.internal.Fingerprint;
import org.jspecify.annotations.Nullable;

/**
 * The shape and identity of a study: all that it takes to turn stored units into tables. With it,
 * merging and reporting need neither the scenario nor its plugins.
 *
 * @param hash of the scenario, its files and its plugins
 * @param build a hash of the code that ran it
 * @param replications of each point, in the whole study
 * @param cases each variant at each point, with the point running fastest
 * @param inputs the copies of files and plugins, relative to the folder
 * @param warnings those of the scenario
 */
public record Outline(
    String name,
    String hash,
    String build,
    long seed,
    Shard shard,
    List<String> variants,
    List<Outline.Axis> axes,
    List<Integer> replications,
    List<Outline.Case> cases,
    List<String> inputs,
    List<String> warnings) {

  static final String PLUGINS = "inputs/plugins/";

  /**
   * A swept path.
   *
   * @param unit null when the cells are text
   */
  public record Axis(String path, @Nullable String unit, List<String> cells) {}

  /**
   * A node or group.
   *
   * @param sectors of each member, which are cells of their own in the results
   * @param metrics the names of its metrics, in the order in which they are stored
   */
  public record Members(
      String name, Role role, int count, int sectors, boolean numbered, List<String> metrics) {
    /** Returns how many rows of sums it has: one for each sector of each member. */
    public int rows() {
      return count * sectors;
    }

    /** Returns a row's name, such as {@code macro-3/2}. The sector runs fastest. */
    public String rowName(int row) {
      String member = Group.memberName(name, numbered, row / sectors);
      return sectors == 1 ? member : member + "/" + (row % sectors + 1);
    }
  }

  /** One metric of one group, and where its members' sums stand in a replication's. */
  public record Column(int groupIndex, Members group, Metric metric, int first) {
    /** Returns where a member's numerator stands. Its denominator follows. */
    public int offset(int member) {
      return first + 2 * member * group.metrics().size();
    }

    /** Returns {@code NODE.METRIC}. */
    public String heading() {
      return group.name() + "." + metric.key();
    }
  }

  /**
   * One variant at one point.
   *
   * @param outageTarget the strictest that its small cells' policies have, if any has one
   */
  public record Case(List<Members> groups, @Nullable Double outageTarget) {
    /** Returns the shape of a network's results. */
    public static Case of(NetworkSpec spec) {
      List<Members> groups = new ArrayList<>();
      Double strictest = null;
      for (Group group : spec.groups()) {
        List<String> metrics = Metric.of(group.role()).stream().map(Metric::key).toList();
        groups.add(
            new Members(group.name(), group.role(), group.count(), 1, group.numbered(), metrics));
        Double target =
            group.settings() instanceof Settings.SmallCell cell ? cell.outageTarget() : null;
        if (target != null && (strictest == null || target < strictest)) {
          strictest = target;
        }
      }
      return new Case(groups, strictest);
    }

    /** Returns how many sums a replication has. */
    public int width() {
      return groups.stream().mapToInt(group -> 2 * group.rows() * group.metrics().size()).sum();
    }

    /** Returns each metric of each group, in stored order. */
    public List<Column> columns() {
      List<Column> columns = new ArrayList<>();
      int first = 0;
      for (int g = 0; g < groups.size(); g++) {
        Members group = groups.get(g);
        for (int m = 0; m < group.metrics().size(); m++) {
          columns.add(
              new Column(
                  g,
                  group,
                  Metric.find(group.role(), group.metrics().get(m)).orElseThrow(),
                  first + 2 * m));
        }
        first += 2 * group.rows() * group.metrics().size();
      }
      return columns;
    }
  }

  /** Returns the outline of a study, as this build would run it. */
  public static Outline of(Design design, Shard shard) {
    return new Outline(
        design.name(),
        design.hash(),
        Fingerprint.ofCode(design.draft().catalog()),
        design.cases().get(0).seed(),
        shard,
        design.variants(),
        design.sweep().axes().stream()
            .map(axis -> new Axis(axis.path(), axis.unit(), axis.cells()))
            .toList(),
        Collections.nCopies(design.sweep().points(), design.replications()),
        design.cases().stream().map(Case::of).toList(),
        List.copyOf(copies(design).keySet()),
        design.warnings());
  }

  /** Returns the files that a result folder keeps a copy of, by where it keeps them. */
  public static Map<String, Path> copies(Design design) {
    Map<String, Path> copies = new LinkedHashMap<>();
    design.files().values().forEach(file -> copies.put(file.copy(), file.path()));
    for (Path plugin : design.draft().catalog().plugins()) {
      String name = String.valueOf(plugin.getFileName()).replaceAll("[^A-Za-z0-9._-]", "_");
      copies.put(
          PLUGINS + (copies.containsKey(PLUGINS + name) ? copies.size() + "-" : "") + name, plugin);
    }
    return copies;
  }

  /** Returns this for another shard or other numbers of replications. */
  public Outline with(Shard part, List<Integer> counts) {
    return new Outline(
        name, hash, build, seed, part, variants, axes, counts, cases, inputs, warnings);
  }

  /** Returns the number of sweep points. */
  public int points() {
    return replications.size();
  }

  /** Returns one variant at one point. */
  public Case caseOf(String variant, int point) {
    return cases.get(variants.indexOf(variant) * points() + point);
  }

  /** Returns a point's cell for each axis. The last axis runs fastest. */
  public List<String> cells(int point) {
    String[] cells = new String[axes.size()];
    int rest = point;
    for (int a = cells.length - 1; a >= 0; a--) {
      List<String> choices = axes.get(a).cells();
      cells[a] = choices.get(rest % choices.size());
      rest /= choices.size();
    }
    return List.of(cells);
  }

  /** Returns the replications of a case that this shard has. */
  public Unit range(int caseIndex) {
    int all = replications.get(caseIndex % points());
    return new Unit(caseIndex, shard.from(all), shard.to(all));
  }

  /** Returns the command that repeats the run, from inside its folder. */
  public String command() {
    StringBuilder command = new StringBuilder("hetsim run " + ResultFolder.SCENARIO);
    inputs.stream()
        .filter(input -> input.startsWith(PLUGINS))
        .forEach(plugin -> command.append(" --plugin ").append(plugin));
    return command + (shard.count() > 1 ? " --shard " + shard : "");
  }
}
