package org.hetsim.cli;

import java.io.IOException;
import org.hetsim.scenario.internal.JsonSchema;
import org.hetsim.study.internal.text.JsonText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "schema",
    description = "Print the JSON Schema of scenarios, for an editor's completion.")
final class SchemaCommand implements Subcommand {
  @Mixin private PluginFlags plugins;

  @Override
  public void run(Terminal terminal) throws IOException {
    JsonText.indented(JsonSchema.of(plugins.catalog()), terminal.out);
  }
}
