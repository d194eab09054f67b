package org.hetsim.scenario.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.hetsim.attribute.internal.Units;
import org.hetsim.input.BadInputException;
import org.hetsim.input.Fault;
import org.hetsim.mobility.internal.files.GeoOrigin;
import org.hetsim.scenario.internal.tree.Value;
import org.jspecify.annotations.Nullable;

/** What reading one scenario shares: the models, the files, and all faults and warnings so far. */
final class Binding {
  private static final int MOST_FAULTS = 50;

  final Catalog catalog;
  final InputFiles files;

  /** Those of the case that is being read. {@link CaseWarnings} adds its variant and point. */
  final Set<String> warnings = new LinkedHashSet<>();

  Units units = Units.plain();
  @Nullable GeoOrigin origin;

  /** Which variant and point is being read. A fault that many of them share is reported once. */
  String during = "";

  /** Counts faults with their repeats, so that a reader can tell whether a step had any. */
  int faultCount;

  private final Map<Fault, Fault> faults = new LinkedHashMap<>();

  Binding(Catalog catalog, InputFiles files) {
    this.catalog = catalog;
    this.files = files;
  }

  void add(Fault fault) {
    faultCount++;
    faults.putIfAbsent(
        fault, new Fault(fault.source(), fault.line(), fault.cause() + during, fault.mend()));
    if (faults.size() == MOST_FAULTS) {
      throwIfFaulty();
    }
  }

  /** Warns of the file that a key names. */
  void warnOfFile(String path, String name, String text) {
    warnings.add(name + " (" + path + "): " + text);
  }

  /** Runs a step that may refuse its input, and keeps its faults. */
  <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (BadInputException e) {
      if (faults.size() >= MOST_FAULTS) {
        throw e;
      }
      e.faults().forEach(this::add);
      return Optional.empty();
    }
  }

  /** Returns a tree with a change in place, or as it was if the change is refused. */
  Value.Mapping apply(Assignment change, Value.Mapping tree) {
    return attempt(() -> change.applyTo(tree)).orElse(tree);
  }

  void throwIfFaulty() {
    if (!faults.isEmpty()) {
      List<Fault> sorted = new ArrayList<>(faults.values());
      sorted.sort(Comparator.comparing(Fault::source).thenComparingInt(Fault::line));
      throw new BadInputException(sorted);
    }
  }
}
