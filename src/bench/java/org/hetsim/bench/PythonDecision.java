package org.hetsim.bench;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.hetsim.kernel.Kernel;
import org.hetsim.kernel.internal.Kernels;
import org.hetsim.network.Network;
import org.hetsim.scenario.Scenario;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The cost of a decision in Python. Each result is a whole replication's microseconds for each of
 * its decisions, so the Java twin's is what the simulation itself takes.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(PythonDecision.DECISIONS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseParallelGC")
public class PythonDecision {
  /** One transmit phase on one channel. */
  static final int DECISIONS = 200;

  @Param({"Backoff.java", "backoff.py"})
  public String plugin;

  private Scenario scenario;
  private int replication;

  /** Loads the plugin. */
  @Setup
  public void read() {
    scenario =
        Scenario.read(Path.of("scenarios/coexistence.yaml"), Path.of("scenarios/plugins", plugin))
            .with("small_cells.sbs.policy", "backoff");
  }

  /** With the making and freeing of the policy. */
  @Benchmark
  public Network replication() {
    try (Kernel kernel = Kernels.named(Kernels.DEFAULT).get()) {
      Network network = scenario.install(kernel, replication++);
      kernel.run();
      return network;
    }
  }
}
