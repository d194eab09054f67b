package org.hetsim.scenario.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hetsim.input.BadInputException;
import org.hetsim.scenario.internal.tree.Value;

/**
 * Compares a study with the scenario in another build's result folder. Their hashes cannot tell,
 * since each build writes out the defaults that it knows. So this build resolves both anew.
 */
public final class StoredScenario {
  private static final String P0 = "uplink.power_control.p0";

  private StoredScenario() {}

  /** Returns whether a stored scenario, its files and its plugins are those of a design. */
  public static boolean isSameStudy(Path file, List<Path> plugins, Design design) {
    Draft given = design.draft();
    if (!plugins.stream().allMatch(Files::isRegularFile)
        || !hashes(plugins).equals(hashes(given.catalog().files()))) {
      return false;
    }
    try {
      Draft stored = Draft.read(file, given.catalog());
      // A second pass puts what the first one derived, such as the origin, in its place.
      Value.Mapping own = design.resolved().with("inputs", given.tree().entries().get("inputs"));
      return hash(asLeftOut(stored.tree(), given.tree()), stored).equals(hash(own, given));
    } catch (BadInputException notOfThisStudy) {
      return false;
    }
  }

  /**
   * 0.2.0 wrote out two defaults that have been corrected. Where the scenario leaves those keys
   * out, it is still the one that was run.
   */
  private static Value.Mapping asLeftOut(Value.Mapping stored, Value.Mapping given) {
    Value.Mapping changed = stored;
    if (given.find(P0) == null) {
      changed = without(changed, P0, "-90 dBm");
    }
    for (Assignment node : Nodes.writtenIn(stored)) {
      String path = node.path() + ".indoor.high_loss";
      changed = given.find(path) == null ? without(changed, path, "0 %") : changed;
    }
    return changed;
  }

  private static List<String> hashes(List<Path> files) {
    return files.stream().map(Fingerprint::of).sorted().toList();
  }

  private static String hash(Value.Mapping tree, Draft context) {
    return new Draft(
            withoutRetiredDefaults(tree),
            "",
            context.usualName(),
            context.folder(),
            context.catalog(),
            List.of(),
            List.of())
        .check()
        .hash();
  }

  /** 0.1.0 wrote a macro cell's {@code reference_power} as 20 dBm, whether it was given or not. */
  private static Value.Mapping withoutRetiredDefaults(Value.Mapping tree) {
    Value.Mapping changed = tree;
    for (String cell : tree.entries("macro_cells").keySet()) {
      changed = without(changed, "macro_cells." + cell + ".reference_power", "20 dBm");
    }
    return changed;
  }

  /** Returns a tree without the key at a path, if that has a given value. */
  private static Value.Mapping without(Value.Mapping tree, String path, String value) {
    return Assignment.text(tree.find(path)).equals(value)
        ? new Assignment(path, new Value.Nothing(tree.origin())).applyTo(tree)
        : tree;
  }
}
