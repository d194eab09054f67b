package org.hetsim.kernel;

import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import co.paralleluniverse.fibers.SuspendExecution;
import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.ExternalEvent;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.RandomizingEventTreeList;
import desmoj.core.simulator.SimProcess;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.hetsim.kernel.internal.Kernels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

final class DesmojSchedulerTest {
  @RegisterExtension final DesmojSandbox sandbox = new DesmojSandbox();
  private final List<String> log = new ArrayList<>();

  /** Someone else's model. */
  private static final class DesmojHost extends Model {
    Runnable initialSchedules = () -> {};

    DesmojHost() {
      super(null, "host", false, false);
    }

    static DesmojHost connected() {
      Experiment experiment = new Experiment("host", false);
      experiment.setSilent(true);
      experiment.setShowProgressBar(false);
      DesmojHost host = new DesmojHost();
      host.connectToExperiment(experiment);
      return host;
    }

    void at(long time, TimeUnit unit, Runnable action) {
      new ExternalEvent(this, "host event", false) {
        @Override
        public void eventRoutine() {
          action.run();
        }
      }.schedule(new TimeInstant(time, unit));
    }

    @Override
    public String description() {
      return "A host";
    }

    @Override
    public void init() {}

    @Override
    public void doInitialSchedules() {
      initialSchedules.run();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"NANOSECONDS", "MICROSECONDS", "MILLISECONDS"})
  void countsFromTheHostsPresentUnderAnyEpsilonThatHoldsTheDelays(TimeUnit epsilon) {
    sandbox.setEpsilon(epsilon);
    DesmojHost host = DesmojHost.connected();
    List<Ticker> tickers = new ArrayList<>();
    host.initialSchedules = () -> tickers.add(new Ticker(DesmojScheduler.on(host), 2000, 2));
    host.at(61, SECONDS, host.initialSchedules);
    host.getExperiment().start(new TimeInstant(60, SECONDS));
    assertEquals(List.of(2000L, 4000L), tickers.get(0).timesMicros);
    assertEquals(List.of(2000L, 4000L), tickers.get(1).timesMicros);
    assertEquals(new TimeInstant(61_004, MILLISECONDS), host.presentTime());
    assertEquals("", sandbox.printed());
  }

  @Test
  void runsBesideTheHostsProcessesUntilTheHostStops() {
    DesmojHost host = DesmojHost.connected();
    DesmojScheduler guest = DesmojScheduler.on(host);
    Ticker ticker = new Ticker(guest, 10, 100);
    new SimProcess(host, "watcher", false) {
      @Override
      public void lifeCycle() throws SuspendExecution {
        hold(new TimeSpan(25, MICROSECONDS));
        log.add(ticker.timesMicros + "@" + guest.nowMicros());
      }
    }.activate();
    host.getExperiment().stop(new TimeInstant(35, MICROSECONDS));
    host.getExperiment().start();
    guest.throwIfFailed();
    assertEquals(List.of("[10, 20]@25"), log);
    assertEquals(List.of(10L, 20L, 30L), ticker.timesMicros);
    assertFalse(host.getExperiment().hasError());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void keepsItsOwnOrderAndTheHostsAtOneInstant(boolean hostShuffles) {
    record Plan(long micros, int rank, int arrival) {}
    DesmojHost host = DesmojHost.connected();
    if (hostShuffles) {
      host.getExperiment().setEventList(RandomizingEventTreeList.class);
    }
    Scheduler guest = DesmojScheduler.on(host);
    Random random = new Random(1);
    List<Plan> plans = new ArrayList<>();
    List<Plan> guestRan = new ArrayList<>();
    List<Plan> hostRan = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      Plan plan = new Plan(random.nextInt(20), random.nextInt(4), i);
      plans.add(plan);
      guest.event("guest", plan.rank(), () -> guestRan.add(plan)).schedule(plan.micros());
      host.at(plan.micros(), MICROSECONDS, () -> hostRan.add(plan));
    }
    // DESMO-J's shuffling list fails when it runs empty, so the host stops with an event left.
    Scheduler.Event left = guest.event("left", 0, () -> {});
    left.schedule(40);
    assertThrows(IllegalStateException.class, () -> left.schedule(1));
    host.getExperiment().stop(new TimeInstant(30, MICROSECONDS));
    host.getExperiment().start();
    Comparator<Plan> byTime = Comparator.comparingLong(Plan::micros);
    assertEquals(plans.stream().sorted(byTime.thenComparingInt(Plan::rank)).toList(), guestRan);
    assertEquals(!hostShuffles, plans.stream().sorted(byTime).toList().equals(hostRan));
  }

  @Test
  void neverTurnsTheHostsClockBack() {
    sandbox.setEpsilon(NANOSECONDS);
    DesmojHost host = DesmojHost.connected();
    Scheduler.Event event =
        DesmojScheduler.on(host)
            .event("now", 0, () -> log.add("guest@" + host.presentTime().getTimeInEpsilon()));
    host.at(1400, NANOSECONDS, () -> event.schedule(0));
    host.getExperiment().start();
    assertEquals(List.of("guest@1400"), log);
  }

  @Test
  void refusesADelayThatTheHostsEpsilonCannotHold() {
    sandbox.setEpsilon(MILLISECONDS);
    Scheduler guest = DesmojScheduler.on(DesmojHost.connected());
    String message =
        assertThrows(IllegalArgumentException.class, () -> new Ticker(guest, 1500, 1)).getMessage();
    assertTrue(message.contains("1500 microseconds is not a whole number of MILLI"), message);
    assertTrue(message.contains("Experiment.setEpsilon(TimeUnit.MICROSECONDS)"), message);
  }

  @Test
  void noticesAChangeOfEpsilon() {
    Scheduler guest = DesmojScheduler.on(DesmojHost.connected());
    sandbox.setEpsilon(NANOSECONDS);
    assertThrows(IllegalStateException.class, () -> new Ticker(guest, 1, 1));
  }

  @Test
  void refusesAModelWithoutAnExperiment() {
    assertThrows(IllegalStateException.class, () -> DesmojScheduler.on(new DesmojHost()));
  }

  @Test
  void abortsTheHostOnAFailureAndKeepsTheCause() {
    DesmojHost host = DesmojHost.connected();
    DesmojScheduler guest = DesmojScheduler.on(host);
    Error failure = new StackOverflowError("in an event");
    Runnable fail =
        () -> {
          throw failure;
        };
    guest.event("fail", 0, fail).schedule(1);
    host.at(2, MICROSECONDS, () -> log.add("after"));
    host.getExperiment().start();
    assertTrue(host.getExperiment().isAborted());
    assertEquals(List.of(), log);
    assertTrue(sandbox.printed().contains("Caused by: " + failure), sandbox.printed());
    assertSame(failure, assertThrows(Error.class, guest::throwIfFailed));
  }

  @Test
  void letsAHostEventRunAKernelWithoutMovingTheHostsClock() {
    sandbox.setEpsilon(SECONDS);
    DesmojHost host = DesmojHost.connected();
    Runnable study =
        () -> {
          try (Kernel kernel = Kernels.named("desmoj").get()) {
            Ticker ticker = new Ticker(kernel, 3, 2);
            kernel.run();
            log.add(ticker.timesMicros.toString());
          }
        };
    host.at(5, SECONDS, study);
    host.at(6, SECONDS, () -> log.add(host.presentTime().getTimeTruncated(SECONDS) + " s"));
    host.getExperiment().start();
    assertEquals(List.of("[3, 6]", "6 s"), log);
  }
}
