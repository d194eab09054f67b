package org.hetsim.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hetsim.kernel.Scheduler.Event;
import org.hetsim.kernel.internal.Kernels;
import org.hetsim.kernel.internal.Repeating;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What each back end must do. A subclass names one. */
abstract class KernelContract {
  final Supplier<Kernel> kernels;
  final Kernel kernel;
  private final List<String> log = new ArrayList<>();

  KernelContract(String name) {
    kernels = Kernels.named(name);
    kernel = kernels.get();
  }

  @AfterEach
  void closeKernel() {
    kernel.close();
  }

  private Event logging(String name, int rank) {
    return kernel.event(name, rank, () -> log.add(name + "@" + kernel.nowMicros()));
  }

  @Test
  void returnsAtOnceWithoutEvents() {
    kernel.run();
    assertEquals(0, kernel.nowMicros());
  }

  @Test
  void ordersByTimeThenRankThenArrival() {
    record Plan(String name, long micros, int rank) {}
    Random random = new Random(1);
    List<Plan> plans = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      Plan plan = new Plan("e" + i, random.nextInt(20), random.nextInt(4));
      plans.add(plan);
      logging(plan.name(), plan.rank()).schedule(plan.micros());
    }
    kernel.run();
    // The sort is stable, so it keeps the order of arrival.
    plans.sort(Comparator.comparingLong(Plan::micros).thenComparingInt(Plan::rank));
    assertEquals(plans.stream().map(plan -> plan.name() + "@" + plan.micros()).toList(), log);
  }

  @Test
  void ranksAnEventScheduledForThePresentAmongThoseWaiting() {
    Event urgent = logging("urgent", 0);
    Event equal = logging("equal", 2);
    Runnable scheduleBoth =
        () -> {
          equal.schedule(0);
          urgent.schedule(0);
        };
    logging("last", 3).schedule(5);
    logging("waiting", 2).schedule(5);
    kernel.event("first", 1, scheduleBoth).schedule(5);
    kernel.run();
    assertEquals(List.of("urgent@5", "waiting@5", "equal@5", "last@5"), log);
  }

  @Test
  void letsAnEventScheduleItself() {
    Ticker ticker = new Ticker(kernel, 7, 3);
    kernel.run();
    assertEquals(List.of(7L, 14L, 21L), ticker.timesMicros);
  }

  private void repeat(int times) {
    int[] fired = {0};
    Repeating.event(
            kernel,
            "r",
            1,
            10,
            () -> {
              log.add("r@" + kernel.nowMicros());
              if (++fired[0] == 6) {
                kernel.stop();
              }
              return fired[0] < times;
            })
        .schedule(10);
  }

  @Test
  void ordersARepeatingEventLikeOneThatSchedulesItself() {
    repeat(5);
    logging("lower", 0).schedule(20);
    logging("equal", 1).schedule(30);
    logging("higher", 2).schedule(30);
    logging("between", 2).schedule(45);
    logging("after", 0).schedule(70);
    kernel.run();
    assertEquals(
        "r@10 lower@20 r@20 equal@30 r@30 higher@30 r@40 between@45 r@50 after@70",
        String.join(" ", log));
  }

  @Test
  void stopsARepeatingEventAndLetsItGoOn() {
    repeat(8);
    kernel.run();
    assertEquals(60, kernel.nowMicros());
    kernel.run();
    assertEquals(List.of("r@60", "r@70", "r@80"), log.subList(5, log.size()));
  }

  @Test
  void refusesANegativeDelayAndStaysUsable() {
    Event event = logging("e", 0);
    assertThrows(IllegalArgumentException.class, () -> event.schedule(-1));
    event.schedule(1);
    kernel.run();
    assertEquals(List.of("e@1"), log);
  }

  @Test
  void refusesADelayPastTheEndOfTheClock() {
    Event event = logging("e", 0);
    assertThrows(IllegalArgumentException.class, () -> event.schedule(Long.MAX_VALUE));
    event.schedule(5);
    kernel.run();
    assertThrows(IllegalArgumentException.class, () -> event.schedule(Long.MAX_VALUE));
  }

  @Test
  void refusesToScheduleAWaitingEvent() {
    Event event = logging("e", 0);
    event.schedule(0);
    assertThrows(IllegalStateException.class, () -> event.schedule(2));
    kernel.run();
    assertEquals(List.of("e@0"), log);
  }

  @Test
  void stopsWhenTheRunningEventReturnsAndCanGoOn() {
    Runnable stop =
        () -> {
          kernel.stop();
          log.add("returned");
        };
    kernel.event("stop", 0, stop).schedule(3);
    logging("same", 1).schedule(3);
    logging("later", 0).schedule(4);
    kernel.run();
    assertEquals(List.of("returned"), log);
    assertEquals(3, kernel.nowMicros());
    kernel.run();
    assertEquals(List.of("returned", "same@3", "later@4"), log);
  }

  static Stream<Throwable> failures() {
    return Stream.of(new ArithmeticException("in an event"), new StackOverflowError("in an event"));
  }

  @ParameterizedTest
  @MethodSource("failures")
  void handsAFailureToTheCallerUnchanged(Throwable failure) {
    Runnable fail =
        () -> {
          if (failure instanceof Error error) {
            throw error;
          }
          throw (RuntimeException) failure;
        };
    kernel.event("fail", 0, fail).schedule(1);
    logging("after", 1).schedule(1);
    assertSame(failure, assertThrows(Throwable.class, kernel::run));
    assertEquals(List.of(), log);
  }

  @Test
  void keepsLongTimesExact() {
    long startMicros = (1L << 53) - 5; // 285 years
    List<Ticker> tickers = new ArrayList<>();
    kernel.event("start", 0, () -> tickers.add(new Ticker(kernel, 1, 3))).schedule(startMicros);
    kernel.run();
    assertEquals(
        List.of(startMicros + 1, startMicros + 2, startMicros + 3), tickers.get(0).timesMicros);
  }

  @Test
  void runsEventsOnTheCallersThreadAndKeepsItsInterrupt() {
    List<Thread> threads = new ArrayList<>();
    kernel.event("e", 0, () -> threads.add(Thread.currentThread())).schedule(1);
    Thread.currentThread().interrupt();
    kernel.run();
    assertTrue(Thread.interrupted());
    assertEquals(List.of(Thread.currentThread()), threads);
  }

  @Test
  void keepsInterleavedSimulationsApart() {
    try (Kernel other = kernels.get()) {
      Ticker ours = new Ticker(kernel, 10, 3);
      Ticker theirs = new Ticker(other, 7, 3);
      other.event("pause", 0, other::stop).schedule(8);
      kernel.event("nested", 0, other::run).schedule(15);
      kernel.run();
      assertEquals(List.of(10L, 20L, 30L), ours.timesMicros);
      assertEquals(List.of(7L), theirs.timesMicros);
      other.run();
      assertEquals(List.of(7L, 14L, 21L), theirs.timesMicros);
    }
  }

  @Test
  void keepsSimulationsOnSeveralThreadsApart() throws Exception {
    List<Callable<List<Long>>> jobs = new ArrayList<>();
    for (int i = 1; i <= 2000; i++) {
      long periodMicros = i;
      jobs.add(() -> tickInNewKernel(periodMicros, 100));
    }
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      List<Future<List<Long>>> results = pool.invokeAll(jobs);
      for (int i = 0; i < results.size(); i++) {
        long periodMicros = i + 1;
        assertEquals(
            LongStream.rangeClosed(1, 100).mapToObj(n -> n * periodMicros).toList(),
            results.get(i).get());
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void leavesNothingOfAClosedKernelInTheNext() {
    logging("done", 0).schedule(5);
    kernel.run();
    logging("abandoned", 0).schedule(1);
    kernel.close();
    assertEquals(List.of(4L, 8L), tickInNewKernel(4, 2));
    assertEquals(List.of("done@5"), log);
  }

  List<Long> tickInNewKernel(long periodMicros, int count) {
    try (Kernel own = kernels.get()) {
      Ticker ticker = new Ticker(own, periodMicros, count);
      own.run();
      return ticker.timesMicros;
    }
  }
}
