package org.hetsim.scenario.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.input.BadInputException;
import org.hetsim.scenario.internal.tree.Value;

/**
 * Compares a study with the scenario in another build's result folder. Their hashes cannot tell,
 * since each build writes out the defaults that it knows. So this build resolves both anew.
 */
public final class StoredScenario {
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
    Map<String, String> defaults =
        new LinkedHashMap<>(Map.of("uplink.power_control.p0", "-90 dBm"));
    for (Assignment node : Nodes.writtenIn(stored)) {
      defaults.put(node.path() + ".indoor.high_loss", "0 %");
    }
    Value.Mapping changed = stored;
    for (Map.Entry<String, String> old : defaults.entrySet()) {
      if (given.find(old.getKey()) == null
          && Assignment.text(stored.find(old.getKey())).equals(old.getValue())) {
        changed = new Assignment(old.getKey(), new Value.Nothing(stored.origin())).applyTo(changed);
      }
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
    if (!(tree.entries().get("macro_cells") instanceof Value.Mapping cells)) {
      return tree;
    }
    Value.Mapping changed = cells;
    for (var entry : cells.entries().entrySet()) {
      if (entry.getValue() instanceof Value.Mapping cell
          && cell.entries().get("reference_power") instanceof Value.Scalar power
          && power.text().equals("20 dBm")) {
        changed = changed.with(entry.getKey(), cell.with("reference_power", null));
      }
    }
    return tree.with("macro_cells", changed);
  }
}
