package org.hetsim.network.internal.user;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hetsim.network.internal.tally.Metric;
import org.hetsim.traffic.Traffic;
import org.hetsim.traffic.internal.FullBuffer;
import org.junit.jupiter.api.Test;

/** The queue alone. Its subblocks last a second. */
class BacklogTest {
  private static Traffic every(double seconds, double bits) {
    return random -> new Traffic.Arrival(seconds, bits);
  }

  private static double metric(Backlog backlog, Metric wanted) {
    double[] value = {Double.NaN};
    backlog.report(
        (metric, numerator, denominator) ->
            value[0] = metric == wanted ? numerator / denominator : value[0]);
    return value[0];
  }

  @Test
  void aFileWaitsForASubblockToStartAndEndsWithinOne() {
    Backlog backlog = new Backlog(every(9.5, 250), 1);
    assertFalse(backlog.hasData(9));
    assertEquals(0, backlog.send(100, 9, 1));
    assertEquals(100, backlog.send(100, 10, 1));
    assertEquals(1.5, backlog.waitedSeconds(11));
    assertEquals(100, backlog.send(100, 11, 1));
    assertEquals(50, backlog.send(100, 12, 1));
    assertFalse(backlog.hasData(13));
    assertEquals(3, metric(backlog, Metric.FILE_TIME));
    assertEquals(250 / 3e6, metric(backlog, Metric.FILE_BITRATE), 1e-15);
    assertEquals(0, metric(backlog, Metric.FILES_CUT_OFF));
  }

  @Test
  void oneSubblockCarriesSeveralFilesInTheirOrder() {
    Backlog backlog = new Backlog(every(1, 40), 1);
    assertEquals(100, backlog.send(100, 3, 1));
    assertEquals(2, backlog.arrivals());
    assertEquals((2.4 + 1.8) / 2, metric(backlog, Metric.FILE_TIME), 1e-12);
  }

  @Test
  void aLinkThatCarriesNothingFinishesNothing() {
    Backlog backlog = new Backlog(every(1, 40), 1);
    assertEquals(0, backlog.send(0, 3, 1));
    assertEquals(0, backlog.arrivals());
  }

  @Test
  void roundingTakesNoFurtherSubblock() {
    Backlog backlog = new Backlog(every(100, 1), 1);
    for (int second = 100; second < 110; second++) {
      backlog.send(0.1, second, 1);
    }
    assertFalse(backlog.hasData(110));
  }

  /** Files come at 1, 2 and 3 s. The first is done at 3.8 s, and the second has 20 bits sent. */
  @Test
  void filesThatAreCutOffAddTheirTimeAndTheirBitsSoFar() {
    Backlog backlog = new Backlog(every(1, 80), 1);
    backlog.send(100, 3, 1);
    assertEquals(2, backlog.abandon(4));
    assertEquals(2.8 + 2 + 1, metric(backlog, Metric.FILE_TIME), 1e-12);
    assertEquals((80 / 2.8 + 20 / 2.0 + 0) / 3e6, metric(backlog, Metric.FILE_BITRATE), 1e-15);
    assertEquals(2 / 3.0, metric(backlog, Metric.FILES_CUT_OFF));
  }

  @Test
  void whatComesDuringAnAbsenceCountsForNothing() {
    Backlog backlog = new Backlog(every(2, 80), 1);
    backlog.skipTo(7);
    assertFalse(backlog.hasData(7));
    assertEquals(1, backlog.abandon(9));
    assertEquals(1, backlog.arrivals());
  }

  @Test
  void whatHasArrivedOutlastsChangesOfTraffic() {
    Backlog backlog = new Backlog(every(1, 1), 1);
    backlog.change(every(1, 10), 2.5);
    backlog.change(new FullBuffer(), 6);
    backlog.change(every(1, 100), 7);
    assertEquals(2 * 1 + 3 * 10 + 4 * 100, backlog.send(1e6, 11, 1));
  }

  @Test
  void aFullBufferEndsAndStartsWithAChange() {
    Backlog backlog = new Backlog(new FullBuffer(), 1);
    assertTrue(backlog.isEndless(0));
    assertEquals(0, backlog.abandon(3));
    backlog.change(every(10, 1), 5);
    assertFalse(backlog.hasData(14));
    backlog.change(new FullBuffer(), 14);
    assertTrue(backlog.isEndless(14));
  }

  @Test
  void arrivalsDependOnTheKeyAndNotOnTheService() {
    Traffic poisson = random -> new Traffic.Arrival(random.exponential(), 10);
    Backlog served = new Backlog(poisson, 7);
    for (int second = 0; second < 1000; second++) {
      served.send(13, second, 1);
    }
    served.abandon(1000);
    assertEquals(served.arrivals(), new Backlog(poisson, 7).abandon(1000));
    assertNotEquals(
        new Backlog(poisson, 7).waitedSeconds(1000), new Backlog(poisson, 8).waitedSeconds(1000));
  }
}
