package org.hetsim.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.estimation.internal.PaperBounds;
import org.hetsim.study.Result;
import org.hetsim.study.internal.paper.Paper;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.StoredStudy;
import org.hetsim.study.internal.text.Digits;

/** The paper's figures and table as text, with the paper's own values where it prints any. */
final class PaperTables {
  private final Path folder;
  private final List<String> lines = new ArrayList<>();

  /** One study's summary. */
  private record Part(Outline outline, List<Result> rows) {
    Result get(String variant, int point, String metric) {
      return rows.stream()
          .filter(
              row ->
                  row.point() == point
                      && row.variant().equals(variant)
                      && row.metric().equals(metric))
          .findFirst()
          .orElseThrow();
    }

    double mean(int point, String metric) {
      return get(outline.variants().get(0), point, metric).mean().orElse(Double.NaN);
    }
  }

  PaperTables(Path folder) {
    this.folder = folder;
  }

  List<String> lines() {
    bounds(open(Paper.BOUNDS));
    grid(
        "Estimation error in % against I (rows) and J (columns)",
        open(Paper.SAMPLES), "estimation_error", 100);
    Part distances = open(Paper.DISTANCES);
    grid(
        "Mean measured SNR in dB against d0 (rows) and d1 (columns), in m",
        distances,
        "measured_snr",
        1);
    grid(
        "Estimation error in % against d0 (rows) and d1 (columns), in m",
        distances, "estimation_error", 100);
    table(open(Paper.TABLE));
    return lines;
  }

  private Part open(String name) {
    StoredStudy study = StoredStudy.open(folder.resolve(name));
    return new Part(study.outline(), study.table(ResultFolder.SUMMARY));
  }

  private void bounds(Part part) {
    Columns table =
        new Columns(
            0,
            "I",
            "lower / d0",
            "estimate / d0",
            "upper / d0",
            "claimed %",
            "exact %",
            "measured %");
    for (int point = 0; point < part.outline().points(); point++) {
      String blocks = part.outline().cells(point).get(0);
      PaperBounds bounds = new PaperBounds(Integer.parseInt(blocks));
      table.add(
          blocks,
          Numbers.fixed(part.mean(point, "interval_low"), 3),
          Numbers.fixed(1 + part.mean(point, "estimation_bias"), 3),
          Numbers.fixed(part.mean(point, "interval_high"), 3),
          Numbers.fixed(100 * bounds.claimedProbability(), 1),
          Numbers.fixed(100 * bounds.exactProbability(), 1),
          Digits.withInterval(
              part.get(part.outline().variants().get(0), point, "interval_coverage")));
    }
    add("Theorem 2's bounds against I, with J = 1, and the probability that they hold d0", table);
  }

  private void grid(String title, Part part, String metric, double scale) {
    List<String> across = part.outline().axes().get(1).cells();
    Columns table =
        new Columns(0, Stream.concat(Stream.of(""), across.stream()).toArray(String[]::new));
    int point = 0;
    for (String down : part.outline().axes().get(0).cells()) {
      List<String> cells = new ArrayList<>(List.of(down));
      while (cells.size() <= across.size()) {
        cells.add(Numbers.fixed(scale * part.mean(point++, metric), 1));
      }
      table.add(cells.toArray(new String[0]));
    }
    add(title, table);
  }

  private void table(Part part) {
    List<String> variants = part.outline().variants();
    Columns table =
        new Columns(
            0,
            Stream.concat(Stream.of("SNR (dB)", "the paper"), variants.stream())
                .toArray(String[]::new));
    for (int point = 0; point < part.outline().points(); point++) {
      String snrDb = part.outline().cells(point).get(0);
      Double printed = Paper.TABLE_ONE.get(Integer.parseInt(snrDb));
      List<String> cells =
          new ArrayList<>(List.of(snrDb, printed == null ? "" : Numbers.text(100 * printed)));
      for (String variant : variants) {
        cells.add(Digits.withInterval(part.get(variant, point, "estimation_error")));
      }
      table.add(cells.toArray(new String[0]));
    }
    add(
        "Table I: estimation error in % against the true median SNR at the small cell, with 95 %"
            + " intervals",
        table);
  }

  private void add(String title, Columns table) {
    lines.add(title);
    lines.addAll(table.lines());
    lines.add("");
  }
}
