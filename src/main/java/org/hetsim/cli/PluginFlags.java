package org.hetsim.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hetsim.scenario.internal.Catalog;
import picocli.CommandLine.Option;

/** The flag that adds a user's own models. */
final class PluginFlags {
  @Option(
      names = "--plugin",
      paramLabel = "FILE",
      description = "A .py, .java or .jar file with models. Repeatable.")
  private List<Path> files = new ArrayList<>();

  Catalog catalog() {
    return Catalog.with(files);
  }
}
