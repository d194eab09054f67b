package org.hetsim.scenario.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.hetsim.attribute.Parameter;
import org.hetsim.attribute.internal.Units;
import org.hetsim.scenario.internal.tree.Origin;
import org.hetsim.scenario.internal.tree.Spelling;
import org.hetsim.scenario.internal.tree.Value;
import org.jspecify.annotations.Nullable;

/**
 * One map of a scenario while it is read. The keys that are asked for are the keys that it may
 * have, and the answers make up its resolved form. A fault is recorded and a stand-in is returned,
 * so that reading goes on and finds the other faults.
 */
final class Section {
  final Binding binding;
  final String path;

  private final Value.Mapping given;
  private final Set<String> asked = new LinkedHashSet<>();
  private final Map<String, Supplier<Value>> resolved = new LinkedHashMap<>();
  private final List<Section> children = new ArrayList<>();

  Section(Binding binding, String path, Value value) {
    this.binding = binding;
    this.path = path;
    given = value instanceof Value.Mapping map ? map : new Value.Mapping(value.origin(), Map.of());
    if (!(value instanceof Value.Mapping || value instanceof Value.Nothing)) {
      fault(
          (path.isEmpty() ? "a scenario" : path) + " must be a map",
          "Write 'key: value' pairs here.");
    }
  }

  Origin origin() {
    return given.origin();
  }

  /** Returns where a key stands, or where the map does if it lacks the key. */
  Origin origin(String key) {
    return given.entries().getOrDefault(key, given).origin();
  }

  Value.Mapping given() {
    return given;
  }

  /** Returns the keys that its readers have allowed so far. */
  Set<String> asked() {
    return asked;
  }

  List<Section> children() {
    return children;
  }

  String path(String key) {
    return path.isEmpty() ? key : path + "." + key;
  }

  void fault(String cause, String mend) {
    binding.add(origin().fault(cause, mend));
  }

  void fault(String key, String cause, String mend) {
    binding.add(origin(key).fault(path(key) + ": " + cause, mend));
  }

  /** Allows a key, and returns its value if it is set. The caller resolves it. */
  @Nullable Value raw(String key) {
    asked.add(key);
    Value value = given.entries().get(key);
    return value instanceof Value.Nothing ? null : value;
  }

  boolean has(String key) {
    return raw(key) != null;
  }

  /** Returns whether a key holds a word in place of a quantity, and if so resolves it to that. */
  boolean says(String key, String word) {
    if (raw(key) instanceof Value.Scalar scalar && scalar.text().equals(word)) {
      resolve(key, scalar);
      return true;
    }
    return false;
  }

  /** Returns whether a key is set, and to something other than none. */
  boolean isOn(String key) {
    return has(key) && !says(key, "none");
  }

  void resolve(String key, Value value) {
    resolved.put(key, () -> value);
  }

  /** Returns a parameter's value or default; nothing if it is optional and unset, or faulty. */
  <T> Optional<T> find(Parameter<T> parameter) {
    String key = parameter.name();
    Value value = raw(key);
    if (value == null && parameter.spec().required()) {
      fault(path + " needs '" + key + "'", "Add it. " + parameter.spec().help());
    }
    Optional<T> read = value == null ? Optional.empty() : read(parameter, value);
    String defaultText = parameter.spec().defaultText();
    if (read.isPresent() || defaultText == null) {
      return read;
    }
    return read(
        parameter,
        defaultText.startsWith("[")
            ? Assignment.of(key, defaultText, "default").value()
            : new Value.Scalar(origin(), defaultText));
  }

  private <T> Optional<T> read(Parameter<T> parameter, Value value) {
    Optional<Reading> reading =
        binding.attempt(
            () ->
                FileReading.takes(parameter)
                    ? FileReading.of(parameter, value, this)
                    : Reading.of(parameter, value, path(parameter.name()), binding));
    reading.ifPresent(found -> resolve(parameter.name(), found.written()));
    return reading.map(found -> parameter.type().cast(found.value()));
  }

  /** Returns the value of a parameter that has a default. */
  <T> T get(Parameter<T> parameter) {
    return find(parameter).orElseThrow();
  }

  /** Returns the map under a key, which may be unset. */
  Section section(String key) {
    Value value = raw(key);
    return section(key, value == null ? new Value.Nothing(origin(key)) : value);
  }

  /** Reads a value as the map under a key. */
  Section section(String key, Value value) {
    Section child = new Section(binding, path(key), value);
    children.add(child);
    resolved.put(key, child::resolved);
    return child;
  }

  /** Returns the map under a key that may also be none, or nothing if it is off or faulty. */
  Optional<Section> sectionIfOn(String key, String mend) {
    if (!isOn(key)) {
      return Optional.empty();
    } else if (!(raw(key) instanceof Value.Mapping)) {
      fault(key, "it must be a map or none", mend);
      return Optional.empty();
    }
    return Optional.of(section(key));
  }

  /** Returns the maps under a key, by the names that the user gave them; none if it is unset. */
  Map<String, Section> named(String key) {
    Map<String, Section> named = new LinkedHashMap<>();
    if (has(key)) {
      Section all = section(key);
      all.given.entries().keySet().forEach(name -> named.put(name, all.section(name)));
    }
    return named;
  }

  /** Takes all keys as paths or names of the user's own, with their values as they are written. */
  List<Assignment> assignments() {
    allowAll();
    given.entries().forEach(this::resolve);
    return Assignment.all(given.entries());
  }

  /** Allows all keys, where a fault leaves it unknown which ones belong. */
  void allowAll() {
    asked.addAll(given.entries().keySet());
  }

  /** Reports each key that nobody asked for, here and below. */
  void close() {
    given
        .entries()
        .forEach(
            (key, value) -> {
              if (asked.contains(key)) {
                return;
              }
              if (value instanceof Value.Nothing && Units.split(key).isPresent()) {
                fault(
                    path + ": a decimal comma splits a number before '" + key + "'",
                    "Write decimals with a point.");
              } else {
                binding.add(
                    value.fault(
                        "unknown key '" + key + "'" + (path.isEmpty() ? "" : " in " + path),
                        Spelling.suggest(key, asked)));
              }
            });
    children.forEach(Section::close);
  }

  /** Returns the map with its defaults filled in. A model without parameters is just its name. */
  Value resolved() {
    Map<String, Value> entries = new LinkedHashMap<>();
    resolved.forEach((key, value) -> entries.put(key, value.get()));
    Value name = entries.get("model");
    return entries.size() == 1 && name instanceof Value.Scalar
        ? name
        : new Value.Mapping(origin(), entries);
  }
}
