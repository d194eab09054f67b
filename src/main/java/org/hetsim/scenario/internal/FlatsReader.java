package org.hetsim.scenario.internal;

import java.util.List;
import java.util.Optional;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.network.internal.spec.BuildingGroup;
import org.hetsim.network.internal.spec.Target;
import org.hetsim.scenario.internal.tree.Spelling;

/** Reads a {@code position} that puts nodes into the flats of buildings. */
final class FlatsReader {
  static final Parameter<String> INSIDE =
      Parameter.of("inside", String.class, "The buildings in whose flats the members are dropped.");
  static final Parameter<Double> SHARE =
      Parameter.number("share", Dimension.SHARE, "The share of the flats that get one member each.")
          .optional()
          .within(0, 1);
  static final Parameter<String> FLAT_OF =
      Parameter.of("flat_of", String.class, "The cells in whose flats the members are dropped.");

  private FlatsReader() {}

  /** Reads a node's position if it has {@code inside} or {@code flat_of}. */
  static Optional<Placement> read(Section node, List<BuildingGroup> groups) {
    if (node.given().find("position.flat_of") != null) {
      String cells = node.section("position").find(FLAT_OF).orElse("");
      return Optional.of(new Placement.FlatOf(cells, !node.has("count")));
    }
    if (node.given().find("position.inside") == null) {
      return Optional.empty();
    }
    Section position = node.section("position");
    Optional<String> name = position.find(INSIDE);
    Optional<Double> share = position.find(SHARE);
    Optional<Target> target = name.flatMap(given -> BuildingGroup.find(groups, given));
    if (name.isPresent() && target.isEmpty()) {
      position.fault(
          "inside",
          "there is no building '" + name.get() + "'",
          groups.isEmpty()
              ? "Add it under 'buildings', such as 'buildings: {block: {position: [200 m, 0 m]}}'."
              : Spelling.suggest(name.get(), groups.stream().map(BuildingGroup::name).toList()));
    }
    if (share.isPresent() && node.has("count")) {
      node.fault("count", "the share decides how many members there are", "Leave the count out.");
    }
    long flats =
        target.map(t -> (t.to() - t.from()) * groups.get(t.group()).plan().flats()).orElse(0L);
    Integer taken =
        share
            .map(part -> (int) Math.round(part * Math.min(flats, BuildingReader.MOST_FLATS)))
            .orElse(null);
    if (taken != null && taken == 0 && flats > 0 && share.get() > 0) {
      node.binding.warnings.add(
          node.path
              + " has no member, as its share of "
              + flats
              + " flats is less than half a flat.");
    }
    return Optional.of(new Placement.Inside(name.orElse(""), taken));
  }
}
