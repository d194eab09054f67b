package org.hetsim.scenario.internal;

import java.util.List;
import java.util.Optional;
import org.hetsim.attribute.Parameter;
import org.hetsim.mobility.Point;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.scenario.internal.tree.Value;

/** Reads a {@code position} that names a file. */
final class SiteListReader {
  private static final Parameter<String> FILE = Parameter.of("file", String.class, "").optional();

  private SiteListReader() {}

  /** Returns the places, or nothing after a fault. */
  static Optional<List<Point>> read(Section position, Role role) {
    Binding binding = position.binding;
    return position
        .find(FILE)
        .map(name -> new Value.Scalar(position.origin("file"), name))
        .flatMap(name -> binding.attempt(() -> binding.files.sites(name, binding.origin)));
  }
}
