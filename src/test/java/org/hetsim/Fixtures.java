package org.hetsim;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.hetsim.kernel.Kernel;
import org.hetsim.kernel.internal.Kernels;
import org.hetsim.network.Network;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.scenario.Scenario;
import org.hetsim.scenario.internal.Assignment;
import org.hetsim.scenario.internal.Catalog;
import org.hetsim.scenario.internal.Design;
import org.hetsim.scenario.internal.Draft;
import org.hetsim.study.Result;
import org.hetsim.study.Results;
import org.hetsim.study.Study;

/** Scenarios and assertions that many tests share. */
public final class Fixtures {
  /**
   * Statistical tests allow four standard errors, which a correct simulator passes with a
   * probability of 1 − 6e-5 for any seed.
   */
  public static final double ERRORS = 4;

  private Fixtures() {}

  /** Reads one of the shipped scenarios, with changes written as {@code PATH=VALUE}. */
  public static Scenario shipped(String name, String... sets) {
    return changed(Draft.read(Path.of("scenarios", name + ".yaml"), Catalog.with(List.of())), sets);
  }

  /** Reads a scenario from text, with changes written as {@code PATH=VALUE}. */
  public static Scenario text(String yaml, String... sets) {
    return changed(Draft.parse(yaml, "test.yaml", Catalog.with(List.of())), sets);
  }

  private static Scenario changed(Draft draft, String... sets) {
    Draft changed = draft;
    for (String set : sets) {
      String[] parts = set.split("=", 2);
      changed = changed.with(Assignment.of(parts[0], parts[1], "--set"));
    }
    return changed.check();
  }

  /** Makes a model's part, as a scenario would. */
  public static NetworkSpec network(String... sets) {
    return Design.of(shipped("coexistence", sets)).cases().get(0);
  }

  /** Runs a study. */
  public static Results run(Scenario scenario) {
    return Study.of(scenario).run();
  }

  /** Runs the first replication, after the caller has added its listeners. */
  public static Network play(Scenario scenario, Consumer<Network> listen) {
    try (Kernel kernel = Kernels.named(Kernels.DEFAULT).get()) {
      Network network = scenario.install(kernel, 0);
      listen.accept(network);
      kernel.run();
      return network;
    }
  }

  /** Returns a result's mean. */
  public static double mean(Result result) {
    return result.mean().orElseThrow();
  }

  /** Returns a result's standard error, from its 95 % interval. */
  public static double standardError(Result result) {
    return (result.ciHigh().orElseThrow() - result.ciLow().orElseThrow()) / (2 * 1.96);
  }

  /**
   * Asserts agreement within {@link #ERRORS} standard errors plus the reference's own uncertainty.
   */
  public static void assertAgrees(double expected, double referenceUncertainty, Result result) {
    assertEquals(
        expected,
        mean(result),
        ERRORS * standardError(result) + referenceUncertainty,
        result.toString());
  }

  /** Asserts that a share of independent trials agrees with a probability. */
  public static void assertShare(double probability, long hits, long trials) {
    assertEquals(
        probability,
        (double) hits / trials,
        ERRORS * Math.sqrt(probability * (1 - probability) / trials) + 1e-12);
  }
}
