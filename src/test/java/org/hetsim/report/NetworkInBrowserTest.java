package org.hetsim.report;

import static org.hetsim.Fixtures.shipped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.hetsim.Fixtures;
import org.hetsim.network.Network;
import org.hetsim.scenario.Scenario;
import org.hetsim.study.Percentile;
import org.hetsim.study.Results;
import org.hetsim.study.internal.store.StoredStudy;
import org.junit.jupiter.api.Test;

/** The report of studies about a network's users. */
class NetworkInBrowserTest extends InBrowser {
  private static final String NETWORK =
      """
      replications: 1
      duration: 10 blocks
      channel:
        noise: {bandwidth: 10 MHz, noise_figure: 9 dB}
        path_loss: 3gpp-macro
        shadowing: none
        small_to_user: {path_loss: 3gpp-pico}
      macro_cells:
        site:
          position: {layout: hexagonal, rings: 1, spacing: 500 m, wrap_around: true}
          height: 32 m
          sectors: 3
          bearing: 20 deg
          antenna: {model: 3gpp-36814, gain: 14 dB, tilt: 15 deg}
          power_control: {model: fixed, power: 46 dBm}
          scheduler: {model: round-robin, every: subblock}
      small_cells:
        pico:
          count: 14
          position: {over: site, beyond: 75 m}
          antenna: {model: isotropic, gain: 5 dB}
          max_power: 30 dBm
          wall_loss: 3 dB
          bias: 9 dB
          sensing: {blocks: 0}
          policy: {model: fixed, power: 30 dBm}
      users:
        ue:
          count: 150
          position: {over: site, beyond: 35 m}
          indoor: {model: wall, loss: 30 dB}
      """;

  /**
   * Reading a table across a kink is off by at most a quarter of a step times the change of slope.
   * This pattern meets its floors at 1.0 dB per degree of azimuth (5° steps) and 3.1 dB per degree
   * of elevation (1° steps), which gives 1.25 + 0.8 dB for each of signal and interference. Away
   * from the kinks, curvature and rounding to 0.1 dB give less than 0.1 dB for each.
   */
  private static final double AT_KINKS_DB = 4.1;

  private static final double SMOOTH_DB = 0.2;

  @Test
  void theMapGivesEachUserTheCellAndSinrThatTheSimulatorDoes() {
    Scenario scenario = Fixtures.text(NETWORK);
    show(scenario);
    Network network = Fixtures.play(scenario, unused -> {});
    List<CSVRecord> users =
        browser.csv("map").stream().filter(row -> row.get("name").startsWith("ue-")).toList();
    assertEquals(150, users.size());
    int ties = 0;
    double errorsDb = 0;
    for (CSVRecord user : users) {
      boolean onSmallCell = network.metric(user.get("name"), "on_small_cell").orElseThrow() == 1;
      assertEquals(onSmallCell, user.get("served_by").startsWith("pico-"));
      assertEquals(onSmallCell ? "small-cell user" : "macro user", user.get("kind"));
      if (user.get("served_by").equals(user.get("best_server"))) {
        double sinrDb = network.metric(user.get("name"), "geometry_sinr").orElseThrow();
        assertEquals(sinrDb, number(user, "geometry_sinr_db"), AT_KINKS_DB);
        errorsDb += Math.abs(sinrDb - number(user, "geometry_sinr_db"));
      } else {
        ties++;
      }
    }
    assertTrue(errorsDb / users.size() < SMOOTH_DB, "mean error: " + errorsDb / users.size());
    // Only a user whose two best cells lie within the tables' error of each other can differ.
    assertTrue(ties <= 4, "users with another best server: " + ties);
  }

  @Test
  void theMapShowsSectorsLinksAndEachShadingWithinTheHexagon() {
    show(Fixtures.text(NETWORK));
    assertEquals(
        List.of("Best server", "Geometry SINR", "none"),
        browser.texts("#scene-controls label:nth-child(5) option"));
    assertFalse(figures().contains("timeline"));
    assertEquals(21, browser.texts("#map [stroke-width='2.5'][stroke='#1d2530']").size());
    assertEquals(150, browser.texts("#map [stroke-width='0.7']").size());
    assertTrue(browser.texts("#coverage-note").get(0).contains("behind a wall of 30 dB"));
    // The first sector of the middle site faces 20 degrees, and the corner is outside the hexagon.
    assertEquals(List.of("226,238,248,255", "0,0,0,0"), shades(314, 295, 10, 10));
    browser.choose("scene-controls", "Shading", "Geometry SINR");
    assertTrue(browser.texts("#map text").contains("Geometry SINR (dB), without shadowing"));
    assertFalse(shades(314, 295).contains("226,238,248,255"));
    browser.run("document.querySelector('#scene-controls [type=checkbox]').click()");
    assertEquals(List.of(), browser.texts("#map [stroke-width='0.7']"));
    assertDrawn();
  }

