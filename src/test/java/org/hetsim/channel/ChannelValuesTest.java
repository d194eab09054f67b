package org.hetsim.channel;

import static org.hetsim.Fixtures.ERRORS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.apache.commons.math3.special.BesselJ;
import org.hetsim.Fixtures;
import org.hetsim.channel.internal.LinkLaw;
import org.hetsim.channel.internal.LinkModel;
import org.hetsim.random.RandomStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelValuesTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/path-loss.csv", delimiter = ';')
  void pathLossMatchesThePublishedValues(
      String model, double metres, double cellHeight, double userHeight, double expectedDb) {
    LinkLaw law =
        new LinkLaw(ChannelContractTest.model("path_loss", model), cellHeight, userHeight, 0);
    assertEquals(expectedDb, law.meanLossDb(metres), 0.05);
  }

  /** Worked by hand from the formulas of TR 38.901, table 7.4.2-1. */
  @ParameterizedTest
  @CsvSource({
    "3gpp-uma,18,1",
    "3gpp-uma,63,0.548485",
    "3gpp-umi,36,0.683940",
    "3gpp-inh,1.2,1",
    "3gpp-inh,5.9,0.367879",
    "3gpp-inh,39.1,0.117721"
  })
  void lineOfSightProbabilities(String model, double metres, double expected) {
    assertEquals(
        expected,
        ChannelContractTest.model("path_loss", model).pathLoss().lineOfSightProbability(metres),
        1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "paper,false,8",
    "3gpp-pico,false,10",
    "3gpp-uma,true,4",
    "3gpp-uma,false,6",
    "3gpp-umi,false,7.82",
    "3gpp-inh,true,3"
  })
  void sigmaFollowsThePathLossUnlessGiven(String model, boolean lineOfSight, double expectedDb) {
    LinkModel link =
        Fixtures.network("channel.path_loss=" + model, "channel.shadowing=per-block")
            .channel()
            .general();
    assertEquals(expectedDb, new LinkLaw(link, 25, 1.5, 0).sigmaDb(100, lineOfSight));
  }

  /** The product of two standard normals with correlation ρ has the variance 1 + ρ². */
  @ParameterizedTest
  @CsvSource({"0,5", "10,20", "777.7,50", "1590,20", "3000,150"})
  void spatialShadowingHasGudmundsonsCorrelation(double startMetres, double stepMetres) {
    Shadowing shadowing =
        ChannelContractTest.model("shadowing", "{model: spatial, sigma: 1 dB, decorrelation: 50 m}")
            .shadowing();
    var clutter = new PathLoss.Clutter(8, 10);
    RandomStream random = RandomStream.of(0);
    int links = 50_000;
    double sum = 0;
    for (int link = 0; link < links; link++) {
      sum +=
          shadowing.gainDb(random.at(link, 0), startMetres, clutter)
              * shadowing.gainDb(random.at(link, 9), startMetres + stepMetres, clutter);
    }
    double rho = Math.exp(-stepMetres / 50);
    assertEquals(rho, sum / links, ERRORS * Math.sqrt((1 + rho * rho) / links));
  }

  /**
   * A Rayleigh power's autocovariance is J0². With 64 equal rays it is lower by 1/64 at any lag.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 8, 12, 25})
  void jakesFadingHasTheBesselAutocorrelationAcrossBlocks(int lagMillis) {
    Fading fading = ChannelContractTest.model("fading", "{model: jakes, doppler: 50 Hz}").fading();
    RandomStream random = RandomStream.of(0);
    double[] first = new double[20];
    double[] later = new double[30];
    double[] products = new double[20_000];
    for (int link = 0; link < products.length; link++) {
      fading.draw(random.at(link, 0), 0, 0.001, first);
      fading.draw(random.at(link, 1), 0.02, 0.001, later);
      products[link] = (first[19] - 1) * (later[lagMillis - 1] - 1);
    }
    double mean = Arrays.stream(products).average().orElseThrow();
    double error =
        Math.sqrt(Arrays.stream(products).map(p -> (p - mean) * (p - mean)).sum())
            / products.length;
    assertEquals(
        Math.pow(BesselJ.value(0, 2 * Math.PI * 50 * lagMillis / 1000), 2) - 1.0 / 64,
        mean,
        ERRORS * error);
  }
}
