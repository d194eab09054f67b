package org.hetsim.scenario.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.internal.Units;
import org.hetsim.mobility.internal.files.GeoOrigin;
import org.hetsim.scenario.internal.tree.Value;
import org.jspecify.annotations.Nullable;

/**
 * The scenario with its defaults filled in, as {@code check} prints it and a result folder keeps
 * it. It must mean what the written one does, so a default that some case would not have stays out.
 */
final class ResolvedForm {
  private static final String MODEL = ".model";

  private final Section root;
  private final List<Assignment> defaults = new ArrayList<>();

  /** The paths that are printed as they were written, or not at all. */
  private final Set<String> asWritten = new LinkedHashSet<>();

  /** Takes the top of the scenario, once its network has been read. */
  ResolvedForm(Section root) {
    this.root = root;
    ((Value.Mapping) root.resolved())
        .entries()
        .forEach(
            (key, value) -> {
              if (!DesignReader.isOfStudy(key)) {
                findDefaults(key, value, root.given().entries().get(key));
              }
            });
    findRenamed(root.given());
    findMembers(root.given());
  }

  /** Holds the defaults against a case that has been read, given the changes that made it. */
  void compare(Section ofCase, List<Assignment> changes) {
    findMembers(ofCase.given());
    Value resolved = ofCase.resolved();
    for (Assignment usual : defaults) {
      String path = usual.path();
      if (changes.stream().anyMatch(other -> other.path().equals(path) || other.encloses(path))) {
        continue;
      }
      // A key that is set inside one value replaces or extends it, but cannot go into a list.
      boolean fits =
          changes.stream().anyMatch(other -> usual.encloses(other.path()))
              ? !(usual.value() instanceof Value.Sequence)
              : usual.holdsIn(resolved);
      if (!fits) {
        asWritten.add(withoutModel(path));
      }
    }
  }

  /** Returns the form, once all keys and cases have been read. */
  Value.Mapping tree() {
    Value.Mapping tree = (Value.Mapping) root.resolved();
    for (String path : asWritten) {
      Value written = root.given().find(path);
      if (tree.find(path) != null) {
        tree =
            new Assignment(path, written == null ? new Value.Nothing(root.origin()) : written)
                .applyTo(tree);
      }
    }
    GeoOrigin origin = root.binding.files.foundOrigin();
    if (origin != null && !root.has("origin")) {
      String text =
          "{latitude: "
              + Units.format(origin.latitudeDegrees(), Dimension.ANGLE)
              + ", longitude: "
              + Units.format(origin.longitudeDegrees(), Dimension.ANGLE)
              + "}";
      tree = tree.with("origin", Assignment.of("origin", text, "origin").value());
    }
    return tree;
  }

  private void findDefaults(String path, Value resolved, @Nullable Value written) {
    if (resolved instanceof Value.Mapping map) {
      map.entries()
          .forEach(
              (key, value) ->
                  findDefaults(
                      path + "." + key,
                      value,
                      written instanceof Value.Mapping given
                          ? given.entries().get(key)
                          : key.equals("model") ? written : null));
    } else if (written == null || written instanceof Value.Nothing) {
      defaults.add(new Assignment(path, resolved));
    }
  }

  /** A member may not have its group's defaults, so such a group stays as it is written. */
  private void findMembers(Value.Mapping tree) {
    for (Assignment node : Nodes.writtenIn(tree)) {
      if (node.value().find(MemberReader.KEY) != null) {
        asWritten.add(node.path());
      }
    }
  }

  /** Where only a model's name is replaced, the defaults of the old model must not be filled in. */
  private void findRenamed(Value value) {
    if (value instanceof Value.Sequence list) {
      list.items().forEach(this::findRenamed);
    } else if (value instanceof Value.Mapping map) {
      map.entries()
          .forEach(
              (key, child) -> {
                if (key.endsWith(MODEL)) {
                  asWritten.add(withoutModel(key));
                  asWritten.add(withoutModel(key).replaceFirst("-\\d+(\\.\\w+)$", "$1"));
                }
                findRenamed(child);
              });
    }
  }

  private static String withoutModel(String path) {
    return path.endsWith(MODEL) ? path.substring(0, path.length() - MODEL.length()) : path;
  }
}
