package org.hetsim.scenario.internal;

import java.util.List;
import java.util.Optional;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.mobility.Point;
import org.hetsim.mobility.internal.files.Sites;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.scenario.internal.tree.Value;

/** Reads a {@code position} that names a file. */
final class SiteListReader {
  private static final Parameter<String> FILE = Parameter.of("file", String.class, "").optional();
  private static final Parameter<Double> WITHIN =
      Parameter.number("within", Dimension.LENGTH, "")
          .optional()
          .within(0, Sites.MAX_RADIUS_METRES);
  private static final Parameter<Double> MERGE =
      Parameter.number("merge", Dimension.LENGTH, "").optional().within(0, 1e5);

  private SiteListReader() {}

  /** Returns the places, or nothing after a fault. */
  static Optional<List<Point>> read(Section position, Role role) {
    Binding binding = position.binding;
    Optional<Value.Scalar> file =
        position.find(FILE).map(name -> new Value.Scalar(position.origin("file"), name));
    Double withinMetres = position.find(WITHIN).orElse(null);
    Double mergeMetres = position.find(MERGE).orElse(null);
    Optional<InputFiles.Listed> listed =
        file.flatMap(
            name ->
                binding.attempt(
                    () -> binding.files.sites(name, binding.origin, withinMetres, mergeMetres)));
    listed.ifPresent(
        list -> {
          String name = file.orElseThrow().text();
          list.warnings().forEach(text -> binding.warnOfFile(position.path("file"), name, text));
          if (role.isCell() && mergeMetres == null && list.sharingPlace() > 0) {
            binding.warnOfFile(
                position.path("file"),
                name,
                list.sharingPlace()
                    + " row(s) are at the place of an earlier one. Each is a cell of its own, so"
                    + " they jam each other. For one cell on each mast, add 'merge: 1 m'.");
          }
        });
    return listed.map(InputFiles.Listed::points);
  }
}
