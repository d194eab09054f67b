package org.hetsim.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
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
final class ModelsCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "One model, or one kind such as policy.")
  private @Nullable String name;

  @Mixin private PluginFlags plugins;

  @Option(names = "--markdown", description = "Print the manual's reference page.")
  private boolean markdown;

  ModelsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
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
        lines.addAll(markdown ? page(kind, shown) : text(kind, shown));
      }
    }
    if (name != null && !names.contains(name)) {
      throw new BadInputException(
          "models", 0, "unknown model '" + name + "'", Spelling.suggest(name, names));
    }
    terminal.print(String.join("\n", lines).strip());
    return 0;
  }

  private static List<String> text(Kind<?> kind, List<Declaration> models) {
    List<String> lines = new ArrayList<>(List.of(kind.key() + " (default: " + kind.usual() + ")"));
    for (Declaration model : models) {
      lines.add("  " + model.name() + ": " + model.help());
      model
          .parameters()
          .forEach(parameter -> lines.add("      " + parameter.name() + " " + describe(parameter)));
    }
    lines.add("");
    return lines;
  }

  private static List<String> page(Kind<?> kind, List<Declaration> models) {
    List<String> lines =
        new ArrayList<>(
            List.of("## `" + kind.key() + "`\n\nThe default is `" + kind.usual() + "`.\n"));
    for (Declaration model : models) {
      lines.add("- **`" + model.name() + "`**: " + model.help());
      model
          .parameters()
          .forEach(parameter -> lines.add("  - `" + parameter.name() + "` " + describe(parameter)));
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
