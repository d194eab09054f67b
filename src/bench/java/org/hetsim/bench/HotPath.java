package org.hetsim.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.hetsim.channel.Fading;
import org.hetsim.channel.internal.RayleighFading;
import org.hetsim.estimation.internal.Detector;
import org.hetsim.estimation.internal.OrderStatistics;
import org.hetsim.estimation.internal.SampleWindow;
import org.hetsim.kernel.Kernel;
import org.hetsim.kernel.Scheduler;
import org.hetsim.kernel.internal.Kernels;
import org.hetsim.network.internal.Replication;
import org.hetsim.network.internal.tally.Counts;
import org.hetsim.random.RandomStream;
import org.hetsim.scenario.Scenario;
import org.hetsim.scenario.internal.Design;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** JMH benchmarks of a subblock and of its parts. Each result is in nanoseconds per subblock. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(HotPath.SUBBLOCKS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseParallelGC")
public class HotPath {
  /** One replication of the sensing scenario. */
  static final int SUBBLOCKS = 4000;

  private static final int BLOCK = 20;

  private final Design sensing = Design.of(Scenario.read(Path.of("scenarios/sensing.yaml")));
  private final Supplier<Kernel> kernels = Kernels.named(Kernels.DEFAULT);
  private final Counts counts = new Counts();
  private final RandomStream random = RandomStream.of(1);
  private final Fading fading = new RayleighFading();
  private final Detector detector = new Detector(100, 0);
  private final SampleWindow window = new SampleWindow(SUBBLOCKS);
  private final double[] first = new double[BLOCK];
  private final double[] second = new double[BLOCK];
  private int replication;

  /** Fills the window whose median is taken. */
  @Setup
  public void fill() {
    for (int block = 0; block < SUBBLOCKS / BLOCK; block++) {
      Arrays.setAll(first, j -> Math.exp(3 * random.normal()));
      window.addBlock(first, new double[0]);
    }
  }

  /** All of it: building the network, its events and its estimate. */
  @Benchmark
  public long wholeReplication() {
    try (Kernel kernel = kernels.get()) {
      Replication network = new Replication(sensing.cases().get(0), replication++, kernel, counts);
      kernel.run();
      return network.events();
    }
  }

  /** An event that does nothing but schedule itself. */
  @Benchmark
  public long emptyEvent() {
    try (Kernel kernel = kernels.get()) {
      Scheduler.Event[] tick = new Scheduler.Event[1];
      int[] left = {SUBBLOCKS};
      Runnable action =
          () -> {
            if (--left[0] > 0) {
              tick[0].schedule(1000);
            }
          };
      tick[0] = kernel.event("tick", 0, action);
      tick[0].schedule(0);
      kernel.run();
      return kernel.nowMicros();
    }
  }

  /** One link's Rayleigh fading. */
  @Benchmark
  public double[] fadingOfOneLink() {
    for (int block = 0; block < SUBBLOCKS / BLOCK; block++) {
      fading.draw(random, 0, 0.001, first);
    }
    return first;
  }

  /** The energy receiver's noise. */
  @Benchmark
  public double[] receiverNoise() {
    for (int block = 0; block < SUBBLOCKS / BLOCK; block++) {
      detector.draw(random, 1, first, second);
    }
    return second;
  }

  /** Selecting the window's median. */
  @Benchmark
  public double median() {
    return new OrderStatistics(window).quantile(0.5);
  }
}
