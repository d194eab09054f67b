package org.hetsim.scenario.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.channel.internal.Buildings;
import org.hetsim.input.BadInputException;
import org.hetsim.input.Fault;
import org.hetsim.mobility.internal.Hexagon;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.drop.Drop;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.spec.Target;

/** Refuses drops that cannot be met. */
final class DropChecks {
  private DropChecks() {}

  static void check(NetworkSpec spec, Nodes nodes) {
    int wrapped = 0;
    for (int g = 0; g < spec.groups().size(); g++) {
      Group group = spec.groups().get(g);
      Section node = nodes.sections.get(g);
      double depthMetres =
          group.settings() instanceof Settings.User user && user.indoor() instanceof Buildings built
              ? built.deepestMetres(spec.channel().general().pathLoss())
              : 0;
      Placement placement = group.placement();
      if (placement instanceof Placement.Grid grid && grid.wrapAround() && ++wrapped > 1) {
        node.fault(
            "position",
            "a second layout wraps around",
            "Keep wrap_around on one layout; it holds for all nodes.");
      } else {
        checkRoom(placement, depthMetres, nodes, node);
      }
    }
    for (int g = 0; g < spec.buildings().size(); g++) {
      Placement placement = spec.buildings().get(g).placement();
      if (placement.anchor() == null
          || Target.find(spec.groups(), placement.anchor()).isPresent()) {
        checkRoom(placement, 0, nodes, nodes.buildingSections.get(g));
      }
    }
  }

  private static void checkRoom(
      Placement placement, double depthMetres, Nodes nodes, Section node) {
    if (placement instanceof Placement.Over over) {
      nodes
          .target(node, "position", over.anchor())
          .map(Target::group)
          .ifPresent(layout -> checkOver(over, nodes.groups.get(layout), depthMetres, node));
    } else if (placement instanceof Placement.Around around
        && around.innerMetres() < around.outerMetres()) {
      checkBeyond(around.innerMetres(), depthMetres, around.outerMetres(), "'within'", node);
    }
  }

  private static void checkOver(
      Placement.Over over, Group sites, double depthMetres, Section node) {
    if (sites.placement() instanceof Placement.Grid grid) {
      double cornerMetres = Hexagon.cornerMetres(grid.layout().spacingMetres());
      checkBeyond(over.beyondMetres(), depthMetres, cornerMetres, "a hexagon's corners", node);
    } else {
      node.fault(
          "position",
          "'" + over.anchor() + "' has no hexagonal layout to drop over",
          "Give it one, or use {around: " + over.anchor() + ", within: R} or a rectangle.");
    }
  }

  private static void checkBeyond(
      double beyondMetres, double depthMetres, double outerMetres, String limit, Section node) {
    if (beyondMetres > 0 && beyondMetres + depthMetres >= outerMetres) {
      node.fault(
          "position",
          "no room is left between 'beyond' at "
              + Numbers.text(beyondMetres)
              + " m"
              + (depthMetres > 0 ? ", plus up to " + Numbers.text(depthMetres) + " m indoors," : "")
              + " and "
              + limit
              + " at "
              + Numbers.text(Math.round(10 * outerMetres) / 10.0)
              + " m",
          "Lower 'beyond', or widen the area.");
    }
  }

  /** Drops the first replication's nodes, and records a fault if they find no room. */
  static Optional<Drop> tryDrop(NetworkSpec spec, Clock clock, Nodes nodes) {
    try {
      return Optional.of(Drop.still(spec, clock));
    } catch (BadInputException e) {
      Fault fault = e.faults().get(0);
      List<Section> sections = new ArrayList<>(nodes.sections);
      sections.addAll(nodes.buildingSections);
      for (Section node : sections) {
        if (node.path("position").equals(fault.source())) {
          node.fault("position", fault.cause(), fault.mend());
        }
      }
      return Optional.empty();
    }
  }
}
