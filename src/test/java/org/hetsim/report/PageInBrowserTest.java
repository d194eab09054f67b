package org.hetsim.report;

import static org.hetsim.Fixtures.shipped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVRecord;
import org.hetsim.Fixtures;
import org.hetsim.network.Network;
import org.hetsim.scenario.Scenario;
import org.hetsim.study.Result;
import org.hetsim.study.Results;
import org.hetsim.study.internal.store.StoredStudy;
import org.junit.jupiter.api.Test;

class PageInBrowserTest extends InBrowser {
  private static final List<String> DISTRIBUTIONS =
      List.of(
          "users-outage_caused",
          "users-throughput",
          "cdf-estimation_error",
          "cdf-sinr",
          "cdf-power",
          "cdf-measured_snr");

  private static double scale(Result row) {
    return row.unit().equals("fraction") ? 100 : 1;
  }

  /** Asserts that a text is the value, rounded to the two or more decimals that it has. */
  private static void assertShows(Result row, OptionalDouble value, String text) {
    int decimals = new BigDecimal(text).scale();
    assertTrue(decimals >= 2, text);
    assertEquals(
        scale(row) * value.orElseThrow(),
        Double.parseDouble(text),
        0.5000001 * Math.pow(10, -decimals),
        row.toString());
  }

  /** Asserts that a text is "mean low to high". */
  private static void assertShows(Result row, String text) {
    String[] words = text.split(" ", -1);
    assertEquals(4, words.length, text);
    assertShows(row, row.mean(), words[0]);
    assertShows(row, row.ciLow(), words[1]);
    assertShows(row, row.ciHigh(), words[3]);
  }

  /** Checks a table that has a row for each stored row with a value, after its case's columns. */
  private void assertTable(String id, List<Result> stored, int caseColumns) {
    List<Result> rows =
        stored.stream()
            .filter(row -> row.mean().isPresent() && !row.metric().contains(".p"))
            .toList();
    List<List<String>> shown = browser.rows(id);
    assertEquals(rows.size(), shown.size());
    for (int i = 0; i < rows.size(); i++) {
      List<String> cells = shown.get(i).subList(caseColumns, caseColumns + 4);
      assertEquals(List.of(rows.get(i).node(), rows.get(i).metric()), cells.subList(0, 2));
      assertShows(rows.get(i), cells.get(2) + " " + cells.get(3));
    }
  }

  private Result statistic(String node, String metric) {
    return StoredStudy.open(folder).statistics(all -> true).stream()
        .filter(row -> row.node().equals(node) && row.metric().equals(metric))
        .findFirst()
        .orElseThrow();
  }

  private void assertCards() {
    List<String> metrics = browser.texts(".card .metric");
    assertEquals(
        List.of("estimation_error", "outage_caused", "outage_caused.p95", "throughput"), metrics);
    for (int i = 0; i < metrics.size(); i++) {
      assertShows(
          statistic(browser.texts(".card .node").get(i), metrics.get(i)),
          browser.texts(".card .value").get(i)
              + " "
              + browser.texts(".card .interval span").get(i));
    }
  }

  @Test
  void coexistenceShowsItsAnswerMapAndDistributions() {
    Results results = show(shipped("coexistence", "replications=20"));
    List<String> expected = new ArrayList<>(List.of("map", "timeline"));
    expected.addAll(DISTRIBUTIONS);
    assertEquals(expected, figures());
    assertDrawn();
    assertCards();
    assertTable("summary", results.summary(), 0);
    assertTrue(browser.texts("#cdf-sinr text").contains("threshold 7 dB"));
    assertTrue(browser.texts("#cdf-measured_snr text").contains("the paper's CDF"));
  }

  @Test
  void policiesShowsEachCaseAsTheTablesHaveIt() {
    Results results = show(shipped("policies", "replications=4"));
    assertTrue(figures().containsAll(DISTRIBUTIONS));
    assertTrue(figures().containsAll(List.of("trade-off", "map", "timeline")));
    assertDrawn();
    assertTable("summary", results.summary(), 2);
    assertTable("comparison", results.comparison(), 2);
    assertEquals(25, browser.rows("cases").size());
    for (List<String> cells : browser.rows("cases")) {
      int point = (Integer.parseInt(cells.get(0)) - 50) / 100;
      assertShows(results.get(cells.get(1), point, "mu", "outage_caused"), cells.get(4));
      assertShows(results.get(cells.get(1), point, "su", "throughput"), cells.get(6));
    }
    assertCurves("curve-outage_caused", results.summary());
    assertCurves("curve-throughput", results.summary());
    assertCurves("difference-throughput", results.comparison());
    browser.choose("trade-off", "Show", "distance = 250 m");
    for (CSVRecord row : browser.csv("trade-off")) {
      if (row.get("view").endsWith("= 250 m")) {
        assertPoint(results.get(row.get("series"), 2, "su", "throughput"), row, 2, 6);
        assertPoint(results.get(row.get("series"), 2, "mu", "outage_caused"), row, 3, 4);
      }
    }
    browser.choose("scene-controls", "Case", "blind, distance = 450 m");
    assertEquals("450", browser.csv("timeline").get(0).get("distance_m"));
  }

