package org.hetsim.attribute;

import java.util.Optional;

/** The checked values of a model's parameters. */
public interface Arguments {
  /** Returns the value, which is absent only when an optional parameter was left out. */
  <T> Optional<T> find(Parameter<T> parameter);

  /**
   * Returns the value.
   *
   * @throws IllegalArgumentException if the parameter is not declared, or optional and left out
   */
  default <T> T get(Parameter<T> parameter) {
    Optional<T> value = find(parameter);
    if (value.isEmpty()) {
      throw new IllegalArgumentException(
          "'" + parameter.name() + "' has no value: declare it, or use find() if it is optional");
    }
    return value.get();
  }
}
