package org.hetsim.scenario;

import static org.hetsim.input.internal.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hetsim.Fixtures;
import org.hetsim.scenario.internal.tree.Spelling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways in which people write YAML, and what they are told when it is wrong. */
class YamlFormsTest {
  private static final String PLAIN =
      "macro_cells: {m: {}}\nmacro_users:\n  u: {position: [100 m, 0 m]}\n";

  private static void assertMeans(String expected, String written) {
    assertEquals(Fixtures.text(expected).toYaml(), Fixtures.text(written).toYaml());
  }

  @Test
  void tabsAreSpacesExceptInIndentation() {
    assertMeans(PLAIN, PLAIN.replace("\n", "\t\n"));
    assertMeans(PLAIN, PLAIN.replace("\n", "\t# note\n\t\n\t# more\n"));
    assertMeans(PLAIN, PLAIN.replace(": ", ":\t").replace(" m", "\tm"));
    assertRefused(3, "tab", () -> Fixtures.text(PLAIN.replace("  u", "\tu")));
  }

  @Test
  void aCharacterOfTwoCodeUnitsMayStandAnywhere() {
    // The parser reads 1024 code units at a time.
    for (int at = 1015; at < 1030; at++) {
      assertMeans(PLAIN, "#" + "x".repeat(at) + Character.toString(0x1f4e1) + "\n" + PLAIN);
    }
  }

  @Test
  void theEarlierOfMergedMapsWinsAndOwnKeysWinOverAll() {
    String users =
        """
        macro_cells: {m: {}}
        macro_users:
          a: &a {position: [100 m, 0 m]}
          b: &b {position: [200 m, 0 m], target_snr: 5 dB, height: 2 m}
        """;
    assertMeans(
        users + "  c: {position: [100 m, 0 m], target_snr: 5 dB, height: 3 m}",
        users + "  c: {height: 3 m, <<: [*a, *b]}");
    assertRefused(5, "merges only maps", () -> Fixtures.text(users + "  c: {<<: [*a, b]}"));
  }

  @Test
  void aStrayBracketIsNamed() {
    assertRefused(
        3, "bracket ']' in column 29", () -> Fixtures.text(PLAIN.replace("]}", "]]} # a\tb")));
    assertRefused(3, "bracket '}'", () -> Fixtures.text(PLAIN.replace("]}", "}")));
  }

  @ParameterizedTest
  @CsvSource({
    "abs,",
    "colour,",
    "x,",
    "raduis,radius",
    "Height,height",
    "power,max_power",
    "biass,bias"
  })
  void aGuessNeedsANameThatIsNear(String typed, String meant) {
    String mend = Spelling.suggest(typed, List.of("radius", "height", "max_power", "bias"));
    assertTrue(mend.startsWith(meant == null ? "Choose from" : "Did you mean '" + meant), mend);
  }
}
