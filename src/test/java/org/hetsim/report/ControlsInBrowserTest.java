package org.hetsim.report;

import static org.hetsim.Fixtures.shipped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.hetsim.Fixtures;
import org.hetsim.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** What the page does when the reader uses its controls. */
class ControlsInBrowserTest extends InBrowser {
  /** Gives a picture as text, without the numbers that ECharts gives each drawing. */
  private static final String PICTURE =
      """
      const picture = (plot) => plot.querySelector('svg').innerHTML.replace(/zr\\d+-\\w+/g, '');
      """;

  /** Uses each control in turn, and after each use draws the charts that it rules anew. */
  private static final String USE_EACH_CONTROL =
      PICTURE
          + """
          const stale = [];
          let uses = 0;
          const compare = (control, what) => {
            uses++;
            const scope = control.closest('figure') ?? control.closest('section');
            for (const plot of scope.querySelectorAll(':not([hidden]) > .plot')) {
              const shown = echarts.getInstanceByDom(plot);
              const blank = document.createElement('div');
              const fresh = echarts.init(blank, null, {renderer: 'svg', width: shown.getWidth(), height: shown.getHeight()});
              fresh.setOption(shown.getOption());
              fresh.getZr().flush();
              if (picture(blank) !== picture(plot)) stale.push(`${plot.parentElement.id} after ${what}`);
              fresh.dispose();
            }
          };
          const set = (control, value, type) => {
            control.value = value;
            control.dispatchEvent(new Event(type));
            compare(control, `${control.parentElement.firstChild.textContent} ${value}`);
          };
          for (const list of document.querySelectorAll('label:not([hidden]) > select')) {
            [...list.options].map((option) => option.value).reverse().forEach((value) => set(list, value, 'change'));
          }
          for (const slider of document.querySelectorAll('.time:not([hidden]) input')) {
            [slider.max, 0].forEach((frame) => set(slider, frame, 'input'));
          }
          ['walker', ''].forEach((name) => set(document.querySelector('[type=search]'), name, 'change'));
          for (const control of document.querySelectorAll('[type=checkbox], #map button:not([title^=Save])')) {
            control.click();
            compare(control, control.title || control.type);
          }
          return uses < arguments[0] ? [`only ${uses} uses`] : stale;
          """;

  private static final String STREET =
      """
      name: street
      replications: 3
      duration: 60 blocks
      macro_cells: {mbs: {channels: 2}}
      macro_users:
        walker: {position: [320 m, 40 m]}
        far: {count: 2, position: [[-300 m, 0 m], [0 m, 400 m]]}
        crowd: {count: 2, position: {around: mbs, within: 500 m, beyond: 100 m}}
      small_cells:
        cafe: {position: [200 m, 0 m], sensing: {blocks: 20, transmit_blocks: 20}}
        shop: {position: [-200 m, 0 m], sensing: {blocks: 20}}
      small_users: {guest: {position: {around: cafe, distance: 35 m}}}
      script:
        - {at: 0.1 s, move: walker, to: [120 m, 40 m], speed: 50 m/s}
        - {at: 0.3 s, set: {macro_users.far.target_snr: 15 dB}}
        - {at: 0.5 s, set: {small_cells.shop.max_power: 10 dBm}}
        - {at: 1 s, leave: far-2}
      variants:
        sensing: {}
        fixed: {small_cells.cafe.policy: {model: fixed, power: -10 dBm}}
      """;

  private void assertEachChartIsAsIfDrawnAfresh(int leastUses) {
    assertEquals(List.of(), Browser.strings(browser.run(USE_EACH_CONTROL, leastUses)));
  }

  @Test
  void noChangeOfAnUnderlaysControlsLeavesAnythingBehind() {
    show(Fixtures.text(STREET));
    assertEachChartIsAsIfDrawnAfresh(20);
  }

  @Test
  void noChangeOfAHetNetsControlsLeavesAnythingBehind() {
    show(
        shipped(
            "hetnet",
            "replications=2",
            "duration=10 blocks",
            "macro_cells.site.position={layout: hexagonal, rings: 0, spacing: 500 m}",
            "small_cells.pico.count=4",
            "users.ue.count=30"));
    assertTrue(browser.texts("#goal p").get(1).startsWith("Highest edge"));
    assertTrue(figures().contains("difference-bitrate-p5"));
    assertEachChartIsAsIfDrawnAfresh(15);
    browser.choose("trade-off", "Show", "bias = 6 dB");
    assertFalse(browser.texts("#trade-off text").contains("12 dB"));
  }

  private Object pictures() {
    return browser.run(
        PICTURE + "return [...document.querySelectorAll('#first .plot')].map(picture)");
  }

  private WebElement control(String selector) {
    WebElement control = browser.driver.findElement(By.cssSelector(selector));
    browser.run("arguments[0].scrollIntoView({block: 'center'})", control);
    return control;
  }

  @Test
  void aChangeOfCaseKeepsTheSelectionWhateverTheOrder() {
    show(Fixtures.text(STREET));
    Runnable select =
        () -> {
          browser.choose("scene-controls", "Small cell", "shop");
          control("[type=search]").sendKeys("FAR-1", Keys.ENTER);
          browser.slideTo(45);
          control("#map [title='Zoom in']").click();
        };
    select.run();
    Object before = pictures();
    browser.choose("scene-controls", "Case", "fixed");
    Object after = pictures();
    assertNotEquals(before, after);
    CSVRecord row = browser.csv("timeline").get(0);
    assertEquals(
        List.of("shop", "far-1", "fixed"),
        List.of(row.get("small_cell"), row.get("macro_user"), row.get("case")));
    assertTrue(browser.texts("#map-state").get(0).startsWith("far-1 is at x = -300"));

    browser.open(folder);
    browser.choose("scene-controls", "Case", "fixed");
    select.run();
    assertTrue(after.equals(pictures()));
  }

