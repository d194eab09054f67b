package org.hetsim.study.internal.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hetsim.scenario.internal.Design;
import org.hetsim.scenario.internal.Fingerprint;
import org.hetsim.scenario.internal.Goal;
import org.hetsim.scenario.internal.Measure;
import org.hetsim.study.Result;
import org.jspecify.annotations.Nullable;

/**
 * The shape and identity of a study: all that it takes to turn stored units into tables. With it,
 * merging and reporting need neither the scenario nor its plugins.
 *
 * @param hash of the scenario, its files and its plugins
 * @param build a hash of the code that ran it
 * @param replications of each point, in the whole study
 * @param cases each variant at each point, with the point running fastest
 * @param pools the names of the groups in each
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
    List<SweptAxis> axes,
    List<Integer> replications,
    List<Case> cases,
    Map<String, List<String>> pools,
    List<String> inputs,
    List<String> warnings,
    @Nullable Goal goal) {

  /** Returns the outline of a study, as this build would run it. */
  public static Outline of(Design design, Shard shard) {
    return new Outline(
        design.name(),
        design.hash(),
        Fingerprint.ofCode(design.draft().catalog()),
        design.cases().get(0).seed(),
        shard,
        design.variants(),
        design.sweep().axes().stream().map(SweptAxis::of).toList(),
        Collections.nCopies(design.sweep().points(), design.replications()),
        design.cases().stream().map(spec -> Case.of(spec).withPools(design.pools())).toList(),
        design.pools(),
        List.copyOf(InputCopies.of(design).keySet()),
        design.warnings(),
        design.goal());
  }

  /** Returns this for another shard or other numbers of replications. */
  public Outline with(Shard part, List<Integer> counts) {
    return new Outline(
        name, hash, build, seed, part, variants, axes, counts, cases, pools, inputs, warnings,
        goal);
  }

  /** Returns this with the swept values in the units that the scenario gave them, for people. */
  public Outline asWritten() {
    List<SweptAxis> written =
        axes.stream().map(axis -> Objects.requireNonNullElse(axis.written(), axis)).toList();
    return new Outline(
        name,
        hash,
        build,
        seed,
        shard,
        variants,
        written,
        replications,
        cases,
        pools,
        inputs,
        warnings,
        goal);
  }

  /** Returns the number of sweep points. */
  public int points() {
    return replications.size();
  }

  /** Returns the case that a row is of. */
  public Case caseOf(Result row) {
    return cases.get(caseIndex(row));
  }

  /** Returns the place of a row's case among the cases. */
  public int caseIndex(Result row) {
    return caseIndex(row.variant(), row.point());
  }

  /** Returns the place of one variant at one point among the cases. */
  public int caseIndex(String variant, int point) {
    return variants.indexOf(variant) * points() + point;
  }

  /** Returns the name of a case's variant. */
  public String variant(int caseIndex) {
    return variants.get(caseIndex / points());
  }

  /** Returns a case's point of the sweep. */
  public int point(int caseIndex) {
    return caseIndex % points();
  }

  /** Returns a case's variant, point and swept values in words; nothing if it is the only one. */
  public String label(int caseIndex) {
    List<String> parts = new ArrayList<>();
    if (variants.size() > 1) {
      parts.add("variant '" + variant(caseIndex) + "'");
    }
    if (!axes.isEmpty()) {
      Outline written = asWritten();
      List<String> cells = written.cells(point(caseIndex));
      List<String> values = new ArrayList<>();
      for (SweptAxis axis : written.axes) {
        values.add((axis.path() + " = " + axis.withUnit(cells.get(values.size()))).strip());
      }
      parts.add("point " + point(caseIndex) + " (" + String.join(", ", values) + ")");
    }
    return String.join(", ", parts);
  }

  /** Returns the unit of a measure that some case has. */
  public String unit(Measure measure) {
    return cases.stream()
        .map(one -> one.column(measure))
        .filter(Optional::isPresent)
        .map(column -> column.orElseThrow().metric().unit())
        .findFirst()
        .orElse("");
  }

  /** Returns a folder's copies of the plugins, and of the files that they import. */
  List<Path> plugins(Path folder) {
    return inputs.stream()
        .filter(input -> input.startsWith(InputCopies.PLUGINS))
        .map(folder::resolve)
        .toList();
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
    int all = replications.get(point(caseIndex));
    return new Unit(caseIndex, shard.from(all), shard.to(all));
  }

  /** Returns the range of each case. */
  public List<Unit> ranges() {
    return IntStream.range(0, cases.size()).mapToObj(this::range).toList();
  }

  /** Returns the command that repeats the run, from inside its folder. */
  public String command() {
    StringBuilder command = new StringBuilder("hetsim run " + ResultFolder.SCENARIO);
    inputs.stream()
        .filter(
            input -> input.startsWith(InputCopies.PLUGINS) && !input.contains(InputCopies.IMPORTS))
        .forEach(plugin -> command.append(" --plugin ").append(plugin));
    return command + (shard.count() > 1 ? " --shard " + shard : "");
  }
}
