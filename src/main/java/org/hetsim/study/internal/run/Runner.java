package org.hetsim.study.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.hetsim.input.BadInputException;
import org.hetsim.kernel.Kernel;
import org.hetsim.kernel.internal.Kernels;
import org.hetsim.scenario.internal.Design;
import org.hetsim.study.internal.inspect.Cost;
import org.hetsim.study.internal.inspect.TraceFile;
import org.hetsim.study.internal.snapshot.Snapshot;
import org.hetsim.study.internal.store.Journal;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.Unit;

/** Runs the units that a result folder lacks, and then writes its tables. */
public final class Runner {
  private final Design design;
  private final RunOptions options;
  private final Progress progress;
  private final RunRecord record;

  private Runner(Design design, RunOptions options, Progress progress) {
    this.design = design;
    this.options = options;
    this.progress = progress;
    record = new RunRecord(options.kernel(), Capacity.threads(design, options));
  }

  /** Runs a study, or one shard of it, into a folder. */
  public static void run(Design design, Path path, RunOptions options, Progress progress) {
    if (options.shard().count() > 1 && design.precision() != null) {
      throw new BadInputException(
          "--shard",
          0,
          "a shard cannot tell when 'precision' is reached",
          "Remove it, and give the replications.");
    }
    try {
      new Runner(design, options, progress).run(path);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void run(Path path) throws IOException {
    Supplier<Kernel> kernels = Kernels.named(options.kernel());
    Outline outline = Outline.of(design, options.shard());
    Map<String, Path> copies = Outline.copies(design);
    if (record.threads < options.threads()) {
      record.warnings.add(
          "Only "
              + record.threads
              + " of "
              + options.threads()
              + " threads fit the heap. That changes no result.");
    }
    try (Workers workers = Workers.of(design, options.on(record.threads, options.kernel()));
        ResultFolder folder = ResultFolder.claim(path, outline, options.force(), copies.values());
        Journal journal = new Journal(path.resolve(ResultFolder.UNITS), true)) {
      for (Map.Entry<String, Path> copy : copies.entrySet()) {
        folder.copy(copy.getValue(), copy.getKey());
      }
      if (journal.wasTorn()) {
        record.warnings.add(
            "The last stored unit was torn, and was run again. That changes no result.");
      }
      Optional<Outline> round = Optional.of(outline);
      while (round.isPresent()) {
        outline = round.get();
        fill(outline, journal, workers);
        round =
            design.precision() == null
                ? Optional.empty()
                : Refinement.next(design.precision(), outline, journal, record.warnings);
      }
      if (options.trace()) {
        folder.write(ResultFolder.TRACE, out -> TraceFile.write(design, kernels, out));
      }
      if (options.shard().number() == 1) {
        folder.write(ResultFolder.SNAPSHOT, out -> Snapshot.write(design, kernels, out));
      }
      record.finish(outline, journal, folder, design.storedYaml());
    }
  }

  private void fill(Outline outline, Journal journal, Workers workers) {
    List<Unit> missing = new ArrayList<>();
    long all = 0;
    for (int caseIndex = 0; caseIndex < outline.cases().size(); caseIndex++) {
      all += outline.range(caseIndex).size();
      missing.addAll(
          journal.missing(
              outline.range(caseIndex), Cost.of(design.cases().get(caseIndex)).unitSize()));
    }
    long toRun = missing.stream().mapToLong(Unit::size).sum();
    record.reused = all - toRun - record.ran;
    record.ran += toRun;
    progress.started(record.reused, toRun);
    long start = System.nanoTime();
    try {
      workers.run(
          missing,
          result -> {
            journal.append(result);
            progress.advanced(result.unit().size());
          });
    } finally {
      progress.ended();
    }
    record.simulationNanos += System.nanoTime() - start;
  }
}
