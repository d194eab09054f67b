package org.hetsim.scenario.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.control.Controller;
import org.hetsim.network.internal.spec.Control;
import org.hetsim.network.internal.spec.Frame;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.scenario.internal.tree.Spelling;
import org.hetsim.scenario.internal.tree.Value;
import org.jspecify.annotations.Nullable;

/** Reads {@code controller}: a model, with the keys that place it in the network beside its own. */
final class ControlReader {
  static final String KEY = "controller";
  static final String CELLS = "cells";

  static final Parameter<Double> DELAY =
      Parameter.number(
              "delay", Dimension.TIME, "The age of the gains that it sees, in whole subblocks.")
          .orElse("0 s")
          .within(0, 1e6);
  static final Parameter<String> EVERY =
      Parameter.choice("every", "How often it decides.", "subblock", "block").orElse("subblock");

  private ControlReader() {}

  static @Nullable Control read(Section root, Frame frame, List<Group> groups) {
    if (!root.isOn(KEY)) {
      return null;
    }
    Section section = Choice.section(root, Kind.CONTROLLER);
    Choice<Controller> choice = Choice.read(root, section, Kind.CONTROLLER);
    for (Parameter<?> own : choice.model().declaration().parameters()) {
      if (List.of(CELLS, DELAY.name(), EVERY.name()).contains(own.name())) {
        section.fault(
            "model",
            "its parameter '" + own.name() + "' has the name of a key that each controller has",
            "Give the parameter another name.");
      }
    }
    double delay = section.get(DELAY) / frame.subblockSeconds();
    if (Math.abs(delay - Math.rint(delay)) > 1e-6) {
      section.fault(
          "delay",
          "it is " + Numbers.text(delay) + " subblocks",
          "Make it a whole number of them.");
    }
    return new Control(
        choice.forEachNode(),
        cells(section, groups),
        Math.round(delay),
        section.get(EVERY).equals("subblock"));
  }

  private static Set<String> cells(Section section, List<Group> groups) {
    List<String> all =
        groups.stream().filter(group -> group.role().isCell()).map(Group::name).toList();
    Value given = section.raw(CELLS);
    if (given == null) {
      return Set.copyOf(all);
    }
    section.resolve(CELLS, given);
    List<Value> items = given.items();
    if (items.isEmpty()) {
      section.fault(
          CELLS, "the list is empty", "Name groups of cells, or leave the key out for all.");
    }
    Set<String> named = new LinkedHashSet<>();
    for (Value item : items) {
      if (!(item instanceof Value.Scalar name)) {
        section.fault(CELLS, "it takes the names of groups", "Write it as [macro, pico].");
      } else if (all.contains(name.text())) {
        named.add(name.text());
      } else {
        section.fault(
            CELLS,
            "'" + name.text() + "' is no group of cells",
            Spelling.suggest(name.text(), all));
      }
    }
    return named;
  }
}
