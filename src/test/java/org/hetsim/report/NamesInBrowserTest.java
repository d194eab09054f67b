package org.hetsim.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hetsim.scenario.Scenario;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.xml.sax.InputSource;

class NamesInBrowserTest extends InBrowser {
  @ParameterizedTest
  @ValueSource(strings = {"</script><b>x", "=1+{a|b}{c},\"<!--", "__proto__"})
  void aNameStaysText(String name) throws Exception {
    String quoted = "'" + name + "'";
    show(
        Scenario.parse(
            """
            name: NAME
            replications: 2
            macro_cells: {mbs: {}}
            macro_users:
              NAME: {position: [250 m, 200 m]}
              other: {position: [-250 m, 0 m]}
            small_cells: {sbs: {position: [100 m, 0 m]}}
            script: [{at: 7 s, leave: NAME}]
            variants: {NAME: {}, second: {outage.margin: 2 dB}}
            """
                .replace("NAME", quoted)));
    assertEquals(List.of(name), browser.texts("h1"));
    assertEquals(List.of(name, name), browser.rows("summary").get(1).subList(0, 2));
    assertEquals(List.of("7 s: leave " + name), browser.texts("#script li"));
    for (String id : List.of("map", "users", "cdf-sinr")) {
      assertTrue(
          browser.texts("#" + id + " text").stream().anyMatch(text -> text.startsWith(name)), id);
      var svg =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(browser.save(id, "SVG"))));
      assertTrue(svg.getDocumentElement().getTextContent().contains(name), id);
    }
    String guarded = name.startsWith("=") ? "'" + name : name;
    assertEquals(guarded, browser.csv("timeline").get(0).get("macro_user"));
    assertEquals(guarded, browser.csv("users").get(0).get("view"));

    WebElement marker = browser.driver.findElement(By.cssSelector("#users path[fill='#0072b2']"));
    browser.run("arguments[0].scrollIntoView({block: 'center'})", marker);
    new Actions(browser.driver).moveToElement(marker).perform();
    assertTrue(browser.texts("#users .plot > div:last-child div").contains(name));
    assertEquals(List.of(), browser.texts("b"));
    assertEquals(3, browser.texts("script").size());
  }
}
