package org.hetsim.study.internal.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import org.hetsim.scenario.internal.Goal;
import org.hetsim.scenario.internal.Measure;
import org.hetsim.study.Best;
import org.hetsim.study.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoalSearchTest {
  @ParameterizedTest
  @CsvSource({
    "true,3,5,CONFIRMED",
    "true,4,6,UNDECIDED",
    "true,6,7,CONTRADICTED",
    "false,5,7,CONFIRMED",
    "false,4,6,UNDECIDED",
    "false,3,4,CONTRADICTED"
  })
  void aFreshIntervalAgainstALimitOfFive(
      boolean atMost, double low, double high, Best.Confirmation expected) {
    Measure sinr = new Measure("mu", "sinr", 0);
    Goal goal = new Goal(true, sinr, List.of(new Goal.Limit(sinr, atMost, 5)));
    Result row =
        new Result(
            "base",
            0,
            "mu",
            "sinr",
            "dB",
            OptionalDouble.of((low + high) / 2),
            OptionalDouble.of(low),
            OptionalDouble.of(high),
            9);
    assertEquals(expected, GoalSearch.confirmation(goal, List.of(row, row)));
  }
}
