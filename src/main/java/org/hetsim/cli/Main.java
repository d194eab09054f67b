package org.hetsim.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.hetsim.attribute.internal.PluginFailure;
import org.hetsim.input.BadInputException;
import org.hetsim.study.internal.store.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. Exit status: 0 done, 2 bad input, 1 anything else, 130 interrupted. */
@Command(
    name = "hetsim",
    description = "A discrete-event simulator for underlay heterogeneous networks.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.VersionText.class,
    scope = ScopeType.INHERIT,
    sortOptions = false)
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final int FAILED = 1;

  private static final List<String> COMMANDS =
      List.of(
          "run",
          "check",
          "explain",
          "models",
          "keys",
          "schema",
          "paper",
          "estimate",
          "merge",
          "report");

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] arguments) {
    // No option is a time or of SQL, and picocli is slow to load their converters.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    // Unlike System.out, these are UTF-8 under any locale.
    PrintWriter out =
        new PrintWriter(
            new BufferedWriter(
                new OutputStreamWriter(
                    new java.io.FileOutputStream(java.io.FileDescriptor.out),
                    StandardCharsets.UTF_8)));
    PrintWriter err =
        new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
    System.exit(execute(new Terminal(System.in, out, err), arguments));
  }

  static int execute(Terminal terminal, String... arguments) {
    CommandLine line = new CommandLine(new Main());
    // Describing all commands to picocli would take a good part of a short run.
    boolean known = arguments.length > 0 && COMMANDS.contains(arguments[0]);
    for (String name : known ? List.of(arguments[0]) : COMMANDS) {
      line.addSubcommand(name, command(name));
    }
    line.setOut(terminal.out).setErr(terminal.err).setExpandAtFiles(false);
    line.setExecutionStrategy(parsed -> run(parsed, terminal));
    line.setParameterExceptionHandler(
        (failure, given) -> {
          terminal.err.println("error: " + failure.getMessage());
          if (!known) {
            terminal.err.println("  The commands are " + String.join(", ", COMMANDS) + ".");
          }
          CommandLine.UnmatchedArgumentException.printSuggestions(failure, terminal.err);
          terminal.err.println(
              "  See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
          return BAD_INPUT;
        });
    if (arguments.length == 0) {
      line.usage(terminal.err);
      return BAD_INPUT;
    }
    try {
      int status = line.execute(arguments);
      return terminal.out.checkError() && status == 0 ? FAILED : status;
    } catch (OutOfMemoryError e) {
      terminal.error(
          "Java ran out of memory.\n"
              + "  Give it more, as with JAVA_OPTS=-Xmx8g, or use fewer --threads. Finished work is"
              + " kept.");
      return FAILED;
    }
  }

  private static Subcommand command(String name) {
    return switch (name) {
      case "run" -> new RunCommand();
      case "check" -> new CheckCommand();
      case "explain" -> new ExplainCommand();
      case "models" -> new ModelsCommand();
      case "keys" -> new KeysCommand();
      case "schema" -> new SchemaCommand();
      case "paper" -> new PaperCommand();
      case "estimate" -> new EstimateCommand();
      case "merge" -> new MergeCommand();
      case "report" -> new ReportCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static int run(CommandLine.ParseResult parsed, Terminal terminal) {
    Integer afterHelp = CommandLine.executeHelpRequest(parsed);
    if (afterHelp != null) {
      return afterHelp;
    } else if (!parsed.hasSubcommand()) {
      throw new CommandLine.ParameterException(
          parsed.commandSpec().commandLine(), "Missing required subcommand");
    }
    try {
      ((Subcommand) parsed.subcommand().commandSpec().userObject()).run(terminal);
      return 0;
    } catch (IOException | RuntimeException failure) {
      return explain(failure, terminal);
    }
  }

  private static int explain(Exception failure, Terminal terminal) {
    if (failure instanceof PluginFailure plugin) {
      return explain(plugin.during("this command"), terminal);
    }
    if (failure instanceof BadInputException bad) {
      bad.faults().forEach(fault -> terminal.error(fault.toString()));
      if (terminal.verbose && bad.getCause() != null) {
        bad.getCause().printStackTrace(terminal.err);
      }
      return BAD_INPUT;
    }
    Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    if (cause instanceof IOException) {
      terminal.error("a file could not be read or written: " + cause);
      terminal.err.println(
          "  Check the path, its permissions and the free space. The same command goes on from the"
              + " work that is stored.");
    } else {
      terminal.error("hetsim failed. This is a fault in hetsim, not in your input.");
      failure.printStackTrace(terminal.err);
    }
    return FAILED;
  }

  /** Answers {@code --version}. */
  static final class VersionText implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"hetsim " + Version.text()};
    }
  }
}
