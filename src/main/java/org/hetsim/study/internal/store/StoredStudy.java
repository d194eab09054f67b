package org.hetsim.study.internal.store;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hetsim.input.BadInputException;
import org.hetsim.input.internal.TextFile;
import org.hetsim.scenario.internal.Goal;
import org.hetsim.scenario.internal.Measure;
import org.hetsim.study.Percentile;
import org.hetsim.study.Result;
import org.hetsim.study.internal.text.Csv;
import org.hetsim.study.internal.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * A finished result folder, opened for reading.
 *
 * @param version of the hetsim that ran it
 * @param goal null if the study has none, or is a shard
 */
public record StoredStudy(
    Path path,
    int format,
    Outline outline,
    String version,
    String kernel,
    List<String> warnings,
    @Nullable GoalOutcome goal) {
  /**
   * Opens a folder.
   *
   * @throws BadInputException if it holds no finished study that this hetsim can read
   */
  public static StoredStudy open(Path path) {
    Path pending = path.resolve(ResultFolder.PENDING);
    return Json.read(
        Files.exists(pending) ? pending : path.resolve(ResultFolder.RUN),
        run -> {
          Outline outline = OutlineJson.read(path.resolve(ResultFolder.OUTLINE));
          Goal goal = outline.goal();
          return new StoredStudy(
              path,
              Json.whole(run, "format"),
              outline,
              Json.text(run, "hetsim"),
              Json.text(run, "kernel"),
              Json.list(run, "warnings", JsonElement::getAsString),
              goal == null
                  ? null
                  : Json.optional(run, "goal")
                      .map(outcome -> GoalJson.outcome(goal, outcome))
                      .orElse(null));
        });
  }

  /** Returns this with one more warning, which is not stored. */
  public StoredStudy withWarning(String warning) {
    List<String> all = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
    return new StoredStudy(path, format, outline, version, kernel, all, goal);
  }

  /** Returns the resolved scenario. */
  public String scenario() {
    return TextFile.read(path.resolve(ResultFolder.SCENARIO), 1 << 30);
  }

  /** Reads {@code summary.csv}, {@code nodes.csv} or {@code comparison.csv}. */
  public List<Result> table(String name) {
    return table(name, metric -> true);
  }

  /** Reads the rows of some metrics from one of those tables. */
  public List<Result> table(String name, Predicate<String> metrics) {
    List<Result> rows = new ArrayList<>();
    scan(
        name,
        cells -> {
          if (metrics.test(cells.text("metric"))) {
            rows.add(cells.result());
          }
        });
    return Collections.unmodifiableList(rows);
  }

  /** Reads {@code percentiles.csv}, which format 1 lacks. */
  public List<Percentile> percentiles() {
    List<Percentile> rows = new ArrayList<>();
    if (format > 1) {
      scan(
          ResultFolder.PERCENTILES,
          cells -> {
            Result row = cells.result(cells.text("metric"), "value", 0);
            rows.add(
                new Percentile(
                    row.variant(),
                    row.point(),
                    row.node(),
                    row.metric(),
                    row.unit(),
                    cells.whole("percentile"),
                    row.mean(),
                    row.ciLow(),
                    row.ciHigh()));
          });
    }
    return Collections.unmodifiableList(rows);
  }

  /**
   * Returns the summary, and then percentiles as metrics such as {@code bitrate.p5}. To keep a
   * large sweep small, they are only the {@link Measure#HEADLINE_PERCENTILES} and those of the
   * goal.
   *
   * @param inFull the cases of which all percentiles are wanted
   */
  public List<Result> statistics(IntPredicate inFull) {
    List<Result> rows = new ArrayList<>(table(ResultFolder.SUMMARY));
    Set<Integer> always = new HashSet<>(Measure.HEADLINE_PERCENTILES);
    if (outline.goal() != null) {
      outline.goal().measures().forEach(measure -> always.add(measure.percentile()));
    }
    if (format > 1) {
      scan(
          ResultFolder.PERCENTILES,
          cells -> {
            int percentile = cells.whole("percentile");
            if (always.contains(percentile) || inFull.test(cells.caseIndex())) {
              String statistic = new Measure("", cells.text("metric"), percentile).statistic();
              rows.add(cells.result(statistic, "value", outline.range(cells.caseIndex()).size()));
            }
          });
    }
    return rows;
  }

  /** A row of a table, and the case that it is of. */
  public record Cells(CSVRecord row, int caseIndex) {

    /** Returns a column's text as it was before it was guarded against spreadsheets. */
    public String text(String column) {
      return Csv.unguarded(row.get(column));
    }

    int whole(String column) {
      return Integer.parseInt(text(column));
    }

    /** Returns a row of {@code summary.csv}, {@code nodes.csv} or {@code comparison.csv}. */
    public Result result() {
      return result(text("metric"), "mean", whole("replications"));
    }

    /** Names repeat from row to row, so all rows share one copy of each. */
    Result result(String metric, String valueColumn, int replications) {
      return new Result(
          text("variant").intern(),
          whole("point"),
          text("node").intern(),
          metric.intern(),
          text("unit").intern(),
          number(valueColumn),
          number("ci_low"),
          number("ci_high"),
          replications);
    }

    /** Returns a column's number, unless the cell is empty. */
    public OptionalDouble number(String column) {
      String cell = row.get(column);
      return cell.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(cell));
    }
  }

  /** Streams any of the folder's tables. */
  public void scan(String name, Consumer<Cells> sink) {
    Path file = path.resolve(name);
    int line = 0;
    try (CSVParser parser =
        CSVFormat.RFC4180.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
      for (CSVRecord row : parser) {
        line = (int) parser.getCurrentLineNumber();
        sink.accept(new Cells(row, caseIndex(row)));
      }
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw new BadInputException(
          file.toString(),
          line,
          "the table is missing or is not as hetsim wrote it: " + e.getMessage(),
          "Run the study into this folder again, which writes the tables from the stored units.");
    }
  }

  private int caseIndex(CSVRecord row) {
    String variant = Csv.unguarded(row.get("variant"));
    int point = Integer.parseInt(row.get("point"));
    int caseIndex = outline.caseIndex(variant, point);
    if (caseIndex < 0 || point < 0 || point >= outline.points()) {
      throw new IllegalArgumentException(
          "the study has no variant '" + variant + "' at point " + point);
    }
    return caseIndex;
  }
}
