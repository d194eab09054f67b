package org.hetsim.mobility.internal.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hetsim.input.internal.FileFaults;
import org.hetsim.input.internal.Table;
import org.hetsim.input.internal.TextFile;
import org.hetsim.input.internal.TextStream;
import org.jspecify.annotations.Nullable;

/**
 * A movement trace of ns-2, BonnMotion, SUMO, The ONE or GeoLife, in GPX or in a table. It never
 * changes.
 */
public final class Movement {
  /** The most bytes in a trace, after inflation. */
  public static final long MAX_BYTES = 2L << 30;

  /** The most points over all nodes. An ns-2 command counts twice: for its start and its end. */
  static final int MAX_POINTS = 4_000_000;

  /** The most nodes. */
  static final int MAX_NODES = 100_000;

  private final String source;
  private final Trace trace;
  private final List<String> warnings;

  private Movement(String source, Trace trace, List<String> warnings) {
    this.warnings = warnings;
    this.source = source;
    this.trace = trace;
  }

  /**
   * Reads a trace in one pass, finding the format from the content.
   *
   * @param origin the scenario's own, if it has one
   * @throws org.hetsim.input.BadInputException if any line is bad or there is no node
   */
  public static Movement read(Path file, Columns columns, @Nullable GeoOrigin origin) {
    try (TextStream text = TextFile.open(file, MAX_BYTES)) {
      Trace trace = parse(text, file, columns, origin);
      text.faults().throwIfAny();
      if (trace.nodes().isEmpty()) {
        throw text.faults()
            .fatal(0, "the trace has no positions", "Check that the export ran to its end.");
      }
      TraceDoubts.note(trace, text.faults());
      return new Movement(file.toString(), trace, text.faults().warnings());
    }
  }

  /** Returns the middle of the positions if they are latitudes and longitudes. */
  public Optional<GeoOrigin> centre() {
    return Optional.ofNullable(trace.centre());
  }

  /** Returns what was left out in reading, and what is doubtful. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Returns the nodes in the trace's order, which for ns-2 is by number. Each call projects a
   * geographic trace afresh, so keep the result.
   *
   * @param origin needed if there is a {@link #centre}, and ignored otherwise
   * @throws org.hetsim.input.BadInputException if a position is too far from the origin
   */
  public List<Track> tracks(@Nullable GeoOrigin origin) {
    if (trace.centre() == null) {
      return trace.nodes().stream().map(Waypoints::track).toList();
    }
    Projection projection = new Projection(origin, source);
    return trace.nodes().stream().map(node -> node.track(projection)).toList();
  }

  private static Trace parse(
      TextStream text, Path file, Columns columns, @Nullable GeoOrigin origin) {
    List<String> lines =
        text.head().stream()
            .map(line -> TextFile.plain(line).strip())
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .toList();
    String first = lines.isEmpty() ? "" : lines.get(0);
    Optional<FixedColumns> fixed = FixedColumns.find(text, lines);
    boolean xml = first.startsWith("<");
    boolean ns2 = lines.stream().anyMatch(Ns2Reader::recognises);
    if (fixed.isPresent()) {
      return new CsvTraceReader(fixed.get().table(), columns.orElse(fixed.get().columns()), origin)
          .read(true);
    } else if (!columns.named().isEmpty() && (xml || ns2)) {
      throw text.faults()
          .fatal(
              1,
              "'columns' needs a table, and this is " + (xml ? "XML" : "an ns-2 trace"),
              "Leave 'columns' out.");
    } else if (!columns.named().isEmpty()) {
      return new CsvTraceReader(TableSearch.named(text, columns), columns, origin).read(false);
    } else if (xml) {
      return parseXml(new XmlCursor(text));
    } else if (ns2) {
      return new Ns2Reader(text).read();
    }
    Optional<Table> table = Table.find(text, Movement::isHeader);
    if (table.isEmpty() && BonnMotionReader.recognises(first)) {
      return new BonnMotionReader(text).read();
    } else if (table.isEmpty() && DisasterAreaReader.recognises(first)) {
      return new DisasterAreaReader(text, file).read();
    }
    table =
        table
            .or(() -> Table.findSpaced(text, Movement::isHeader))
            .or(() -> TableSearch.usual(text));
    if (table.isPresent()) {
      List<String> header = table.get().header();
      return SumoCsvReader.isHeader(header) && !CoordinateNames.areIn(header)
          ? new SumoCsvReader(table.get()).read()
          : new CsvTraceReader(table.get(), columns, origin).read(false);
    }
    throw text.faults()
        .fatal(
            0,
            "no header names the coordinates, and this is no trace of ns-2, BonnMotion, SUMO, The"
                + " ONE, GeoLife or GPX; "
                + (first.isEmpty()
                    ? "it has only comments"
                    : "it starts with " + FileFaults.quote(first)),
            "For a table, name its columns beside 'file', by header or by number from 1, as in"
                + " 'columns: {id: 1, time: 2, lon: 3, lat: 4}'. Use x and y for metres.");
  }

  private static boolean isHeader(List<String> cells) {
    return CoordinateNames.areIn(cells) || SumoCsvReader.isHeader(cells);
  }

  private static Trace parseXml(XmlCursor xml) {
    return switch (xml.root()) {
      case "fcd-export" -> new SumoReader(xml).read();
      case "gpx" -> new GpxReader(xml).read();
      default ->
          throw xml.faults()
              .fatal(
                  xml.line(),
                  "XML with the root " + FileFaults.quote(xml.name()) + " is not a trace",
                  "Use GPX, or the file that SUMO writes with --fcd-output.");
    };
  }
}
