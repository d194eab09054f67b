package org.hetsim.mobility.internal.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hetsim.input.internal.FileFaults;
import org.hetsim.input.internal.Table;
import org.hetsim.input.internal.TextFile;
import org.hetsim.input.internal.TextStream;
import org.jspecify.annotations.Nullable;

/** A movement trace in ns-2, BonnMotion, SUMO FCD, GPX or CSV form. It never changes. */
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
   * @throws org.hetsim.input.BadInputException if any line is bad or there is no node
   */
  public static Movement read(Path file) {
    try (TextStream text = TextFile.open(file, MAX_BYTES)) {
      Trace trace = parse(text, file);
      text.faults().throwIfAny();
      if (trace.nodes().isEmpty()) {
        throw text.faults()
            .fatal(0, "the trace has no positions", "Check that the export ran to its end.");
      }
      TraceDoubts.note(trace, text.faults());
      return new Movement(file.toString(), trace, text.faults().warnings());
    }
  }

  /** Returns the number of nodes, which is at least 1. */
  public int size() {
    return trace.nodes().size();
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

  private static Trace parse(TextStream text, Path file) {
    List<String> lines =
        text.head().stream()
            .map(line -> TextFile.plain(line).strip())
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .toList();
    String first = lines.isEmpty() ? "" : lines.get(0);
    if (first.startsWith("<")) {
      return parseXml(new XmlCursor(text));
    } else if (lines.stream().anyMatch(Ns2Reader::recognises)) {
      return new Ns2Reader(text).read();
    }
    Optional<Table> table = Table.find(text, Movement::isHeader);
    if (table.isEmpty() && BonnMotionReader.recognises(first)) {
      return new BonnMotionReader(text).read();
    } else if (table.isEmpty() && DisasterAreaReader.recognises(first)) {
      return new DisasterAreaReader(text, file).read();
    }
    table = table.or(() -> Table.findSpaced(text, Movement::isHeader));
    if (table.isPresent()) {
      return PositionColumns.areIn(table.get().header())
          ? new CsvTraceReader(table.get()).read()
          : new SumoCsvReader(table.get()).read();
    }
    throw text.faults()
        .fatal(
            0,
            "this is not an ns-2, BonnMotion, SUMO FCD, GPX or CSV trace; "
                + (first.isEmpty()
                    ? "it has only comments"
                    : "it starts with " + FileFaults.quote(first)),
            "A CSV trace needs a header with time (in seconds), and x and y (in metres) or lat and"
                + " lon.");
  }

  private static boolean isHeader(List<String> cells) {
    return PositionColumns.areIn(cells) || SumoCsvReader.isHeader(cells);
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