  private void assertCurves(String id, List<Result> table) {
    String node = id.endsWith("throughput") ? "su" : "mu";
    List<Result> rows =
        table.stream()
            .filter(row -> id.endsWith("-" + row.metric()) && row.node().equals(node))
            .toList();
    List<CSVRecord> points = browser.csv(id);
    assertEquals(rows.size(), points.size());
    for (int i = 0; i < rows.size(); i++) {
      assertEquals(rows.get(i).variant(), points.get(i).get("series"));
      assertEquals(50 + 100 * rows.get(i).point(), Integer.parseInt(points.get(i).get(2)));
      assertPoint(rows.get(i), points.get(i), 3, 4);
    }
  }

  private static void assertPoint(Result row, CSVRecord point, int mean, int low) {
    Map.of(mean, row.mean(), low, row.ciLow(), low + 1, row.ciHigh())
        .forEach(
            (column, value) ->
                assertEquals(
                    scale(row) * value.orElseThrow(), Double.parseDouble(point.get(column)), 1e-7));
  }

  @Test
  void streetFollowsTheWalkerThroughTime() {
    Scenario street =
        shipped(
            "street",
            "replications=2",
            "small_cells.cafe.policy=outage-target",
            "small_cells.cafe.estimator=denoised-median",
            "small_cells.cafe.receiver=energy",
            "uplink=null");
    Results results = show(street);
    assertTrue(figures().containsAll(List.of("map", "timeline", "users")));
    assertDrawn();
    assertCards();
    assertTable("summary", results.summary(), 0);
    assertEquals("walker", browser.texts(".card .node").get(1));
    assertEquals("10 s: move walker", browser.texts("#script li").get(0));
    assertTrue(
        browser.texts("#cdf-sinr text").containsAll(List.of("threshold 7 dB", "threshold 12 dB")));
    assertFalse(browser.texts("#cdf-measured_snr text").contains("the paper's CDF"));

    browser.choose("scene-controls", "Macro user", "walker");
    browser.slideTo(150);
    CSVRecord walker =
        browser.csv("map").stream()
            .filter(row -> row.get("name").equals("walker"))
            .findFirst()
            .orElseThrow();
    double seconds = Double.parseDouble(walker.get("time_s"));
    assertEquals(number(browser.csv("timeline").get(150), "time_s"), seconds);
    assertTrue(seconds > 10, "the walk has begun");
    assertEquals(320 - 2 * (seconds - 10), Double.parseDouble(walker.get("x_m")), 0.006);
    assertTimeline(street);
  }

  /** The time line has the powers and estimates that the network's listeners hear. */
  private void assertTimeline(Scenario street) {
    List<Network.PowerDecision> powers = new ArrayList<>();
    List<Network.Estimated> estimates = new ArrayList<>();
    Fixtures.play(
        street,
        network -> {
          network.powerDecisions().listen(powers::add);
          network.estimates().listen(estimates::add);
        });
    powers.removeIf(power -> !"walker".equals(power.macroUser()));
    estimates.removeIf(estimate -> !estimate.macroUser().equals("walker"));
    int shown = 0;
    for (CSVRecord row : browser.csv("timeline")) {
      long micros = Math.round(1e6 * Double.parseDouble(row.get("time_s")));
      double dbm =
          powers.stream()
              .filter(power -> power.micros() == micros)
              .mapToDouble(Network.PowerDecision::appliedDbm)
              .findFirst()
              .orElse(Double.NaN);
      double metres =
          estimates.stream()
              .filter(made -> made.micros() <= micros)
              .mapToDouble(made -> made.estimate().distanceMetres())
              .reduce(Double.NaN, (earlier, later) -> later);
      assertEquals(dbm, number(row, "power_dbm"), 0.0051);
      assertEquals(metres, number(row, "estimate_m"), 0.0051);
      shown += Double.isNaN(dbm) ? 0 : 1;
    }
    assertTrue(shown > 40, "the walker has a third of the transmit phase's 200 frames: " + shown);
  }

  @Test
  void thePaperHasItsFiguresWithTableOneMarked() throws IOException {
    ReportTest.runPaper(folder);
    browser.open(folder);
    assertEquals(7, figures().size());
    assertDrawn();
    assertEquals(
        List.of("0 16", "5 8", "10 5", "15 4.5", "20 4"),
        browser.csv("table-one-chart").stream()
            .filter(row -> row.get("series").equals("the paper's Table I"))
            .map(row -> row.get(2) + " " + row.get(3))
            .toList());
    assertShows(
        Results.open(folder.resolve("table")).get("likelihood", 4, "sbs", "estimation_error"),
        browser.rows("table-one").get(4).get(4));
    assertShows(
        Results.open(folder.resolve("samples")).get("base", 10, "sbs", "estimation_error"),
        browser.rows("paper-samples-estimation_error-table").get(3).get(2));
    assertEquals(List.of("12", "98.44", "22.56"), browser.rows("coverage").get(2).subList(0, 3));
  }

  @Test
  void anAxisReachesANegativeShare() {
    // A small cell that overrates the user's target takes the user for nearer than it is.
    Results results =
        show(
            shipped(
                "sensing",
                "replications=3",
                "sweep={small_cells.sbs.assume.target_snr: [20 dB, 30 dB]}",
                "goal={maximise: sbs.estimation_bias, at_most: {sbs.estimation_error: 100 %}}"));
    assertTrue(Fixtures.mean(results.get("base", 1, "sbs", "estimation_bias")) < -0.6);
    assertTrue(browser.texts("#trade-off text").contains("-60"));
  }
}
