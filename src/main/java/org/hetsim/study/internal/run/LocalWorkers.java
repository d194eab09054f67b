package org.hetsim.study.internal.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hetsim.kernel.Kernel;
import org.hetsim.scenario.internal.Design;
import org.hetsim.study.internal.store.Unit;
import org.hetsim.study.internal.store.UnitResult;

/** Runs units on threads of this process. The first failure stops the rest, and is thrown. */
final class LocalWorkers implements Workers {
  private final Design design;
  private final Supplier<Kernel> kernels;
  private final int threads;

  LocalWorkers(Design design, Supplier<Kernel> kernels, int threads) {
    this.design = design;
    this.kernels = kernels;
    this.threads = threads;
  }

  @Override
  public void run(List<Unit> units, Consumer<UnitResult> sink) {
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread thread = new Thread(task, "hetsim-worker");
              thread.setDaemon(true);
              return thread;
            });
    Deque<Future<?>> waiting = new ArrayDeque<>();
    try {
      // Waiting in order makes the failure that is reported the same for any number of threads.
      for (Unit unit : units) {
        if (waiting.size() > 64L * threads) {
          waiting.remove().get();
        }
        waiting.add(pool.submit(() -> sink.accept(UnitResult.compute(design, unit, kernels))));
      }
      while (!waiting.isEmpty()) {
        waiting.remove().get();
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new java.util.concurrent.CancellationException("the study was interrupted");
    } finally {
      // No interrupt: it would close the store under the units that are about to finish.
      waiting.forEach(future -> future.cancel(false));
      pool.shutdown();
      awaitEnd(pool);
    }
  }

  private static void awaitEnd(ExecutorService pool) {
    try {
      while (!pool.awaitTermination(1, TimeUnit.DAYS)) {
        Thread.onSpinWait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
