package org.hetsim.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import desmoj.core.simulator.TimeFormatter;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeOperations;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

final class DesmojKernelTest extends KernelContract {
  @RegisterExtension final DesmojSandbox sandbox = new DesmojSandbox();

  DesmojKernelTest() {
    super("desmoj");
  }

  @AfterEach
  void printsNothingAndWritesNoFile() {
    assertEquals("", sandbox.printed());
    // DESMO-J names its files after the experiment.
    assertEquals(Set.of(), Set.of(new File(".").list((dir, name) -> name.startsWith("hetsim_"))));
  }

  @ParameterizedTest
  @EnumSource(names = {"NANOSECONDS", "MILLISECONDS", "SECONDS"})
  void countsMicrosecondsUnderAnyEpsilonAndLeavesTheHostsSettings(TimeUnit epsilon) {
    sandbox.setEpsilon(epsilon);
    TimeFormatter formatter = TimeOperations.getTimeFormatter();
    TimeInstant start = TimeOperations.getStartTime();
    // More kernels at once than other tests hold, so that new experiments are made.
    List<Kernel> held = Stream.generate(kernels).limit(20).toList();
    assertEquals(List.of(7L, 14L), tickInNewKernel(7, 2));
    held.forEach(Kernel::close);
    assertEquals(epsilon, TimeOperations.getEpsilon());
    assertSame(formatter, TimeOperations.getTimeFormatter());
    assertSame(start, TimeOperations.getStartTime());
  }

  @Test
  void startsNoThreadsAndPilesUpNoThreadGroups() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    ThreadGroup group = Thread.currentThread().getThreadGroup();
    long threadsBefore = threads.getTotalStartedThreadCount();
    int groupsBefore = group.activeGroupCount();
    for (int i = 0; i < 20_000; i++) {
      tickInNewKernel(1, 2);
    }
    // The margin is for threads that the JVM and the test runner start meanwhile.
    assertTrue(threads.getTotalStartedThreadCount() - threadsBefore < 10);
    assertTrue(group.activeGroupCount() - groupsBefore <= 1);
  }

  @Test
  void refusesUseAfterClosing() {
    Scheduler.Event event = kernel.event("late", 0, kernel::stop);
    kernel.close();
    assertThrows(IllegalStateException.class, () -> event.schedule(1));
    assertThrows(IllegalStateException.class, kernel::run);
  }
}
