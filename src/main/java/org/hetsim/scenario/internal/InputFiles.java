package org.hetsim.scenario.internal;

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
import org.hetsim.input.BadInputException;
import org.hetsim.mobility.Point;
import org.hetsim.mobility.Trajectory;
import org.hetsim.mobility.internal.files.GeoOrigin;
import org.hetsim.mobility.internal.files.Movement;
import org.hetsim.mobility.internal.files.Sites;
import org.hetsim.scenario.internal.tree.Value;
import org.jspecify.annotations.Nullable;

/** The traces and site lists of a scenario. Each is read once, however many cases name it. */
public final class InputFiles {
  /** When each trace's first point is, by the name that the scenario uses. */
  final Map<String, Double> startSeconds = new HashMap<>();

  private final Path folder;
  private final Map<String, String> stored;
  private final Map<String, Used> used = new TreeMap<>();
  private final Map<String, Trajectory[]> tracks = new HashMap<>();
  private final Map<String, List<Point>> sites = new HashMap<>();
  private final Map<String, BadInputException> unreadable = new HashMap<>();
  private @Nullable GeoOrigin found;

  /**
   * A file that the scenario names.
   *
   * @param copy where a result folder keeps its copy
   */
  public record Used(Path path, String hash, String copy) {}

  /** Finds files in a folder, or where the scenario's {@code inputs} says that copies are. */
  InputFiles(Path folder, Map<String, String> stored) {
    this.folder = folder;
    this.stored = stored;
  }

  Trajectory[] tracks(Value.Scalar name, @Nullable GeoOrigin origin) {
    return load(
        tracks,
        name,
        origin,
        path -> {
          Movement movement = Movement.read(path);
          startSeconds.put(name.text(), movement.startSeconds());
          return movement.tracks(origin(origin, movement.centre())).toArray(new Trajectory[0]);
        });
  }

  List<Point> sites(Value.Scalar name, @Nullable GeoOrigin origin) {
    return load(
        sites,
        name,
        origin,
        path -> {
          Sites list = Sites.read(path);
          return list.points(origin(origin, list.centre()));
        });
  }

  private <T> T load(
      Map<String, T> cache,
      Value.Scalar name,
      @Nullable GeoOrigin origin,
      Function<Path, T> reader) {
    BadInputException earlier = unreadable.get(name.text());
    if (earlier != null) {
      throw earlier;
    }
    return cache.computeIfAbsent(
        name.text() + (origin == null ? "" : "\n" + origin),
        key -> {
          Path path = locate(name);
          T content;
          try {
            content = reader.apply(path);
          } catch (BadInputException e) {
            unreadable.put(name.text(), e);
            throw e;
          }
          String hash = Fingerprint.of(path);
          String plain = name.text().replaceAll(".*[/\\\\]", "").replaceAll("[^A-Za-z0-9._-]", "_");
          used.put(
              name.text(), new Used(path, hash, "inputs/" + hash.substring(0, 12) + "-" + plain));
          return content;
        });
  }

  private Path locate(Value.Scalar name) {
    String written = stored.getOrDefault(name.text(), name.text());
    String mend = "Check the path, which is relative to the scenario file.";
    try {
      Path path = folder.resolve(written);
      if (!Files.isRegularFile(path)) {
        throw name.origin().refuse("there is no file '" + path + "'", mend);
      }
      return path;
    } catch (InvalidPathException e) {
      throw name.origin().refuse("'" + written + "' is no path on this system", mend);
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
