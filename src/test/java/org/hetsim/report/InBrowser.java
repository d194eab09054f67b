package org.hetsim.report;

import java.nio.file.Path;
import java.util.Objects;
import org.hetsim.scenario.Scenario;
import org.hetsim.study.Results;
import org.hetsim.study.Study;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Tests that open a report. Each also checks for console messages and network requests. */
abstract class InBrowser {
  private static @Nullable Browser shared;

  final Browser browser = Objects.requireNonNull(shared);

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    shared = Browser.start();
  }

  @AfterAll
  static void quit() {
    if (shared != null) {
      shared.close();
      shared = null;
    }
  }

  @AfterEach
  void thePageWasQuiet() {
    browser.assertQuiet();
  }

  /** Runs a study and opens its report. */
  Results show(Scenario scenario) {
    Results results = Study.of(scenario).run(folder);
    Report.write(folder);
    browser.open(folder);
    return results;
  }
}
