package org.hetsim.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.hetsim.Fixtures;
import org.hetsim.study.Result;
import org.hetsim.study.Results;
import org.junit.jupiter.api.Test;

/** The examples in {@code scenarios/plugins} do what they say. */
class PluginExamplesTest {
  private static Scenario example(String scenario, String plugin) {
    Path folder = Path.of("scenarios/plugins");
    return Scenario.read(folder.resolve(scenario + ".yaml"), folder.resolve(plugin));
  }

  private static void assertAbove(Result high, Result low) {
    double error = Math.hypot(Fixtures.standardError(high), Fixtures.standardError(low));
    assertTrue(
        Fixtures.mean(high) - Fixtures.mean(low) > Fixtures.ERRORS * error, high + " and " + low);
  }

  @Test
  void theLearnersThroughputRisesAndEndsAboveBlindsWithinItsTarget() {
    Scenario scenario = example("learner", "learner.py").with("replications", "8");

    // A shorter run is the start of a longer one, since draws go by the block.
    Results start = Fixtures.run(scenario.with("duration", "5 s"));
    Results whole = Fixtures.run(scenario);

    Result learner = whole.get("learner", 0, "su", "throughput");
    assertAbove(learner, start.get("learner", 0, "su", "throughput"));
    assertAbove(learner, whole.get("blind", 0, "su", "throughput"));
    assertTrue(whole.get("learner", 0, "mu", "outage_shared").ciHigh().orElseThrow() < 0.05);
  }

  @Test
  void alphaFairGoesFromTheBestRateToEqualThroughputs() {
    Scenario scenario = example("alpha-fair", "AlphaFair.java").with("replications", "8");

    Results still = Fixtures.run(scenario.with("channel.fading", "none"));

    // 10 dBm less the paper's path loss, over a noise of −114 dBm.
    double near = Math.log(1 + Math.pow(10, -0.4 - 3.76 * Math.log10(0.2))) / Math.log(2);
    double far = Math.log(1 + Math.pow(10, -0.4 - 3.76 * Math.log10(0.45))) / Math.log(2);
    double[] alphas = {0, 0.5, 1, 2, 20};
    for (int point = 0; point < alphas.length; point++) {
      // At the optimum the users' shares of time are in the ratio of rate^(1/α − 1).
      double share = 1 / (1 + Math.pow(far / near, 1 / alphas[point] - 1));
      // Whole subblocks, of which a run has 4000, come within two of a share.
      assertEquals(share * near, throughput(still, point, "near"), 2 * near / 4000);
      assertEquals((1 - share) * far, throughput(still, point, "far"), 2 * far / 4000);
    }
  }

  @Test
  void alphaFairGainsFromFading() {
    Scenario scenario =
        example("alpha-fair", "AlphaFair.java")
            .with("sweep", "{}")
            .with("replications", "8")
            .with("macro_cells.mbs.radius", "2 km")
            .with("macro_cells.mbs.power_control.power", "24 dBm")
            .with("macro_cells.mbs.scheduler.alpha", "0")
            .with("macro_users", "{mu: {count: 2, position: {around: mbs, distance: 1 km}}}");

    // E log2(1 + 10 max(X, Y)) = 3.659 for independent X and Y that are exponential with mean 1.
    Fixtures.assertAgrees(3.659 / 2, 0.0005, Fixtures.run(scenario).get("mu", "throughput"));
  }

  private static double throughput(Results results, int point, String user) {
    return Fixtures.mean(results.get("base", point, user, "throughput"));
  }
}
