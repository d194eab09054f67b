package org.hetsim.scenario.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hetsim.attribute.Parameter;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.scenario.internal.tree.Value;

/** What makes one case of a study the best. */
public record Goal(boolean maximise, Measure objective, List<Goal.Limit> limits) {
  private static final String MAXIMISE = "maximise";
  private static final String MINIMISE = "minimise";

  /**
   * A constraint.
   *
   * @param bound in the metric's unit
   */
  public record Limit(Measure measure, boolean atMost, double bound) {
    /** Returns whether a value keeps to it. NaN does not. */
    public boolean allows(double value) {
      return atMost ? value <= bound : value >= bound;
    }
  }

  /** Returns the objective, and then the measure of each limit. */
  public List<Measure> measures() {
    return Stream.concat(Stream.of(objective), limits.stream().map(Limit::measure)).toList();
  }

  static Optional<Goal> read(
      Section section, List<NetworkSpec> cases, Map<String, List<String>> pools) {
    List<String> verbs = Stream.of(MAXIMISE, MINIMISE).filter(section::has).toList();
    Optional<Measure.Found> objective = Optional.empty();
    if (verbs.size() == 1) {
      String verb = verbs.get(0);
      objective =
          section
              .find(Parameter.of(verb, String.class, "For example su.throughput."))
              .flatMap(path -> Measure.find(path, cases, pools, section, verb));
    } else {
      section.fault(
          "goal needs exactly one of maximise and minimise",
          "Write, for example, 'goal: {maximise: su.throughput, at_most: {mu.outage_shared: 5"
              + " %}}'.");
    }
    List<Limit> limits = new ArrayList<>();
    for (String key : List.of("at_most", "at_least")) {
      if (section.has(key)) {
        limits.addAll(limits(section.section(key), key.equals("at_most"), cases, pools));
      }
    }
    return objective.map(
        found -> new Goal(verbs.contains(MAXIMISE), found.measure(), List.copyOf(limits)));
  }

  private static List<Limit> limits(
      Section section, boolean atMost, List<NetworkSpec> cases, Map<String, List<String>> pools) {
    section.allowAll();
    List<Limit> limits = new ArrayList<>();
    for (Assignment entry : Assignment.all(section.given().entries())) {
      String path = entry.path();
      if (entry.value() instanceof Value.Nothing) {
        continue;
      }
      Measure.find(path, cases, pools, section, path)
          .ifPresent(
              found ->
                  found
                      .value(section, path)
                      .ifPresent(bound -> limits.add(new Limit(found.measure(), atMost, bound))));
    }
    return limits;
  }
}
