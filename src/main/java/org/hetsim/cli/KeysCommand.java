package org.hetsim.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.hetsim.input.BadInputException;
import org.hetsim.scenario.internal.KeyHelp;
import org.hetsim.scenario.internal.tree.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "keys", description = "List the keys of a scenario, with their help.")
final class KeysCommand implements Subcommand {
  private static final Pattern TITLE = Pattern.compile("(?<!`)\\[([^]]+)]");

  @Parameters(arity = "0..1", paramLabel = "KEY", description = "One key, such as bias or sensing.")
  private @Nullable String name;

  @Option(names = "--markdown", description = "Print the manual's reference page.")
  private boolean markdown;

  @Override
  public void run(Terminal terminal) {
    List<String> lines = new ArrayList<>();
    if (markdown) {
      lines.add(
          """
          # Scenario keys

          This page lists each key of a scenario file. [scenarios.md](scenarios.md) explains values, paths and
          limits, and [models.md](models.md) lists the models and their parameters. `N` stands for the number
          of an item in a list, from 0, and `NAME` for a name of your own.

          `./hetsim keys --markdown > docs/reference/keys.md` writes the page from the keys' declarations.
          """);
    }
    Set<String> names = new TreeSet<>();
    for (KeyHelp.Part part : KeyHelp.parts()) {
      part.rows().forEach(row -> names.addAll(List.of(row.path().split("\\.", -1))));
      List<KeyHelp.Row> rows =
          part.rows().stream()
              .filter(row -> name == null || ("." + row.path() + ".").contains("." + name + "."))
              .toList();
      if (!rows.isEmpty() || name == null) {
        lines.addAll(markdown ? page(part, rows) : text(part, rows));
      }
    }
    if (name != null && lines.isEmpty()) {
      throw new BadInputException(
          "keys",
          0,
          "unknown key '" + name + "'",
          Spelling.suggest(name, names) + " 'hetsim models' lists the parameters of models.");
    }
    terminal.print(String.join("\n", lines).strip());
  }

  private static List<String> text(KeyHelp.Part part, List<KeyHelp.Row> rows) {
    List<String> lines = new ArrayList<>();
    lines.add(
        part.title()
            + (part.shared().isEmpty()
                ? ""
                : " (also has the keys of: " + String.join(", ", part.shared()) + ")"));
    for (KeyHelp.Row row : rows) {
      String usual = row.usual().isEmpty() ? "" : "default " + row.usual() + "; ";
      lines.add(
          "  "
              + row.path()
              + " ("
              + usual
              + row.takes().replace("`", "")
              + "): "
              + row.help().replace("`", ""));
    }
    lines.add("");
    return lines;
  }

  private static List<String> page(KeyHelp.Part part, List<KeyHelp.Row> rows) {
    List<String> lines = new ArrayList<>(List.of("## " + part.title() + "\n"));
    if (!part.shared().isEmpty()) {
      lines.add(
          linked("It also has the keys of [" + String.join("] and [", part.shared()) + "].\n"));
    }
    lines.add("| Key | Takes | Default | Meaning |\n| --- | --- | --- | --- |");
    for (KeyHelp.Row row : rows) {
      String usual = row.usual().isEmpty() ? "" : "`" + row.usual() + "` ";
      lines.add(
          "| `"
              + row.path()
              + "` | "
              + linked(row.takes())
              + " | "
              + usual
              + "| "
              + row.help()
              + " |");
    }
    lines.add("");
    return lines;
  }

  private static String linked(String text) {
    return TITLE
        .matcher(text)
        .replaceAll(
            title -> "$0(#" + title.group(1).toLowerCase(Locale.ROOT).replace(' ', '-') + ")");
  }
}
