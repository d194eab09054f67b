package org.hetsim.scenario;

import java.nio.file.Path;
import java.util.List;
import org.hetsim.kernel.Scheduler;
import org.hetsim.network.Network;
import org.hetsim.scenario.internal.Catalog;
import org.hetsim.scenario.internal.Draft;

/**
 * A checked scenario with its sweep and variants. Immutable. Only hetsim implements this.
 *
 * <p>Each method that makes one throws {@link org.hetsim.input.BadInputException} with all the
 * faults that it finds.
 */
public interface Scenario {
  /**
   * Reads a scenario file.
   *
   * @param plugins jars or single {@code .java} or {@code .py} files, besides the models on the
   *     class path
   */
  static Scenario read(Path file, Path... plugins) {
    return Draft.read(file, Catalog.with(List.of(plugins))).check();
  }

  /** Reads a scenario from text. Files that it names are relative to the working folder. */
  static Scenario parse(String yaml, Path... plugins) {
    return Draft.parse(yaml, "scenario", Catalog.with(List.of(plugins))).check();
  }

  /** Returns this with a YAML value set at a dotted path, as {@code --set} does. */
  Scenario with(String path, String value);

  /** Returns the scenario's name. */
  String name();

  /** Returns what is allowed but is likely a mistake. */
  List<String> warnings();

  /** Returns the scenario with its defaults filled in. */
  String toYaml();

  /**
   * Builds one replication and schedules its events from the scheduler's present time. The results
   * equal those of the same replication in a study.
   *
   * @param replication counted from 0
   * @throws IllegalStateException if there is more than one sweep point or variant
   */
  Network install(Scheduler scheduler, int replication);
}
