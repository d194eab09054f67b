package org.hetsim.study.internal;

import java.util.List;
import java.util.function.Consumer;
import org.hetsim.kernel.internal.Kernels;
import org.hetsim.scenario.internal.Design;

/** Somewhere to run units. */
public interface Workers extends AutoCloseable {
  /** Returns the workers that the options ask for. */
  static Workers of(Design design, RunOptions options) {
    return new LocalWorkers(design, Kernels.named(options.kernel()), options.threads());
  }

  /**
   * Runs the units in any order, and hands each result over as it finishes.
   *
   * @param sink safe to call from any thread
   */
  void run(List<Unit> units, Consumer<UnitResult> sink);

  @Override
  default void close() {}
}
