package org.hetsim.scenario.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hetsim.scenario.internal.tree.Value;

/** Sees to it that a value from {@code --set} is in force in each case, or is warned of. */
final class Overrides {
  private static final String SWEEP = "sweep.";

  /** The values in force before variants and sweeps, down to single keys. */
  private final List<Assignment> leaves = new ArrayList<>();

  private final List<String> lostToLaterSets = new ArrayList<>();

  Overrides(Draft draft) {
    List<Assignment> sets = draft.sets();
    for (int i = 0; i < sets.size(); i++) {
      Assignment set = sets.get(i);
      if (DesignReader.isOfStudy(set.path())) {
        continue;
      }
      List<Assignment> later = sets.subList(i + 1, sets.size());
      boolean repeated = later.stream().anyMatch(other -> other.path().equals(set.path()));
      List<Assignment> own = new ArrayList<>();
      addLeaves(set, own);
      for (Assignment leaf : repeated ? List.<Assignment>of() : own) {
        if (leaf.holdsIn(draft.tree())
            || later.stream().noneMatch(other -> other.touches(leaf.path()))) {
          leaves.add(leaf);
        } else if (isFlag(set)) {
          later.stream()
              .filter(other -> other.encloses(set.path()) && isFlag(other))
              .filter(other -> !(other.value() instanceof Value.Nothing))
              .findFirst()
              .ifPresent(
                  other ->
                      lostToLaterSets.add(
                          describe(leaf)
                              + " is lost, since a later --set replaces all of "
                              + other.path()
                              + ". Give that one first."));
        }
      }
    }
  }

  /**
   * Returns a tree with a value set. Paths that a sweep links are pinned, or given values,
   * together.
   */
  static Value.Mapping apply(Assignment set, Value.Mapping tree) {
    String path = set.path();
    if (path.startsWith(SWEEP)) {
      String key =
          Sweep.keyOf(path.substring(SWEEP.length()), tree).map(SWEEP::concat).orElse(path);
      return new Assignment(key, set.value()).applyTo(tree);
    }
    Optional<String> key = Sweep.keyOf(path, tree);
    if (key.isEmpty() || !(tree.entries().get("sweep") instanceof Value.Mapping sweep)) {
      return set.applyTo(tree);
    }
    Value.Mapping changed = tree;
    for (String linked : Sweep.paths(key.get(), tree)) {
      changed = pinned(changed, sweep.with(key.get(), null), new Assignment(linked, set.value()));
    }
    return changed;
  }

  /**
   * Returns a tree in which a swept path has one value and is out of the sweep. As at a point of
   * the sweep, the value also goes into a map that a variant or another swept path puts in place.
   */
  private static Value.Mapping pinned(Value.Mapping tree, Value.Mapping rest, Assignment pin) {
    boolean sweepReplaces =
        rest.entries().keySet().stream()
            .flatMap(key -> Sweep.paths(key, tree).stream())
            .anyMatch(path -> new Assignment(path, pin.value()).encloses(pin.path()));
    Value.Mapping variants =
        tree.entries().get("variants") instanceof Value.Mapping given && !given.entries().isEmpty()
            ? given
            : new Value.Mapping(
                rest.origin(), Map.of(DesignReader.ONLY_VARIANT, new Value.Nothing(rest.origin())));
    Map<String, Value> pinned = new LinkedHashMap<>(variants.entries());
    int replacing = 0;
    for (Map.Entry<String, Value> variant : variants.entries().entrySet()) {
      Value.Mapping own =
          variant.getValue() instanceof Value.Mapping map
              ? map
              : new Value.Mapping(variant.getValue().origin(), Map.of());
      if ((sweepReplaces || replaces(own, pin)) && !own.entries().containsKey(pin.path())) {
        pinned.put(variant.getKey(), own.with(pin.path(), pin.value()));
        replacing++;
      }
    }
    // A model that no case keeps need not have the key.
    Value.Mapping changed =
        (replacing == pinned.size() ? tree : pin.applyTo(tree)).with("sweep", rest);
    return replacing == 0
        ? changed
        : changed.with("variants", new Value.Mapping(variants.origin(), pinned));
  }

  /** Returns the warnings for a case, given its tree and the changes that made it. */
  List<String> warnings(Value.Mapping tree, List<Assignment> changes) {
    List<String> warnings = new ArrayList<>(lostToLaterSets);
    for (Assignment leaf : leaves) {
      changes.stream()
          .filter(change -> change.touches(leaf.path()) && !leaf.holdsIn(tree))
          .reduce((outer, inner) -> inner)
          .ifPresent(
              change ->
                  warnings.add(
                      describe(leaf)
                          + " is not in force, since the variant or the sweep sets "
                          + change.path()
                          + ". Change it there too, with a path that starts with 'variants.NAME.'"
                          + " or 'sweep.'."));
    }
    return warnings;
  }

  private static boolean replaces(Value.Mapping byPath, Assignment pin) {
    return Assignment.all(byPath.entries()).stream()
        .anyMatch(change -> change.encloses(pin.path()));
  }

  private static void addLeaves(Assignment set, List<Assignment> leaves) {
    if (set.value() instanceof Value.Mapping map) {
      map.entries()
          .forEach(
              (key, value) -> addLeaves(new Assignment(set.path() + "." + key, value), leaves));
    } else {
      leaves.add(set);
    }
  }

  private static boolean isFlag(Assignment set) {
    return set.value().origin().source().equals("--set");
  }

  private static String describe(Assignment leaf) {
    return (isFlag(leaf) ? "--set " : "The setting ")
        + leaf.path()
        + "="
        + Assignment.text(leaf.value());
  }
}
