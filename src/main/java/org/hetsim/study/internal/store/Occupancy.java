package org.hetsim.study.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hetsim.input.BadInputException;
import org.hetsim.study.internal.text.Json;

/** Decides whether a study may write to a folder, without changing anything in it. */
public final class Occupancy {
  static final String MEND =
      "Choose another folder with --out, or replace those results with --force.";

  private Occupancy() {}

  /** Refuses a folder that holds anything but the same study, build and shard. */
  public static void check(Path path, Outline outline, boolean force) throws IOException {
    if (!Files.exists(path)) {
      return;
    }
    if (!Files.isDirectory(path)) {
      throw refusal(path, "this is a file, not a folder", "Choose a folder with --out.");
    }
    if (!Files.exists(path.resolve(ResultFolder.OUTLINE))) {
      checkForeign(path, force, ResultFolder.OWN);
      return;
    }
    if (force) {
      checkLaterName(path, ResultFolder.PERCENTILES, 2);
      checkLaterName(path, ResultFolder.SAMPLES, 3);
      return;
    }
    Outline stored = OutlineJson.read(path.resolve(ResultFolder.OUTLINE));
    if (!stored.build().equals(outline.build())) {
      throw refusal(
          path,
          "the folder holds the work of another build of hetsim, and two builds' work is never"
              + " mixed",
          MEND);
    }
    if (!stored.hash().equals(outline.hash())) {
      throw anotherStudy(path);
    }
    checkShard(path, stored, outline);
    checkLaterName(path, ResultFolder.SAMPLES, 3);
  }

  /** In a folder that is older than one of hetsim's files, a file of that name is the user's. */
  private static void checkLaterName(Path path, String name, int sinceFormat) {
    if (Files.exists(path.resolve(name)) && format(path) < sinceFormat) {
      throw taken(path, name);
    }
  }

  private static int format(Path path) {
    try {
      return Json.read(path.resolve(ResultFolder.OUTLINE), root -> Json.whole(root, "format"));
    } catch (BadInputException newerOrDamaged) {
      return Json.FORMAT;
    }
  }

  private static BadInputException taken(Path path, String name) {
    return refusal(
        path,
        "the folder holds a " + name + " that hetsim cannot tell is its own",
        "Move that file, or choose another folder with --out.");
  }

  static BadInputException anotherStudy(Path path) {
    return refusal(
        path, "the folder holds another study: its scenario, input files or plugins differ", MEND);
  }

  static void checkShard(Path path, Outline stored, Outline outline) {
    if (!stored.shard().toString().equals(outline.shard().toString())) {
      throw refusal(
          path,
          "the folder holds shard " + stored.shard() + " of this study, not " + outline.shard(),
          MEND);
    }
  }

  /** Refuses a folder that is not hetsim's, unless it is empty or forced and no name is taken. */
  public static void checkForeign(Path path, boolean force, List<String> names) throws IOException {
    for (String name : names) {
      if (Files.exists(path.resolve(name))) {
        throw taken(path, name);
      }
    }
    // A run that was killed as it began leaves only its lock.
    Path ignored =
        Files.exists(path.resolve(ResultFolder.LOCK))
                || isEmptyFolder(path.resolve(ResultFolder.STORE))
            ? path.resolve(ResultFolder.STORE)
            : path;
    try (Stream<Path> entries = Files.list(path)) {
      if (!force && entries.anyMatch(entry -> !entry.equals(ignored))) {
        throw refusal(
            path,
            "the folder holds other files",
            "Choose another folder with --out, or write beside them with --force.");
      }
    }
  }

  private static boolean isEmptyFolder(Path path) {
    String[] names = path.toFile().list();
    return names != null && names.length == 0;
  }

  static BadInputException refusal(Path path, String cause, String mend) {
    return new BadInputException(path.toString(), 0, cause, mend);
  }
}