  /** Returns the shading's colours at pixels, given as x and y in turn. */
  private List<String> shades(Object... pixels) {
    return Browser.strings(
        browser.driver.executeAsyncScript(
            """
            const pixels = [...arguments];
            const done = pixels.pop();
            const picture = new Image();
            picture.onload = () => {
              const pen = new OffscreenCanvas(600, 600).getContext('2d', {willReadFrequently: true});
              pen.drawImage(picture, 0, 0);
              done(pixels.flatMap((x, i) => (i % 2 ? [] : pen.getImageData(x, pixels[i + 1], 1, 1).data.join())));
            };
            picture.src = document.querySelector('#map image').getAttribute('href');
            """,
            pixels));
  }

  @Test
  void itOpensWithBitRatesAndDrawsTheStoredPercentiles() {
    show(Fixtures.text(NETWORK, "replications=3"));
    assertEquals(
        List.of("bitrate.p5", "bitrate.p50", "bitrate", "on_small_cell"),
        browser.texts(".card .metric"));
    assertEquals(
        List.of("map", "users-bitrate", "users-sinr", "users-geometry_sinr", "users-coupling_loss"),
        figures());
    for (String metric : List.of("bitrate", "sinr", "coupling_loss")) {
      List<Percentile> stored =
          StoredStudy.open(folder).percentiles().stream()
              .filter(row -> row.metric().equals(metric))
              .toList();
      List<CSVRecord> points = browser.csv("users-" + metric);
      assertEquals(19, points.size());
      for (int i = 0; i < points.size(); i++) {
        CSVRecord point = points.get(i);
        assertEquals(stored.get(i).value().orElseThrow(), Double.parseDouble(point.get(2)), 1e-6);
        assertEquals(stored.get(i).percentile(), Integer.parseInt(point.get(3)));
      }
    }
  }

  @Test
  void fileTimeIsDrawnAgainstTheLoadAndNoChartIsFlat() {
    Results results =
        show(
            Fixtures.text(
                NETWORK,
                "replications=2",
                "duration=25 blocks",
                "users.ue.count=40",
                "users.ue.indoor=none",
                "users.ue.traffic={model: ftp, size: 20 kB, rate: 1 /s}",
                "sweep={users.ue.traffic.rate: [2 /s, 8 /s], handover.hysteresis: [1 dB, 2 dB, 3"
                    + " dB]}"));
    CSVRecord busy = browser.csv("curve-file_time").get(1);
    assertEquals(8, number(busy, "ue.traffic.rate (/s)"));
    assertEquals(
        Fixtures.mean(results.get("base", 3, "ue", "file_time")),
        number(busy, "File time (s)"),
        1e-9);
    assertTrue(figures().containsAll(List.of("trade-off", "users-file_bitrate")));
    assertFalse(figures().contains("curve-on_small_cell"));
    assertFalse(figures().contains("curve-power"));
  }

  @Test
  void aFixedPowerNetworkShowsNoImpossibleValue() {
    show(
        shipped(
            "dense",
            "replications=2",
            "duration=10 blocks",
            "macro_cells.site.position.rings=1",
            "macro_users.phone.count=70",
            "small_cells.pico.count=28",
            "small_users.guest.count=56",
            "variants={loud: {}, quiet: {small_cells.pico.policy.power: 20 dBm}}"));
    assertEquals(
        100,
        browser.csv("cdf-outage").stream()
            .mapToDouble(row -> Double.parseDouble(row.get(2)))
            .max()
            .orElseThrow());
    assertFalse(browser.texts("#cdf-outage text").contains("120"));
    for (CSVRecord row : browser.csv("cdf-power")) {
      assertEquals(
          row.get("series").equals("loud") ? 30 : 20, Double.parseDouble(row.get(2)), 1e-6);
    }
    assertFalse(browser.texts("#scene-controls option").contains("Outage from small cells"));
  }

  @Test
  void theTimeLineHasTheCrossGainBesideTheTruth() {
    show(
        shipped(
            "coexistence",
            "replications=1",
            "uplink={power_control: {model: fractional, p0: -90 dBm, alpha: 0.8}, max_power: 23"
                + " dBm}",
            "macro_users.mu.position=[250 m, 0 m]",
            "small_cells.sbs.estimator=pilot",
            "small_cells.sbs.policy=cross-link"));
    assertTrue(browser.texts("#timeline text").contains("Cross gain (dB)"));
    List<CSVRecord> frames = browser.csv("timeline");
    assertEquals("", frames.get(100).get("cross_gain_db"));
    CSVRecord later = frames.get(300);
    double trueDb = -(128 + 37.6 * Math.log10(0.15));
    assertEquals(trueDb, number(later, "true_cross_gain_db"), 0.0051);
    // Twice the 95 % interval's reach is about four standard errors.
    double widthDb = number(later, "cross_gain_high_db") - number(later, "cross_gain_low_db");
    assertEquals(trueDb, number(later, "cross_gain_db"), widthDb);
  }
}
