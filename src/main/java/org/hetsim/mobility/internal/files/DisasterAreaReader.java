package org.hetsim.mobility.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.input.internal.Decimals;
import org.hetsim.input.internal.DoubleList;
import org.hetsim.input.internal.FileFaults;
import org.hetsim.input.internal.TextFile;
import org.hetsim.input.internal.TextStream;

/**
 * Reads what BonnMotion's DisasterArea model writes: one number on each line, as waypoints of "t x
 * y status" or "t x y z status". Each node runs from time 0 to the scenario's duration.
 *
 * <p>A .params file beside it is only a check. What the numbers mean must follow from the trace
 * alone, since a result folder keeps no other file.
 */
final class DisasterAreaReader {
  private static final int FLAT = 4;
  private static final int SPATIAL = 5;
  private static final double ARRIVES = 1;
  private static final double LEAVES = 2;
  private static final int MAX_PARAMS_BYTES = 1 << 20;

  private final TextStream text;
  private final Path file;
  private final FileFaults faults;
  private final TraceChecks checks;
  private final DoubleList values = new DoubleList();

  DisasterAreaReader(TextStream text, Path file) {
    this.text = text;
    this.file = file;
    this.faults = text.faults();
    this.checks = new TraceChecks(faults);
  }

  static boolean recognises(String firstLine) {
    return !Double.isNaN(Decimals.parse(firstLine));
  }

  Trace read() {
    for (String raw = text.nextLine(); raw != null; raw = text.nextLine()) {
      String line = TextFile.plain(raw).strip();
      if (!line.isEmpty() && !line.startsWith("#")) {
        values.add(checks.number(line, "value", TraceChecks.MAX_SECONDS, text.line()));
        checks.countPoints(values.size() % FLAT == 0 ? 1 : 0, text.line());
      }
    }
    faults.throwIfAny();
    int[] strides = IntStream.of(FLAT, SPATIAL).filter(this::fits).toArray();
    if (strides.length != 1) {
      throw faults.fatal(
          0,
          "the file has one number on each line, as BonnMotion's DisasterArea writes, but they make"
              + " "
              + (strides.length == 0 ? "no" : "two kinds of")
              + " whole waypoints 't x y status' or 't x y z status' from time 0 to one duration",
          "Check that the file is whole, or save the trace as CSV with id, time, x and y.");
    }
    List<Waypoints> nodes = nodes(strides[0]);
    checkParams(nodes);
    return new Trace(nodes, null, false);
  }

  private boolean fits(int stride) {
    if (values.size() % stride != 0 || values.get(0) != 0) {
      return false;
    }
    double durationSeconds = values.get(values.size() - stride);
    for (int i = 0; i < values.size(); i += stride) {
      double status = values.get(i + stride - 1);
      boolean goesBack = i > 0 && values.get(i) < values.get(i - stride);
      if ((status != 0 && status != ARRIVES && status != LEAVES)
          || (goesBack && (values.get(i) != 0 || values.get(i - stride) != durationSeconds))) {
        return false;
      }
    }
    return durationSeconds > 0;
  }

  private List<Waypoints> nodes(int stride) {
    List<Waypoints> nodes = new ArrayList<>();
    int from = 0;
    for (int i = stride; i <= values.size(); i += stride) {
      if (i == values.size() || values.get(i) < values.get(i - stride)) {
        nodes.add(node(from, i, stride));
        checks.checkNodes(nodes.size(), 0);
        from = i;
      }
    }
    return nodes;
  }

  /** A node that first arrives was outside the area until then. */
  private Waypoints node(int from, int to, int stride) {
    Waypoints points = new Waypoints();
    boolean changed = false;
    boolean present = true;
    for (int i = from; i < to; i += stride) {
      double seconds = values.get(i);
      double status = values.get(i + stride - 1);
      points.add(seconds, values.get(i + 1), values.get(i + 2));
      if (status == LEAVES && present) {
        if (!changed) {
          points.join(0);
        }
        points.stayUntil(seconds);
        present = false;
      } else if (status == ARRIVES && (!present || !changed)) {
        points.join(seconds);
        points.stayUntil(TraceChecks.MAX_SECONDS);
        present = true;
      }
      changed |= status != 0;
    }
    return points;
  }

  private void checkParams(List<Waypoints> nodes) {
    String name = String.valueOf(file.getFileName());
    Path params = file.resolveSibling(name.replaceFirst("\\.movements(\\.gz)?$", "") + ".params");
    if (!Files.isRegularFile(params)) {
      return;
    }
    for (String line : TextFile.read(params, MAX_PARAMS_BYTES).lines().toList()) {
      String[] pair = line.strip().split("=", 2);
      double found =
          switch (pair[0]) {
            case "nn" -> nodes.size();
            case "duration" -> nodes.get(0).lastSeconds();
            default -> Double.NaN;
          };
      if (pair.length == 2 && Math.abs(Decimals.parse(pair[1]) - found) > 1e-6) {
        faults.add(
            0,
            params.getFileName()
                + " says "
                + line.strip()
                + ", but the trace has "
                + Numbers.text(found),
            "Check that the two files are whole and belong together.");
      }
    }
  }
}
