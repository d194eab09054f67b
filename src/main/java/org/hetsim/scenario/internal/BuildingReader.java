package org.hetsim.scenario.internal;

import java.util.Optional;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.mobility.internal.buildings.FloorPlan;
import org.hetsim.network.internal.spec.BuildingGroup;
import org.hetsim.network.internal.spec.Role;

/** Reads {@code buildings}. */
final class BuildingReader {
  static final int MOST_FLATS = 10_000_000;
  static final Parameter<String> MODEL =
      Parameter.choice(
              "model",
              "A grid is one building. A dual stripe is two, with a street of 10 m between them.",
              "grid",
              "dual-stripe")
          .orElse("grid");
  static final Parameter<Integer> COUNT =
      Parameter.integer("count", "How many there are.").optional().within(0, 100_000);
  static final Parameter<Integer> COLUMNS =
      Parameter.integer(
              "columns", "Flats of 10 m from west to east: 5 in a grid, and 10 in a stripe.")
          .within(1, 100);
  static final Parameter<Integer> ROWS =
      Parameter.integer(
              "rows", "Flats of 10 m from south to north: 5 in a grid, and 2 in a stripe.")
          .within(1, 100);
  static final Parameter<Integer> FLOORS =
      Parameter.integer("floors", "Each is 3 m high.").orElse("1").within(1, 200);
  static final Parameter<Double> INNER_WALL =
      Parameter.number("inner_wall", Dimension.RATIO, "The loss of a wall between two flats.")
          .orElse("5 dB")
          .within(0, 100);
  static final Parameter<Double> OUTER_WALL =
      Parameter.number("outer_wall", Dimension.RATIO, "The loss of the building's outer wall.")
          .orElse("20 dB")
          .within(0, 100);

  private BuildingReader() {}

  static void read(Section root, Nodes nodes) {
    root.named("buildings")
        .forEach(
            (name, section) -> {
              nodes.buildings.add(read(section, name));
              nodes.buildingSections.add(section);
            });
    long flats =
        nodes.buildings.stream().mapToLong(group -> group.count() * group.plan().flats()).sum();
    if (flats > MOST_FLATS) {
      root.binding.add(
          root.origin("buildings")
              .fault(
                  "the buildings have " + flats + " flats, more than the limit of " + MOST_FLATS,
                  "Lower the counts or the sizes."));
    }
  }

  private static BuildingGroup read(Section section, String name) {
    boolean grid = section.get(MODEL).equals("grid");
    Optional<Integer> count = section.find(COUNT);
    var plan =
        new FloorPlan(
            grid ? 1 : 2,
            section.get(COLUMNS.orElse(grid ? "5" : "10")),
            section.get(ROWS.orElse(grid ? "5" : "2")),
            section.get(FLOORS),
            section.get(INNER_WALL),
            section.get(OUTER_WALL));
    int faultsBefore = section.binding.faultCount;
    PlacementReader.Placed placed = PlacementReader.read(section, Role.SMALL_CELL);
    if (ListedSectors.describe(placed.sites())) {
      section.fault(
          "position",
          "a building takes only its place from a list",
          "Name only the position in 'columns'.");
    } else if (placed.placement() instanceof Placement.Around around
        && around.meanCount() != null) {
      section.fault(
          "position",
          "buildings cannot have a Poisson layout, as nodes are counted by their flats",
          "Give a count, and a position such as {around: NODE, within: 500 m}.");
    } else if (placed.placement() instanceof Placement.Fixed || placed.places() > 0) {
      int places = Math.max(1, placed.places());
      if (count.orElse(0) > places && section.binding.faultCount == faultsBefore) {
        section.fault(
            "count",
            "there are places for only " + places + " of them",
            "Lower the count, or give a list of points or a random position.");
      }
    }
    return new BuildingGroup(
        name,
        count.orElse(Math.max(1, placed.places())),
        count.isPresent() || placed.places() > 0,
        placed.placement(),
        plan);
  }
}
