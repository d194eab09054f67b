package org.hetsim.cli;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.ConsoleAppender;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.DefaultConfiguration;
import org.apache.logging.log4j.core.config.LoggerConfig;
import org.jspecify.annotations.Nullable;

/** The Log4j configuration that the user has named, which gets each of a command's messages. */
final class UserLog {
  private static final String NAME = "org.hetsim.cli";

  private final Logger logger = LogManager.getLogger(NAME);
  private final @Nullable Configuration configuration =
      LogManager.getContext(false) instanceof LoggerContext context
          ? context.getConfiguration()
          : null;

  /** Returns whether Log4j could use the file. If not, it has fallen back on its default. */
  boolean wasRead() {
    return !(configuration instanceof DefaultConfiguration)
        && (configuration == null || !configuration.getAppenders().isEmpty());
  }

  /** Logs a message, and returns whether that has put it on the terminal. */
  boolean log(Level level, String message) {
    if (!wasRead() || !logger.isEnabled(level)) {
      return false;
    }
    logger.log(level, message);
    LoggerConfig route = configuration == null ? null : configuration.getLoggerConfig(NAME);
    for (; route != null; route = route.isAdditive() ? route.getParent() : null) {
      if (route.getAppenders().values().stream().anyMatch(ConsoleAppender.class::isInstance)) {
        return true;
      }
    }
    return false;
  }
}
