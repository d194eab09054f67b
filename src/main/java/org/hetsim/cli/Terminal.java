package org.hetsim.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.WriterAppender;
import org.apache.logging.log4j.core.config.LoggerConfig;
import org.apache.logging.log4j.core.config.NullConfiguration;
import org.apache.logging.log4j.core.layout.PatternLayout;
import org.jspecify.annotations.Nullable;

/** A command's streams: results go to {@link #out}, and messages through Log4j to {@link #err}. */
final class Terminal {
  final InputStream in;
  final PrintWriter out;
  final PrintWriter err;
  boolean quiet;
  boolean verbose;

  private @Nullable Logger logger;

  Terminal(InputStream in, PrintWriter out, PrintWriter err) {
    this.in = in;
    this.out = out;
    this.err = err;
  }

  /** Prints a line of results, ended the same way on every system. */
  void print(String line) {
    out.print(line + "\n");
  }

  /** A warning bears on the numbers, so even {@code --quiet} shows it. */
  void warn(String message) {
    logger().warn(message);
  }

  void info(String message) {
    if (!quiet) {
      logger().info(message);
    }
  }

  void debug(String message) {
    if (verbose) {
      logger().debug(message);
    }
  }

  /** Starting Log4j takes longer than many a run, so it waits for the first message. */
  private synchronized Logger logger() {
    out.flush();
    if (logger == null) {
      logger = Log.to(err);
    }
    return logger;
  }

  /** A logger context of its own, so that nothing is set up for the rest of the JVM. */
  private static final class Log {
    private Log() {}

    static Logger to(PrintWriter err) {
      NullConfiguration configuration = new NullConfiguration();
      PatternLayout layout =
          PatternLayout.newBuilder()
              .withConfiguration(configuration)
              .withPattern("%level{WARN=warning, INFO=note, DEBUG=debug}: %m%n")
              .build();
      WriterAppender appender =
          WriterAppender.newBuilder().setName("stderr").setTarget(err).setLayout(layout).build();
      appender.start();
      LoggerContext context = new LoggerContext("hetsim");
      context.start(configuration);
      // Starting gives the root logger Log4j's default level and console, so this one is apart.
      LoggerConfig own = new LoggerConfig("hetsim", Level.DEBUG, false);
      own.addAppender(appender, Level.DEBUG, null);
      configuration.addLogger("hetsim", own);
      return context.getLogger("hetsim");
    }
  }
}