  /** Returns the left edge and the width of the part of the plane that the map shows. */
  private double[] view() {
    double[] xs =
        browser.csv("map").stream()
            .filter(row -> row.get("kind").equals("place"))
            .mapToDouble(row -> number(row, "x_m"))
            .toArray();
    return new double[] {xs[0], xs[xs.length - 1] - xs[0]};
  }

  @Test
  void theMapZoomsMovesAndSaysWhenANameIsUnknown() {
    show(Fixtures.text(STREET, "variants={}"));
    double[] whole = view();
    control("#map [title='Zoom in']").click();
    double[] near = view();
    assertEquals(whole[1] / 2, near[1], 1e-6);
    new Actions(browser.driver).dragAndDropBy(control("#map .plot"), -100, 0).perform();
    double pixels =
        ((Number)
                browser.run(
                    "return echarts.getInstanceByDom(document.querySelector('#map .plot'))"
                        + ".getOption().grid[0].width"))
            .doubleValue();
    assertEquals(near[0] + 100 * near[1] / pixels, view()[0], 1e-3);
    control("#map [title^='Show the whole']").click();
    assertEquals(whole[1], view()[1]);
    control("[type=search]").sendKeys("nobody", Keys.ENTER);
    assertTrue(browser.texts("#map-state").get(0).contains("has no “nobody”"));
  }

  @Test
  void theTimeLineHasTheEventsOfItsUserAndOfCells() {
    show(Fixtures.text(STREET, "variants={}"));
    String ofCell = "0.5 s: set small_cells.shop.max_power to 10 dBm";
    browser.choose("scene-controls", "Macro user", "walker");
    assertEquals(List.of("0.1 s: move walker", ofCell), browser.texts("#script li"));
    browser.choose("scene-controls", "Macro user", "far-2");
    assertEquals(
        List.of("0.3 s: set macro_users.far.target_snr to 15 dB", ofCell, "1 s: leave far-2"),
        browser.texts("#script li"));
  }

  @Test
  void aWeakEstimateStaysOnItsAxis() {
    // The signal lies far below the noise, so the estimate is several times the distance.
    show(
        shipped(
            "coexistence",
            "replications=1",
            "macro_users.mu.position.distance=100 m",
            "small_cells.sbs.position=[450 m, 0 m]"));
    CSVRecord last = browser.csv("timeline").get(399);
    assertEquals("1", last.get("too_weak"));
    assertTrue(number(last, "estimate_m") > 150);
    Object top =
        browser.run(
            "return echarts.getInstanceByDom(document.querySelector('#timeline .plot')).getOption()"
                + ".yAxis.find((axis) => axis.name === 'Distance (m)').max");
    assertTrue(((Number) top).doubleValue() >= number(last, "estimate_m"), top.toString());
  }

  @Test
  void onlyUsersWithFixedPlacesAreNamedAndGroupsShowTheirPercentile() {
    show(Fixtures.text(STREET, "variants={}"));
    List<CSVRecord> rows = browser.csv("users");
    for (String series : List.of("mean", "95th percentile")) {
      assertEquals(
          series.equals("mean")
              ? List.of("crowd (group)", "far (group)", "far-1", "far-2", "walker")
              : List.of("crowd (group)", "far (group)", "walker"),
          rows.stream()
              .filter(row -> row.get("series").equals(series))
              .map(row -> row.get(2))
              .sorted()
              .toList());
    }
  }

  @Test
  void savedFilesNameTheirStudyCaseAndMetric() {
    show(Fixtures.text(STREET));
    browser.choose("scene-controls", "Case", "fixed");
    assertTrue(browser.save("map", "SVG").contains(">fixed · first replication, at "));
    assertEquals("street-map-fixed.svg", browser.savedName);
    String svg = browser.save("curve-throughput", "SVG");
    assertTrue(svg.contains(">street: Throughput<") && svg.contains(">guest.throughput<"), svg);
    CSVRecord row = browser.csv("difference-throughput").get(0);
    assertEquals("guest.throughput minus that of sensing", row.get("metric"));
    assertEquals("street", row.get("study"));
  }

  @Test
  void aVariantHasOneColourInAllCharts() {
    show(Fixtures.text(STREET));
    Object colours =
        browser.run(
            """
            const charts = JSON.parse(document.getElementById('data').textContent).charts;
            return [...new Set(charts.flatMap((chart) => {
              const drawn = echarts.getInstanceByDom(document.querySelector(`#${chart.id} .plot`)).getOption().series;
              return chart.views[0].series.map((series, i) => `${series.name.split(',')[0]} ${drawn[i].itemStyle.color}`);
            }))].filter((pair) => /^(sensing|fixed) /.test(pair)).sort();
            """);
    assertTrue(browser.texts("#cdf-sinr text").contains("fixed, walker"));
    assertEquals(List.of("fixed #d55e00", "sensing #0072b2"), colours);
  }

  @Test
  void theCommandStartsFromTheFolderAndCanBeCopied() {
    show(Scenario.parse(STREET));
    String command = browser.texts(".command pre").get(0);
    assertEquals("cd '" + folder + "/' && " + Launcher.locate("hetsim run scenario.yaml"), command);
    browser.run("navigator.clipboard.writeText = async (text) => window.copied = text");
    control(".command button").click();
    assertEquals(command, browser.run("return window.copied"));
    assertEquals(List.of("Copied"), browser.texts(".command button"));
  }

  @Test
  void onPaperEachChartAndTableFitsTheSheet() {
    show(Fixtures.text(STREET));
    assertEquals(List.of(), browser.beyondTheSheet());
  }
}
