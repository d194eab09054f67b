package org.hetsim.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.appender.WriterAppender;
import org.apache.logging.log4j.core.layout.PatternLayout;
import org.hetsim.Fixtures;
import org.hetsim.scenario.Scenario;
import org.junit.jupiter.api.Test;

class WarningsTest {
  /** The variant 'loud' asks for 0 dBm in each of its 10 blocks, which only point 1 forbids. */
  private static final Scenario LIMITED =
      Fixtures.shipped(
          "coexistence",
          "replications=3",
          "duration=10 blocks",
          "small_cells.sbs.sensing={blocks: 0}",
          "sweep={small_cells.sbs.max_power: [10 dBm, -10 dBm]}",
          "variants={soft: {small_cells.sbs.policy: {model: fixed, power: -30 dBm}},"
              + " loud: {small_cells.sbs.policy: {model: fixed, power: 0 dBm}}}");

  @Test
  void aCountNamesItsNodeAndCase() {
    List<String> warnings = Fixtures.run(LIMITED).warnings();
    assertEquals(1, warnings.size(), warnings.toString());
    assertTrue(warnings.get(0).startsWith("In 30 decisions"), warnings.get(0));
    assertTrue(
        warnings
            .get(0)
            .endsWith("'sbs', variant 'loud', point 1 (small_cells.sbs.max_power = -10 dBm)."),
        warnings.get(0));
  }

  @Test
  void poorCoverageNamesItsNodeAndCase() {
    // Believing the macro cell ten times as far as it is moves each estimate far past its interval.
    String warnings =
        Fixtures.run(
                Fixtures.shipped(
                    "sensing",
                    "replications=50",
                    "variants={right: {}, wrong: {small_cells.sbs.assume.macro_distance: 1 km}}"))
            .warnings()
            .toString();
    assertTrue(warnings.contains("as few as 0 %"), warnings);
    assertTrue(warnings.contains("Where: 'sbs', variant 'wrong'."), warnings);
  }

  @Test
  void oneWeakEstimateAmongOverAHundredIsNotWorthAWarning() {
    for (int others : new int[] {50, 120}) {
      Results results =
          Fixtures.run(
              Fixtures.shipped(
                  "sensing",
                  "replications=1",
                  "macro_cells.mbs.channels=" + (others + 1),
                  "macro_users.mu.count=" + others,
                  "macro_users.faint={position: [250 m, 0 m], target_snr: -60 dB}",
                  "small_cells.sbs.estimator=denoised-median"));
      assertEquals(1.0 / (others + 1), Fixtures.mean(results.get("sbs", "weak_estimates")), 1e-9);
      assertEquals(others < 100, results.warnings().toString().contains("too weak"));
    }
  }

  @Test
  void theLibraryLogsItsRunAndItsWarnings() {
    StringWriter log = new StringWriter();
    Appender appender =
        WriterAppender.newBuilder()
            .setName("test")
            .setTarget(log)
            .setLayout(PatternLayout.newBuilder().withPattern("%level %m%n").build())
            .build();
    appender.start();
    Logger logger = (Logger) LogManager.getLogger(Study.class);
    Level before = logger.getLevel();
    logger.addAppender(appender);
    logger.setAdditive(false);
    logger.setLevel(Level.INFO);
    try {
      Fixtures.run(LIMITED);
    } finally {
      logger.removeAppender(appender);
      logger.setLevel(before);
    }
    List<String> lines = log.toString().lines().toList();
    assertTrue(lines.get(0).startsWith("INFO coexistence: 12 replications to run"), lines.get(0));
    assertTrue(lines.get(1).startsWith("WARN coexistence: In 30 decisions"), lines.get(1));
  }
}
