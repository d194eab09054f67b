package org.hetsim.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.hetsim.scenario.internal.JsonSchema;
import org.hetsim.study.internal.text.JsonText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "schema",
    description = "Print the JSON Schema of scenarios, for an editor's completion.")
final class SchemaCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private PluginFlags plugins;

  SchemaCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    JsonText.indented(JsonSchema.of(plugins.catalog()), terminal.out);
    return 0;
  }
}
