package org.hetsim.scenario.internal.tree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.input.BadInputException;
import org.hetsim.input.Fault;
import org.jspecify.annotations.Nullable;

/** A node of a document. The origin of a map's value is the line of its key. */
public sealed interface Value {
  /** Returns where it was written. */
  Origin origin();

  /** Returns a fault at its place. */
  default Fault fault(String cause, String mend) {
    return origin().fault(cause, mend);
  }

  /** Returns an exception with one fault at its place. */
  default BadInputException refuse(String cause, String mend) {
    return origin().refuse(cause, mend);
  }

  /** Returns a list's items, or else this as the only one. */
  default List<Value> items() {
    return List.of(this);
  }

  /** Returns what stands at a dotted path inside this, if anything. */
  default @Nullable Value find(String path) {
    return null;
  }

  /** An empty value, {@code null} or {@code ~}. It leaves a key unset. */
  record Nothing(Origin origin) implements Value {}

  /** Text, which the key that it stands at gives a type. */
  record Scalar(Origin origin, String text) implements Value {}

  /** A list. */
  record Sequence(Origin origin, List<Value> items) implements Value {
    /** Returns the index that a key of a path stands for, or -1 if there is no such item. */
    public int indexOf(String key) {
      return key.matches("\\d{1,9}") && Integer.parseInt(key) < items.size()
          ? Integer.parseInt(key)
          : -1;
    }

    @Override
    public @Nullable Value find(String path) {
      String[] parts = path.split("\\.", 2);
      int index = indexOf(parts[0]);
      return index < 0
          ? null
          : parts.length == 1 ? items.get(index) : items.get(index).find(parts[1]);
    }
  }

  /** A map, in the order written. */
  record Mapping(Origin origin, Map<String, Value> entries) implements Value {
    /** Returns a copy with a key set, or removed when the value is null. */
    public Mapping with(String key, @Nullable Value value) {
      Map<String, Value> copy = new LinkedHashMap<>(entries);
      if (value == null) {
        copy.remove(key);
      } else {
        copy.put(key, value);
      }
      return new Mapping(origin, copy);
    }

    /** Returns the entries of the map under a key; none if no map stands there. */
    public Map<String, Value> entries(String key) {
      return entries.get(key) instanceof Mapping map ? map.entries : Map.of();
    }

    /** Returns a path's first key. Names may hold dots, so the longest that this map has wins. */
    public String firstKey(String path) {
      for (int end = path.length(); end > 0; end = path.lastIndexOf('.', end - 1)) {
        if (entries.containsKey(path.substring(0, end))) {
          return path.substring(0, end);
        }
      }
      return path.split("\\.", 2)[0];
    }

    @Override
    public @Nullable Value find(String path) {
      String key = firstKey(path);
      Value child = entries.get(key);
      return child == null || key.equals(path)
          ? child
          : child.find(path.substring(key.length() + 1));
    }
  }
}
