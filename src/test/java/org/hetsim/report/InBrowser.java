package org.hetsim.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.commons.csv.CSVRecord;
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

  List<String> figures() {
    return Browser.strings(
        browser.run(
            "return [...document.querySelectorAll('figure:not([hidden])')].map(f => f.id)"));
  }

  /**
   * Each figure has a picture as wide as itself with data in colour, and the page fits its window.
   */
  void assertDrawn() {
    for (int width : new int[] {500, 1400}) {
      browser.resize(width);
      Object faulty =
          browser.run(
              """
              const drawn = (figure) => {
                const svg = figure.querySelector('svg');
                const coloured = [...svg.querySelectorAll('path')].filter((path) =>
                  /#(0072b2|d55e00|009e73|cc79a7|e69f00)/.test(path.outerHTML)
                    && path.getBoundingClientRect().bottom > svg.getBoundingClientRect().top + 30);
                return coloured.length > 0 && !/NaN|undefined/.test(svg.outerHTML.replace(/data:[^"]*/, ''))
                  && svg.getBoundingClientRect().width === figure.querySelector('.plot').clientWidth;
              };
              return [...document.querySelectorAll('figure:not([hidden])')].filter((f) => !drawn(f)).map((f) => f.id);
              """);
      assertEquals(List.of(), faulty);
      assertEquals(true, browser.run("return document.documentElement.scrollWidth <= innerWidth"));
    }
  }

  static double number(CSVRecord row, String column) {
    return row.get(column).isEmpty() ? Double.NaN : Double.parseDouble(row.get(column));
  }

  /** Runs a study and opens its report. */
  Results show(Scenario scenario) {
    Results results = Study.of(scenario).run(folder);
    Report.write(folder);
    browser.open(folder);
    return results;
  }
}
