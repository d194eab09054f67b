package org.hetsim.numeric.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Keeps the latest few results of a pure, costly function, for all threads. What it holds never
 * changes a result, only how soon it comes.
 */
public final class Memo<K, V> {
  private final Map<K, V> held = new LinkedHashMap<>(16, 0.75f, true);
  private final int capacity;
  private final Function<K, V> function;

  /** Remembers up to {@code capacity} results. */
  public Memo(int capacity, Function<K, V> function) {
    this.capacity = capacity;
    this.function = function;
  }

  /** Returns the function's value. */
  public synchronized V get(K key) {
    V value = held.get(key);
    if (value == null) {
      value = function.apply(key);
      held.put(key, value);
      if (held.size() > capacity) {
        held.remove(held.keySet().iterator().next());
      }
    }
    return value;
  }
}
