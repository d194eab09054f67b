package org.hetsim.cli;

import java.nio.file.Path;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.hetsim.study.internal.run.Progress;
import org.jspecify.annotations.Nullable;

/** Says what a run reuses, draws a bar on a terminal, and says what is kept after Ctrl-C. */
final class ProgressView implements Progress {
  private final Terminal terminal;
  private final String name;
  private final Thread farewell;
  private @Nullable ProgressBar bar;
  private long reported;

  ProgressView(Terminal terminal, String name, Path folder) {
    this.terminal = terminal;
    this.name = name;
    farewell =
        new Thread(
            () ->
                terminal.err.println(
                    "\nInterrupted. Finished work is kept in "
                        + folder
                        + "; the same command, without --force, goes on from there."));
  }

  @Override
  public void started(long reused, long toRun) {
    if (reused > reported) {
      terminal.info(name + ": reused " + reused + " stored replications; " + toRun + " to run.");
      reported = reused;
    }
    terminal.debug(name + ": running " + toRun + " replications.");
    Runtime.getRuntime().addShutdownHook(farewell);
    if (toRun > 0 && !terminal.quiet && onTerminal()) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(name)
              .setInitialMax(toRun)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .setConsumer(new ConsoleProgressBarConsumer(System.err, 80))
              .clearDisplayOnFinish()
              .build();
    }
  }

  /** From Java 22 on there is a console even without a terminal, and it has to be asked. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean onTerminal() {
    java.io.Console console = System.console();
    try {
      return console != null
          && (Runtime.version().feature() < 22
              || (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  @Override
  public void advanced(int replications) {
    if (bar != null) {
      bar.stepBy(replications);
    }
  }

  @Override
  public void ended() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
    try {
      Runtime.getRuntime().removeShutdownHook(farewell);
    } catch (IllegalStateException alreadyExiting) {
      // The hook is running, which is what it is for.
    }
  }
}
