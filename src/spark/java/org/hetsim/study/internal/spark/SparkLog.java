package org.hetsim.study.internal.spark;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.DefaultConfiguration;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilderFactory;

/** The Log4j context that Spark writes to. */
final class SparkLog {
  private static final String OWN = "org.hetsim";

  private SparkLog() {}

  /**
   * Silences Spark, unless the user has configured Log4j. Spark reports even what it recovers from
   * as errors with stack traces. Its setting {@code spark.log.level} turns it on again.
   */
  static void quieten() {
    if (!(LogManager.getContext(false) instanceof LoggerContext context)
        || isTheUsers(context.getConfiguration())) {
      return;
    }
    var builder = ConfigurationBuilderFactory.newConfigurationBuilder();
    builder.add(
        builder
            .newAppender("stderr", "Console")
            .addAttribute("target", "SYSTEM_ERR")
            .add(
                builder
                    .newLayout("PatternLayout")
                    .addAttribute("pattern", "%level{WARN=warning, lowerCase=true}: %m%n")));
    builder.add(builder.newRootLogger(Level.OFF).add(builder.newAppenderRef("stderr")));
    builder.add(builder.newLogger(OWN, Level.WARN));
    context.reconfigure(builder.build(false));
  }

  private static boolean isTheUsers(Configuration configuration) {
    String source = String.valueOf(configuration.getConfigurationSource().getLocation());
    return !(configuration instanceof DefaultConfiguration)
        && !source.contains("org/apache/spark/log4j2-");
  }

  static void warn(String message) {
    LogManager.getLogger(OWN).warn(message);
  }
}
