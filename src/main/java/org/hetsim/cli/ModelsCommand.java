package org.hetsim.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Parameter;
import org.hetsim.attribute.internal.ParameterSpec;
import org.hetsim.input.BadInputException;
import org.hetsim.scenario.internal.Catalog;
import org.hetsim.scenario.internal.Kind;
import org.hetsim.scenario.internal.tree.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "models", description = "List the models and their parameters.")
final class ModelsCommand implements Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "One model, or one kind such as policy.")
  private @Nullable String name;

  @Mixin private PluginFlags plugins;

  @Option(names = "--markdown", description = "Print the manual's reference page.")
  private boolean markdown;

  @Override
  public void run(Terminal terminal) {
    Catalog catalog = plugins.catalog();
    Set<String> names = new TreeSet<>();
    List<String> lines = new ArrayList<>();
    if (markdown) {
      lines.add("# Models\n\nWrite a model as `NAME` or `{model: NAME, parameter: value}`.");
      lines.add(
          "`./hetsim models --markdown > docs/reference/models.md` writes this page from the"
              + " models' declarations.\n");
    }
    for (Kind<?> kind : Kind.ALL) {
      names.add(kind.key());
      names.addAll(catalog.models(kind).keySet());
      List<Declaration> shown =
          catalog.models(kind).values().stream()
              .map(Catalog.Entry::declaration)
              .filter(model -> name == null || name.equals(kind.key()) || name.equals(model.name()))
              .toList();
      if (!shown.isEmpty()) {
        lines.addAll(lines(kind, shown));
      }
    }
    if (name != null && !names.contains(name)) {
      throw new BadInputException(
          "models", 0, "unknown model '" + name + "'", Spelling.suggest(name, names));
    }
    terminal.print(String.join("\n", lines).strip());
  }

  private List<String> lines(Kind<?> kind, List<Declaration> models) {
    String heading = markdown ? "## `%s`\n\nThe default is `%s`.\n" : "%s (default: %s)";
    String ofModel = markdown ? "- **`%s`**: %s" : "  %s: %s";
    String ofParameter = markdown ? "  - `%s` %s" : "      %s %s";
    List<String> lines = new ArrayList<>(List.of(heading.formatted(kind.key(), kind.usual())));
    for (Declaration model : models) {
      lines.add(ofModel.formatted(model.name(), model.help()));
      for (Parameter<?> parameter : model.parameters()) {
        lines.add(ofParameter.formatted(parameter.name(), describe(parameter)));
      }
    }
    lines.add("");
    return lines;
  }

  private static String describe(Parameter<?> parameter) {
    ParameterSpec spec = parameter.spec();
    String facts =
        spec.required()
            ? "required"
            : spec.defaultText() == null ? "optional" : "default " + spec.defaultText();
    if (parameter.type() == Double.class && !spec.choices().isEmpty()) {
      facts += "; " + spec.rangeText() + ", or " + spec.choices().get(0);
    } else if (!spec.choices().isEmpty()) {
      facts += "; one of " + String.join(", ", spec.choices());
    } else if (Number.class.isAssignableFrom(parameter.type())
        && spec.greatest() < Double.MAX_VALUE) {
      facts += "; " + spec.rangeText();
    }
    return "(" + facts + "): " + spec.help();
  }
}
