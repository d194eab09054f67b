package org.hetsim.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

final class SsjSchedulerTest {
  private final Simulator host = new Simulator();
  private final List<String> log = new ArrayList<>();

  @BeforeEach
  void initHost() {
    host.init();
  }

  private void hostEvent(double delay, Runnable action) {
    new Event(host) {
      @Override
      public void actions() {
        action.run();
      }
    }.schedule(delay);
  }

  private void advanceHost(double delay) {
    hostEvent(delay, host::stop);
    host.start();
  }

  @ParameterizedTest
  @EnumSource(TimeUnit.class)
  void countsWholeMicrosecondsFromTheHostsPresentInAnyUnit(TimeUnit unit) {
    advanceHost(12.3);
    Ticker ticker = new Ticker(SsjScheduler.on(host, unit), 333, 3000);
    host.start();
    assertEquals(
        LongStream.rangeClosed(1, 3000).mapToObj(n -> n * 333).toList(), ticker.timesMicros);
    double expected = 12.3 + 999e6 / unit.toNanos(1);
    assertEquals(expected, host.time(), 2 * Math.ulp(expected));
  }

  @Test
  void keepsRanksWhereSumsOfDelaysRoundDifferently() {
    Scheduler guest = SsjScheduler.on(host, TimeUnit.SECONDS);
    // In doubles 0.1 + 0.2 > 0.3, which would put the higher rank first.
    Scheduler.Event low = guest.event("low", 0, () -> log.add("low"));
    guest.event("relay", 0, () -> low.schedule(200_000)).schedule(100_000);
    guest.event("high", 1, () -> log.add("high")).schedule(300_000);
    host.start();
    assertEquals(List.of("low", "high"), log);
  }

  @Test
  void runsBesideTheHostsEventsAndAfterThemAtOneInstant() {
    Scheduler guest = SsjScheduler.on(host, TimeUnit.MILLISECONDS);
    guest.event("guest", 0, () -> log.add("guest@" + host.time())).schedule(2000);
    for (int millis = 1; millis <= 3; millis++) {
      hostEvent(millis, () -> log.add("host@" + guest.nowMicros()));
    }
    host.start();
    assertEquals(List.of("host@1000", "host@2000", "guest@2.0", "host@3000"), log);
  }

  @Test
  void neverTurnsTheHostsClockBack() {
    Scheduler guest = SsjScheduler.on(host, TimeUnit.NANOSECONDS);
    advanceHost(1400);
    guest.event("now", 0, () -> log.add("guest@" + host.time())).schedule(0);
    host.start();
    assertEquals(List.of("guest@1400.0"), log);
  }

  @Test
  void handsAFailureToWhoeverStartedTheHost() {
    RuntimeException failure = new ArithmeticException("in an event");
    Runnable fail =
        () -> {
          throw failure;
        };
    SsjScheduler.on(host, TimeUnit.SECONDS).event("fail", 0, fail).schedule(1);
    assertSame(failure, assertThrows(ArithmeticException.class, host::start));
  }
}
