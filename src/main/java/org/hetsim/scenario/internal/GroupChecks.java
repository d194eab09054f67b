package org.hetsim.scenario.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.spec.Target;

/** Checks the nodes' names and numbers, and the cells that they belong to. */
record GroupChecks(Nodes nodes) {
  static final int MOST_NODES = 100_000;

  void checkNames() {
    Set<String> names = new HashSet<>();
    List<Group> numbered = nodes.groups.stream().filter(Group::numbered).toList();
    for (int g = 0; g < nodes.groups.size(); g++) {
      String name = nodes.groups.get(g).name();
      if (name.isBlank()) {
        nodes.sections.get(g).fault("a node has no name", "Give it one.");
      } else if (!names.add(name) || Target.findMember(numbered, name).isPresent()) {
        nodes
            .sections
            .get(g)
            .fault(
                "another node or group member is also called '" + name + "'",
                "Give each node its own name.");
      }
    }
  }

  void checkCounts(Section root) {
    long size = nodes.groups.stream().mapToLong(Group::size).sum();
    if (size > MOST_NODES) {
      root.fault(
          "the scenario has " + size + " nodes, more than the limit of " + MOST_NODES,
          "Lower the counts or densities.");
    }
    if (members(Role.MACRO_CELL) == 0) {
      checkWithoutMacroCells(root);
    }
  }

  private void checkWithoutMacroCells(Section root) {
    String add = "Add one, such as 'macro_cells: {mbs: {position: [0 m, 0 m]}}'";
    if (members(Role.SMALL_CELL) == 0) {
      root.fault("the scenario has no macro cell and no small cell", add + ".");
    } else if (members(Role.MACRO_USER) > 0) {
      root.fault(
          "the scenario has no macro cell for its macro_users",
          add + ", or list them under 'users', whom small cells serve too.");
    } else if (nodes.groups.stream().anyMatch(group -> group.role() == Role.MACRO_CELL)) {
      root.fault(
          "the scenario has no macro cell in its macro_cells",
          "Raise the count, or leave macro_cells out.");
    }
  }

  private long members(Role role) {
    return nodes.groups.stream()
        .filter(group -> group.role() == role)
        .mapToLong(Group::count)
        .sum();
  }

  /** Checks a group, or one of its members, against the cell that it names or is placed around. */
  void checkCell(Group group, Section node) {
    Role parent = group.role().parent();
    List<Group> candidates = List.of();
    if (group.cell() != null) {
      Optional<Group> cell =
          nodes.target(node, "cell", group.cell()).map(target -> nodes.groups.get(target.group()));
      if (cell.isPresent() && !group.role().belongsTo(cell.get().role())) {
        node.fault(
            "cell",
            "'"
                + group.cell()
                + "' is not among the "
                + (group.role() == Role.USER ? "cells" : parent.section()),
            "Name one that is.");
        return;
      }
      candidates = cell.stream().toList();
      boolean closed =
          cell.isPresent()
              && cell.get()
                  .anyMember(one -> one.settings() instanceof Settings.Cell own && own.closed());
      if (group.settings() instanceof Settings.User user
          && !closed
          && (user.attach() == Settings.Attach.STRONGEST
              || user.attach() == Settings.Attach.NEAREST)) {
        node.binding.warnings.add(
            node.path
                + " chooses among all cells, so its 'cell' does not bind it. Set 'attach: fixed' to"
                + " keep it there.");
      }
    }
    String centre = group.placement().anchor();
    if (centre != null && !(group.placement() instanceof Placement.Over)) {
      Optional<Group> anchor = nodes.groupOf(centre);
      if (anchor.isPresent() && group.role().belongsTo(anchor.get().role())) {
        candidates = List.of(anchor.get());
        if (group.cell() != null && !group.cell().equals(centre)) {
          node.binding.warnings.add(
              node.path
                  + " belongs to the cell that it is placed around, so its 'cell' is not used.");
        }
      }
    }
    if (group.role() == Role.SMALL_USER
        && candidates.isEmpty()
        && nodes.groups.stream().noneMatch(other -> other.role() == parent)) {
      node.fault(node.path + " has no small cell to serve it", "Add one under small_cells.");
    }
    if (group.settings() instanceof Settings.User user) {
      checkChannel(user.channel(), candidates.isEmpty() ? nodes.groups : candidates, node);
    }
  }

  private static void checkChannel(int channel, List<Group> cells, Section node) {
    for (Group cell : cells) {
      if (cell.settings() instanceof Settings.MacroCell macro && channel > macro.channels()) {
        node.fault(
            "channel",
            "'" + cell.name() + "' has no channel " + channel,
            "Choose from 1 to " + macro.channels() + ", or give it more channels.");
      }
    }
  }
}
