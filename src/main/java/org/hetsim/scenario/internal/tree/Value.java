package org.hetsim.scenario.internal.tree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A node of a document. The origin of a map's value is the line of its key. */
public sealed interface Value {
  /** Returns where it was written. */
  Origin origin();

  /** An empty value, {@code null} or {@code ~}. It leaves a key unset. */
  record Nothing(Origin origin) implements Value {}

  /** Text, which the key that it stands at gives a type. */
  record Scalar(Origin origin, String text) implements Value {}

  /** A list. */
  record Sequence(Origin origin, List<Value> items) implements Value {}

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
  }
}
