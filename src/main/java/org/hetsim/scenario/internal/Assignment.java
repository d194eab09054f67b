package org.hetsim.scenario.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hetsim.input.BadInputException;
import org.hetsim.input.Fault;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.scenario.internal.tree.Origin;
import org.hetsim.scenario.internal.tree.Spelling;
import org.hetsim.scenario.internal.tree.Value;
import org.hetsim.scenario.internal.tree.YamlReader;
import org.hetsim.scenario.internal.tree.YamlWriter;
import org.jspecify.annotations.Nullable;

/** A value for a dotted path, from {@code --set}, a sweep, a variant or the script. */
public record Assignment(String path, Value value) {
  /** Reads the value from YAML text. */
  public static Assignment of(String path, String yaml, String source) {
    Consumer<Fault> refuse =
        fault -> {
          throw new BadInputException(List.of(fault));
        };
    return new Assignment(path, YamlReader.read(yaml, source, false, refuse));
  }

  /** Returns the assignments of a map from paths to values. */
  static List<Assignment> all(Map<String, Value> byPath) {
    return byPath.entrySet().stream()
        .map(entry -> new Assignment(entry.getKey(), entry.getValue()))
        .toList();
  }

  /** Returns assignments in an order that sets each map before the keys inside it. */
  static List<Assignment> outerFirst(Stream<Assignment> changes) {
    return changes.sorted(Comparator.comparingInt(change -> change.path.length())).toList();
  }

  /**
   * Returns a tree with the value in place. A map replaces the map that was there; null removes.
   */
  Value.Mapping applyTo(Value.Mapping root) {
    Optional<MemberReader.Address> address = MemberReader.address(path, root);
    return address.isPresent()
        ? applyToMember(root, address.get())
        : (Value.Mapping) set(root, "", path);
  }

  /** A member keeps its changes by their paths, so that they follow what is set for its group. */
  private Value.Mapping applyToMember(Value.Mapping root, MemberReader.Address address) {
    Assignment own = new Assignment(address.within(), value);
    Map<String, Value> changes = new LinkedHashMap<>();
    if (root.find(address.member()) instanceof Value.Mapping earlier) {
      changes.putAll(earlier.entries());
    }
    changes.keySet().removeIf(own::encloses);
    changes.put(own.path, value);
    return new Assignment(address.member(), new Value.Mapping(value.origin(), changes))
        .applyTo(root);
  }

  /** Returns whether another path lies inside what this replaces. */
  boolean encloses(String other) {
    return other.startsWith(path + ".");
  }

  /** Returns whether this changes what stands at another path, or a part of it. */
  boolean touches(String other) {
    return other.equals(path)
        || encloses(other)
        || path.startsWith(other + ".")
        || other.matches(Pattern.quote(path) + "-\\d+\\..*");
  }

  /** Returns whether a tree has this value. A model's name counts alone or as its key 'model'. */
  boolean holdsIn(Value tree) {
    Optional<MemberReader.Address> address =
        tree instanceof Value.Mapping root ? MemberReader.address(path, root) : Optional.empty();
    if (address.isPresent()) {
      return new Assignment(address.get().member() + "." + address.get().within(), value)
          .holdsIn(tree);
    }
    Value found = tree.find(path);
    if (found instanceof Value.Mapping map && value instanceof Value.Scalar) {
      found = map.entries().get("model");
    } else if (found == null && path.endsWith(".model")) {
      found = tree.find(path.substring(0, path.lastIndexOf('.')));
    }
    return text(found).replace(" ", "").equals(text(value).replace(" ", ""));
  }

  /** Returns a value on one line. */
  static String text(@Nullable Value value) {
    return value == null || value instanceof Value.Nothing ? "null" : YamlWriter.line(value);
  }

  private Value set(@Nullable Value parent, String parentPath, String rest) {
    Origin origin = value.origin();
    if (rest.isEmpty() || path.length() > 1000) {
      throw origin.refuse(
          "'" + path + "' is no path",
          "Write keys joined by dots, such as small_cells.sbs.max_power.");
    }
    if (parent instanceof Value.Sequence list) {
      return setItem(list, parentPath, rest);
    }
    Value.Mapping map =
        parent instanceof Value.Mapping given ? given : new Value.Mapping(origin, Map.of());
    if (parent instanceof Value.Scalar name
        && Kind.isKey(parentPath.substring(parentPath.lastIndexOf('.') + 1))) {
      map = map.with("model", name);
    }
    boolean keyedByPath = parentPath.matches("\\.(sweep|variants\\.[^.]*|goal\\.at_(most|least))");
    String key = keyedByPath ? rest : map.firstKey(rest);
    if (parentPath.matches("\\.script\\.\\d+\\.set") && !map.entries().containsKey(key)) {
      key = rest;
    }
    if (key.equals(rest)) {
      return map.with(key, value instanceof Value.Nothing && !keyedByPath ? null : value);
    }
    if (!map.entries().containsKey(key)
        && Arrays.stream(Role.values()).anyMatch(role -> parentPath.equals("." + role.section()))) {
      throw origin.refuse(
          "'" + path + "' refers to no node: " + parentPath.substring(1) + " has no '" + key + "'",
          Spelling.suggest(key, map.entries().keySet()));
    }
    return map.with(
        key, set(map.entries().get(key), parentPath + "." + key, rest.substring(key.length() + 1)));
  }

  private Value setItem(Value.Sequence list, String parentPath, String rest) {
    String[] parts = rest.split("\\.", 2);
    int index = list.indexOf(parts[0]);
    if (index < 0) {
      throw value.refuse(
          "'" + path + "' goes into a list, which has no item '" + parts[0] + "'",
          "Set " + parentPath.substring(1) + " as a whole, or number its items from 0.");
    }
    List<Value> items = new ArrayList<>(list.items());
    items.set(
        index,
        parts.length == 1 ? value : set(items.get(index), parentPath + "." + index, parts[1]));
    return new Value.Sequence(list.origin(), items);
  }
}
