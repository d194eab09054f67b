package org.hetsim.scenario.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hetsim.input.Fault;
import org.hetsim.input.internal.TextFile;
import org.hetsim.scenario.internal.tree.Value;
import org.hetsim.scenario.internal.tree.YamlReader;

/**
 * A scenario as written, before it is checked.
 *
 * @param comment the comment that opens the file, without its {@code #} signs
 * @param folder what the files that it names are relative to
 * @param faults those found while parsing
 * @param sets the changes that the tree already holds, in order
 */
public record Draft(
    Value.Mapping tree,
    String comment,
    String usualName,
    Path folder,
    Catalog catalog,
    List<Fault> faults,
    List<Assignment> sets) {
  /** Parses a file. */
  public static Draft read(Path file, Catalog catalog) {
    String text = TextFile.read(file, YamlReader.MOST_BYTES);
    // Where Git cannot make a symbolic link, as on Windows, it writes a file that holds the target.
    if (text.matches("[\\w-]+/[\\w-]+\\.yaml") && Files.isRegularFile(file.resolveSibling(text))) {
      return read(file.resolveSibling(text), catalog);
    }
    Draft parsed = parse(text, file.toString(), catalog);
    String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    return new Draft(
        parsed.tree,
        parsed.comment,
        name,
        file.resolveSibling(""),
        catalog,
        parsed.faults,
        List.of());
  }

  /** Parses text. */
  public static Draft parse(String yaml, String source, Catalog catalog) {
    List<Fault> faults = new ArrayList<>();
    Value root = YamlReader.read(yaml, source, true, faults::add);
    if (!(root instanceof Value.Mapping tree)) {
      throw root.refuse(
          root instanceof Value.Nothing
              ? "the scenario is empty"
              : "a scenario is a map of keys, and this is not",
          "Start from one of the files in scenarios/.");
    }
    return new Draft(
        tree, openingComment(yaml), "scenario", Path.of(""), catalog, faults, List.of());
  }

  /** Returns the comment before a scenario's first key, apart from a line meant for an editor. */
  public static String openingComment(String yaml) {
    return yaml.lines()
        .map(String::strip)
        .takeWhile(line -> line.isEmpty() || line.startsWith("#") || line.equals("---"))
        .filter(line -> !line.equals("---") && !line.contains("yaml-language-server:"))
        .map(line -> line.replaceFirst("^#+ ?", ""))
        .collect(Collectors.joining("\n"))
        .strip();
  }

  /** Returns the opening comment as YAML, and with it the changes that may have outdated it. */
  String commentYaml() {
    List<String> changed =
        sets.stream()
            .map(Assignment::path)
            .filter(path -> !path.equals("replications") && !path.equals("seed"))
            .map(path -> path.replaceAll("[^\\p{L}\\p{N}\\p{Punct} ]", "?"))
            .distinct()
            .toList();
    String changes =
        comment.isEmpty() || changed.isEmpty()
            ? ""
            : "\n\nThis run overrides: " + String.join(", ", changed) + ".";
    return (comment + changes)
        .lines()
        .map(line -> ("# " + line).strip() + "\n")
        .collect(Collectors.joining());
  }

  /**
   * Returns this with a value set. Setting a swept path pins it, and so takes it out of the sweep.
   */
  public Draft with(Assignment assignment) {
    Value.Mapping changed = Overrides.apply(assignment, tree);
    List<Assignment> all = new ArrayList<>(sets);
    all.add(assignment);
    return new Draft(changed, comment, usualName, folder, catalog, faults, List.copyOf(all));
  }

  /** Checks each variant at each point. */
  public Design check() {
    return new DesignReader(this).read();
  }
}
