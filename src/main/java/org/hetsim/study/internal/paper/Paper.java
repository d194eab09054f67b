package org.hetsim.study.internal.paper;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.hetsim.input.internal.TextFile;
import org.hetsim.scenario.internal.Catalog;
import org.hetsim.scenario.internal.Draft;
import org.hetsim.study.internal.store.Occupancy;
import org.hetsim.study.internal.store.OtherBuild;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.text.Json;
import org.hetsim.study.internal.text.JsonText;
import org.hetsim.study.internal.text.WholeFile;

/**
 * The studies behind the paper's figures and table, each an ordinary scenario with its own folder.
 */
public final class Paper {
  /** Theorem 2's bounds against I. */
  public static final String BOUNDS = "bounds";

  /** The error against I and J. */
  public static final String SAMPLES = "samples";

  /** The measured SNR and the error against d0 and d1: two figures from one sweep. */
  public static final String DISTANCES = "distances";

  /** Table I, with a variant for each estimator. */
  public static final String TABLE = "table";

  /** The names of the scenario files, and of their folders inside the paper's. */
  public static final List<String> STUDIES = List.of(BOUNDS, SAMPLES, DISTANCES, TABLE);

  /** The paper's Table I: the error as a fraction, by the SNR in dB. */
  public static final NavigableMap<Integer, Double> TABLE_ONE =
      Collections.unmodifiableNavigableMap(
          new TreeMap<>(Map.of(0, 0.16, 5, 0.08, 10, 0.05, 15, 0.045, 20, 0.04)));

  private static final String MARK = "paper.json";

  private Paper() {}

  /** Returns one of the scenarios, as the jar holds it. */
  public static Draft draft(String study, Catalog catalog) {
    String name = study + ".yaml";
    try (InputStream in =
        Objects.requireNonNull(Paper.class.getResourceAsStream("/org/hetsim/paper/" + name))) {
      return Draft.parse(TextFile.decode(in.readAllBytes(), name), name, catalog);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns whether a folder holds the paper's studies. */
  public static boolean isFolder(Path folder) {
    return Files.exists(folder.resolve(MARK));
  }

  /** Returns the folder that the paper gets unless one is named, as a study gets its own. */
  public static Path usualFolder(Path parent, String build) {
    Path plain = parent.resolve("paper");
    Path own = parent.resolve(OtherBuild.ownName("paper", build));
    return Files.exists(own)
            || STUDIES.stream().anyMatch(study -> OtherBuild.wrote(plain.resolve(study), build))
        ? own
        : plain;
  }

  /** Takes a folder for the paper's studies, as a run takes one for itself. */
  public static void claim(Path folder, boolean force) throws IOException {
    if (Files.exists(folder) && !isFolder(folder)) {
      Occupancy.checkForeign(folder, force, List.of(ResultFolder.REPORT));
    }
    Files.createDirectories(folder);
    Files.deleteIfExists(folder.resolve(ResultFolder.REPORT));
    WholeFile.write(
        folder.resolve(MARK),
        WholeFile.text(
            out -> JsonText.indented(Json.object("format", Json.FORMAT, "studies", STUDIES), out)));
  }
}
