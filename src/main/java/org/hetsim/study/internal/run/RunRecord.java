package org.hetsim.study.internal.run;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.study.internal.statistics.Tables;
import org.hetsim.study.internal.store.Journal;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.OutlineJson;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.Version;
import org.hetsim.study.internal.text.Json;
import org.hetsim.study.internal.text.JsonText;

/** The facts of one run, and the one way in which a run or a merge finishes its folder. */
final class RunRecord {
  final List<String> warnings = new ArrayList<>();
  final int threads;
  long reused;
  long ran;
  long simulationNanos;

  private final String kernel;
  private final long startMillis = System.currentTimeMillis();

  RunRecord(String kernel, int threads) {
    this.kernel = kernel;
    this.threads = threads;
  }

  /** Writes the tables from the stored units, and {@code run.json} last. */
  void finish(Outline outline, Journal journal, ResultFolder folder, String scenario)
      throws IOException {
    try (ResultFolder.Batch files = folder.new Batch()) {
      Tables tables = new Tables(outline, journal);
      tables.write(files);
      files.open(ResultFolder.SCENARIO).write(scenario);
      OutlineJson.write(outline, files.open(ResultFolder.OUTLINE));
      JsonText.indented(describe(outline, tables), files.open(ResultFolder.RUN));
      files.commit();
    }
  }

  private Object describe(Outline outline, Tables tables) {
    List<String> all = new ArrayList<>(outline.warnings());
    tables.notices.forEach(
        (notice, count) -> {
          if (count > 0) {
            all.add(notice.text(count));
          }
        });
    tables.misled.entrySet().stream()
        .min(Map.Entry.comparingByValue())
        .ifPresent(
            worst ->
                all.add(
                    "The intervals of "
                        + worst.getKey()
                        + " held the true distance in as few as "
                        + Numbers.fixed(100 * worst.getValue(), 0)
                        + " % of estimates. Noise, interference, movement, a power limit and wrong"
                        + " beliefs can all mislead an estimator; see interval_coverage and"
                        + " estimation_bias."));
    if (outline.shard().count() > 1) {
      all.add(
          "These results hold only shard "
              + outline.shard()
              + " of the replications. Join the shards with 'hetsim merge'.");
    }
    all.addAll(warnings);
    return Json.object(
        "format",
        Json.FORMAT,
        "hetsim",
        Version.text(),
        "name",
        outline.name(),
        "hash",
        outline.hash(),
        "seed",
        outline.seed(),
        "kernel",
        kernel,
        "threads",
        threads,
        "shard",
        outline.shard(),
        "command",
        outline.command(),
        "sweep",
        OutlineJson.axes(outline),
        "warnings",
        all,
        "events",
        tables.events,
        "link_subblocks",
        tables.linkSubblocks,
        "replications_run",
        ran,
        "replications_reused",
        reused,
        "timing",
        Json.object(
            "started", Instant.ofEpochMilli(startMillis),
            "simulation_s", Math.rint(simulationNanos / 1e6) / 1e3,
            "total_s", (System.currentTimeMillis() - startMillis) / 1e3));
  }
}
