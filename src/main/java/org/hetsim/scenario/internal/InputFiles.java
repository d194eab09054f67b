package org.hetsim.scenario.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.channel.internal.MsiPattern;
import org.hetsim.input.BadInputException;
import org.hetsim.mobility.internal.files.Columns;
import org.hetsim.mobility.internal.files.GeoOrigin;
import org.hetsim.mobility.internal.files.Movement;
import org.hetsim.mobility.internal.files.Sites;
import org.hetsim.mobility.internal.files.Track;
import org.hetsim.plugin.internal.FrozenFiles;
import org.hetsim.scenario.internal.tree.Value;
import org.jspecify.annotations.Nullable;

/** The files that a scenario names. Each is read once, however many cases name it. */
public final class InputFiles {

  private final Path folder;
  private final Map<String, String> stored;
  private final Map<String, Used> used = new TreeMap<>();

  /** What each reading gave: the content, or the exception that refused it. */
  private final Map<Request, Object> outcomes = new HashMap<>();

  private final Map<String, Path> frozen = new HashMap<>();

  private @Nullable GeoOrigin found;

  /**
   * A file that the scenario names.
   *
   * @param copy where a result folder keeps its copy
   */
  public record Used(Path path, String hash, String copy) {}

  /** A trace's nodes, and the doubts about its file. */
  record Traced(List<Track> tracks, List<String> warnings) {}

  /** All that the outcome of reading a file depends on: its name, and how it is to be read. */
  private record Request(String name, Class<?> type, List<?> manner) {}

  /** Finds files in a folder, or where the scenario's {@code inputs} says that copies are. */
  InputFiles(Path folder, Map<String, String> stored) {
    this.folder = folder;
    this.stored = stored;
  }

  Traced tracks(Value.Scalar name, Columns columns, @Nullable GeoOrigin origin) {
    return load(
        name,
        Traced.class,
        List.of(columns, Optional.ofNullable(origin)),
        path -> {
          Movement movement = Movement.read(path, columns, origin);
          return new Traced(
              movement.tracks(origin(origin, movement.centre())), movement.warnings());
        });
  }

  /**
   * Reads a site list.
   *
   * @param mergeMetres how near two rows must be to count as one mast, or null to keep all
   */
  Sites.Listed sites(Value.Scalar name, Sites.Request request, @Nullable Double mergeMetres) {
    return load(
        name,
        Sites.Listed.class,
        List.of(request, Optional.ofNullable(mergeMetres)),
        path -> {
          Sites list = Sites.read(path, request);
          return list.list(origin(request.origin(), list.centre()), mergeMetres);
        });
  }

  MsiPattern pattern(Value.Scalar name) {
    return load(name, MsiPattern.class, List.of(), MsiPattern::read);
  }

  /** Returns a copy of a plugin's input, which stays as it is whatever becomes of the file. */
  Path frozen(Value.Scalar name) {
    return frozen.computeIfAbsent(
        name.text(),
        text -> {
          Path path = locate(name);
          try (InputStream content = Files.newInputStream(path)) {
            return use(name, FrozenFiles.of(plainName(name), content));
          } catch (IOException e) {
            throw name.refuse("'" + path + "' cannot be read: " + e, "Check its permissions.");
          }
        });
  }

  /** Returns whether a text is the path of a file, from the scenario's or the working folder. */
  boolean exists(String text) {
    try {
      return Files.isRegularFile(folder.resolve(text)) || Files.isRegularFile(Path.of(text));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private <T> T load(Value.Scalar name, Class<T> type, List<?> manner, Function<Path, T> reader) {
    Object outcome =
        outcomes.computeIfAbsent(
            new Request(name.text(), type, manner),
            request -> {
              Path path = locate(name);
              try {
                T content = reader.apply(path);
                use(name, path);
                return content;
              } catch (BadInputException refusal) {
                return refusal;
              }
            });
    if (outcome instanceof BadInputException refusal) {
      throw refusal;
    }
    return type.cast(outcome);
  }

  private Path use(Value.Scalar name, Path path) {
    String hash = Fingerprint.of(path);
    used.put(
        name.text(),
        new Used(path, hash, "inputs/" + hash.substring(0, 12) + "-" + plainName(name)));
    return path;
  }

  private static String plainName(Value.Scalar name) {
    return name.text().replaceAll(".*[/\\\\]", "").replaceAll("[^A-Za-z0-9._-]", "_");
  }

  private Path locate(Value.Scalar name) {
    String written = stored.getOrDefault(name.text(), name.text());
    String mend = "Check the path, which is relative to the scenario file.";
    try {
      Path path = folder.resolve(written);
      if (!Files.isRegularFile(path)) {
        throw name.refuse("there is no file '" + path + "'", mend);
      }
      return path;
    } catch (InvalidPathException e) {
      throw name.refuse("'" + written + "' is no path on this system", mend);
    }
  }

  /** Without a given origin, all files share the centre of the first geographic one. */
  private @Nullable GeoOrigin origin(@Nullable GeoOrigin given, Optional<GeoOrigin> centre) {
    if (given == null && found == null && centre.isPresent()) {
      found =
          new GeoOrigin(
              rounded(centre.get().latitudeDegrees()), rounded(centre.get().longitudeDegrees()));
    }
    return given == null ? found : given;
  }

  /** So that the resolved scenario can state it exactly. */
  private static double rounded(double degrees) {
    return Double.parseDouble(Numbers.fixed(degrees, 6));
  }

  @Nullable GeoOrigin foundOrigin() {
    return found;
  }

  /** Returns the files by the names that the scenario uses. */
  Map<String, Used> used() {
    return used;
  }
}
