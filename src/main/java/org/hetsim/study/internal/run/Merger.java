package org.hetsim.study.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hetsim.input.BadInputException;
import org.hetsim.input.Fault;
import org.hetsim.scenario.internal.Catalog;
import org.hetsim.scenario.internal.Fingerprint;
import org.hetsim.scenario.internal.Goal;
import org.hetsim.study.internal.statistics.Estimates;
import org.hetsim.study.internal.statistics.GoalSearch;
import org.hetsim.study.internal.store.Journal;
import org.hetsim.study.internal.store.OtherBuild;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.Shard;
import org.hetsim.study.internal.store.StoredStudy;
import org.hetsim.study.internal.store.Unit;
import org.hetsim.study.internal.store.UnitResult;
import org.hetsim.study.internal.store.Version;

/** Joins the result folders of a study's shards into one that equals a single run's. */
public final class Merger {
  private Merger() {}

  /**
   * Merges, or refuses with each missing, repeated, unfinished and foreign shard.
   *
   * @param report draws the report, before the folder is marked as finished
   */
  public static StoredStudy merge(
      List<Path> folders, Path out, boolean force, boolean samples, Consumer<Path> report) {
    try {
      NavigableMap<Integer, StoredStudy> shards = check(folders, out);
      StoredStudy first = shards.firstEntry().getValue();
      Outline outline = first.outline().with(Shard.WHOLE, first.outline().replications());
      boolean own = outline.build().equals(Fingerprint.ofCode(Catalog.with(List.of())));
      if (!own && !force && !samples && holds(out, outline)) {
        return StoredStudy.open(out)
            .withWarning(
                "Nothing was merged: the folder already holds these shards' results, from "
                    + OtherBuild.maker(first.version())
                    + ".");
      }
      RunRecord record =
          new RunRecord(
              first.version(),
              String.join(
                  ",", new TreeSet<>(shards.values().stream().map(StoredStudy::kernel).toList())),
              1);
      try (ResultFolder folder = ResultFolder.claim(out, outline, force, List.of());
          Journal journal = new Journal(out.resolve(ResultFolder.UNITS), true)) {
        folder.warning().ifPresent(record.warnings::add);
        if (!own) {
          record.warnings.add(
              "The shards were run by "
                  + OtherBuild.maker(first.version())
                  + ". hetsim "
                  + Version.text()
                  + " only merged them.");
        }
        for (StoredStudy shard : shards.values()) {
          record.reused += copyUnits(shard, journal);
        }
        List<String> files = new ArrayList<>(outline.inputs());
        files.addAll(List.of(ResultFolder.SNAPSHOT, ResultFolder.TRACE));
        for (String name : files) {
          if (Files.exists(first.path().resolve(name))) {
            folder.copy(first.path().resolve(name), name);
          }
        }
        Goal goal = outline.goal();
        if (goal != null) {
          record.goal = new GoalSearch(goal, new Estimates(outline, journal)).pick();
        }
        record.samples =
            samples
                || (first.format() >= 3
                    && Files.exists(first.path().resolve(ResultFolder.SAMPLES)));
        record.finish(outline, journal, folder, first.scenario(), report);
      }
      return StoredStudy.open(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static NavigableMap<Integer, StoredStudy> check(List<Path> folders, Path out)
      throws IOException {
    List<Fault> faults = new ArrayList<>();
    List<StoredStudy> opened = new ArrayList<>();
    for (Path folder : folders) {
      try {
        opened.add(StoredStudy.open(folder));
        if (Files.exists(out) && Files.isSameFile(folder, out)) {
          faults.add(
              new Fault(
                  out.toString(), 0, "this is one of the shards", "Merge into a new folder."));
        }
      } catch (BadInputException e) {
        faults.addAll(e.faults());
      }
    }
    NavigableMap<Integer, StoredStudy> shards = new TreeMap<>();
    if (!opened.isEmpty()) {
      // The study that most folders belong to is the one that is meant.
      Map<String, Long> votes =
          opened.stream()
              .collect(
                  Collectors.groupingBy(one -> identity(one.outline()), Collectors.counting()));
      StoredStudy meant =
          Collections.max(
              opened,
              Comparator.comparingLong(one -> votes.getOrDefault(identity(one.outline()), 0L)));
      for (StoredStudy shard : opened) {
        fault(shard, meant, shards).ifPresent(faults::add);
      }
      int count = meant.outline().shard().count();
      List<String> missing =
          IntStream.rangeClosed(1, count)
              .filter(n -> !shards.containsKey(n))
              .limit(100)
              .mapToObj(n -> n + "/" + count)
              .toList();
      if (!missing.isEmpty()) {
        faults.add(
            new Fault(
                "merge",
                0,
                "missing shards: " + String.join(", ", missing),
                "Run them, and name their folders too."));
      }
    }
    if (!faults.isEmpty()) {
      throw new BadInputException(faults);
    }
    return shards;
  }

  /** Returns whether a folder holds the finished results that merging would give. */
  private static boolean holds(Path folder, Outline outline) {
    return Files.exists(folder.resolve(ResultFolder.RUN))
        && identity(StoredStudy.open(folder).outline()).equals(identity(outline));
  }

  private static String identity(Outline outline) {
    return outline.hash()
        + outline.build()
        + outline.shard().count()
        + outline.replications()
        + outline.goal()
        + outline.pools();
  }

  private static Optional<Fault> fault(
      StoredStudy shard, StoredStudy meant, Map<Integer, StoredStudy> shards) throws IOException {
    Outline outline = shard.outline();
    String where = shard.path().toString();
    if (!identity(outline).equals(identity(meant.outline()))) {
      String differs =
          !outline.build().equals(meant.outline().build())
              ? "build of hetsim (" + shard.version() + " against " + meant.version() + ")"
              : !outline.hash().equals(meant.outline().hash())
                  ? "scenario, input files or plugins"
                  : "number of shards, its replications, its pools or its goal";
      return Optional.of(
          new Fault(
              where,
              0,
              "foreign shard: it differs from " + meant.path() + " in its " + differs,
              "Leave it out."));
    }
    StoredStudy twin = shards.putIfAbsent(outline.shard().number(), shard);
    if (twin != null) {
      return Optional.of(
          new Fault(
              where,
              0,
              "repeated shard: " + twin.path() + " is also shard " + outline.shard(),
              "Leave one out."));
    }
    return isWhole(shard)
        ? Optional.empty()
        : Optional.of(
            new Fault(
                where,
                0,
                "shard " + outline.shard() + " is unfinished or damaged",
                "Run its command again."));
  }

  private static boolean isWhole(StoredStudy shard) throws IOException {
    if (!Files.exists(shard.path().resolve(ResultFolder.UNITS))) {
      return false;
    }
    try (Journal journal = new Journal(shard.path().resolve(ResultFolder.UNITS), false)) {
      return IntStream.range(0, shard.outline().cases().size())
          .allMatch(c -> journal.missing(shard.outline().range(c), Integer.MAX_VALUE).isEmpty());
    }
  }

  private static long copyUnits(StoredStudy shard, Journal into) throws IOException {
    long replications = 0;
    try (Journal journal = new Journal(shard.path().resolve(ResultFolder.UNITS), false)) {
      for (int caseIndex = 0; caseIndex < shard.outline().cases().size(); caseIndex++) {
        Unit range = shard.outline().range(caseIndex);
        replications += range.size();
        for (int from = range.from(); from < range.to(); ) {
          UnitResult result = journal.read(caseIndex, from, range.to());
          into.appendIfNew(result);
          from = result.unit().to();
        }
      }
    }
    return replications;
  }
}
