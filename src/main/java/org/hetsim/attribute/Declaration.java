package org.hetsim.attribute;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a model says of itself.
 *
 * @param name what a scenario calls it
 * @param help a sentence or two for {@code hetsim models}
 */
public record Declaration(String name, String help, List<Parameter<?>> parameters) {
  /** Checks that the names can be told apart. */
  public Declaration {
    parameters = List.copyOf(parameters);
    if (name.isBlank()) {
      throw new IllegalArgumentException("a model needs a name");
    }
    Set<String> taken = new HashSet<>(Set.of("model"));
    for (Parameter<?> parameter : parameters) {
      if (!taken.add(parameter.name())) {
        throw new IllegalArgumentException(
            "the parameter name '" + parameter.name() + "' is taken");
      }
    }
  }

  /** Declares a model. */
  public static Declaration of(String name, String help, Parameter<?>... parameters) {
    return new Declaration(name, help, List.of(parameters));
  }
}
