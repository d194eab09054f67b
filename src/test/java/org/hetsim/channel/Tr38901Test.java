package org.hetsim.channel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.TreeMap;
import org.hetsim.channel.internal.LinkLaw;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What TR 38.901 makes depend on heights and on the kind of place. */
class Tr38901Test {
  private static LinkLaw law(String model, double cellMetres, double userMetres) {
    return new LinkLaw(ChannelContractTest.model("path_loss", model), cellMetres, userMetres, 0);
  }

  /** From ns-3's three-gpp-propagation-loss-model-test-suite.cc, to its four decimals but for c. */
  @ParameterizedTest
  @CsvSource({
    "10,true,77.3784", "100,true,87.2965", "1000,true,108.5577", "10000,true,140.3896",
    "10,false,77.3784", "100,false,95.7718", "1000,false,133.5223", "5000,false,160.5169"
  })
  void ruralLossMatchesNs3(double metres, boolean lineOfSight, double expectedDb) {
    LinkLaw law = law("{model: 3gpp-rma, frequency: 5 GHz}", 35, 1.5);
    assertEquals(expectedDb, law.lossDb(metres, lineOfSight), 0.005);
  }

  /** The breakpoint is 2π × 35 × 1.5 × 2 GHz / c = 2201 m. */
  @ParameterizedTest
  @CsvSource({"2190,true,4", "2210,true,6", "2190,false,8", "2210,false,8"})
  void ruralShadowingGrowsAtTheBreakpoint(double metres, boolean lineOfSight, double sigmaDb) {
    LinkLaw law = law("3gpp-rma", 35, 1.5);
    assertEquals(sigmaDb, law.clutter(metres, lineOfSight).sigmaDb());
  }

  /** Worked by hand from table 7.4.2-1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "3gpp-uma; 100; 13; 0.3477",
        "3gpp-uma; 100; 22.5; 0.5543",
        "3gpp-uma; 18.1; 22.5; 1",
        "3gpp-umi; 36; 22.5; 0.6839",
        "{model: 3gpp-uma, condition: nlos}; 100; 22.5; 0",
        "3gpp-rma; 1010; 1.5; 0.3679",
        "{model: 3gpp-inh, office: open}; 5; 1; 1",
        "{model: 3gpp-inh, office: open}; 40.4; 1; 0.6065",
        "{model: 3gpp-inh, office: open}; 260.7; 1; 0.1987"
      })
  void lineOfSight(String model, double metres, double userMetres, double expected) {
    assertEquals(expected, law(model, 25, userMetres).lineOfSightProbability(metres), 1e-4);
  }

  /**
   * At 600 m and 19.5 m, C is 2.5915, so hE is 1 m for 27.84 % of links, and 12, 15 or 18 m for
   * 24.05 % each. At 0.5 GHz their breakpoints are 2962, 650, 300 and 70 m.
   */
  @Test
  void theEnvironmentsHeightMovesTheBreakpoint() {
    LinkLaw law = law("{model: 3gpp-uma, frequency: 0.5 GHz}", 25, 19.5);
    int lots = 10_000;
    Map<Long, Integer> links = new TreeMap<>();
    double sumDb = 0;
    for (int i = 0; i < lots; i++) {
      double db = law.lossDb(600, true, (i + 0.5) / lots);
      links.merge(Math.round(10 * db), 1, Integer::sum);
      sumDb += db;
    }
    assertEquals(Map.of(831L, 5190, 885L, 2405, 999L, 2405), links);
    assertEquals(sumDb / lots, law.lossDb(600, true), 0.005);
  }

  @Test
  void aLowUserHasNoLot() {
    LinkLaw law = law("3gpp-uma", 25, 10.5);
    assertEquals(law.lossDb(450, true), law.lossDb(450, true, 0.999));
  }
}
