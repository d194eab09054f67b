package org.hetsim.study.internal.spark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.hetsim.study.internal.store.Unit;
import org.hetsim.study.internal.store.UnitResult;
import org.jspecify.annotations.Nullable;
import scala.reflect.ClassTag;
import scala.runtime.AbstractFunction2;
import scala.runtime.BoxedUnit;

/**
 * Runs a list of units as Spark jobs, with a task for each unit. At most two jobs' worth of units
 * are under way: that bounds the driver's memory, and the next job fills the cores that the last
 * tasks of one leave idle.
 */
final class Round {
  private final Cluster cluster;
  private final UnitTask task;
  private final List<Unit> units;
  private final int jobSize;
  private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
  private volatile @Nullable Throwable jobFailure;

  private record Arrival(int index, Outcome outcome) {}

  Round(Cluster cluster, UnitTask task, List<Unit> units, int jobSize) {
    this.cluster = cluster;
    this.task = task;
    this.units = units;
    this.jobSize = jobSize;
  }

  /** Hands over each result on this thread. Of the units that fail, the first is thrown. */
  void run(Consumer<UnitResult> sink) throws InterruptedException {
    BitSet arrived = new BitSet();
    int submitted = 0;
    int received = 0;
    int end = units.size();
    Outcome.Failed failed = null;
    // Waiting for all before a failure makes the one reported the same as in a local run.
    while (arrived.nextClearBit(0) < end) {
      while (submitted < end && submitted - received <= jobSize) {
        int from = submitted;
        submitted = Math.min(end, from + jobSize);
        submit(from, submitted);
      }
      Arrival arrival = next();
      // Spark reports one attempt of a task, however many it made.
      arrived.set(arrival.index());
      received++;
      if (arrival.outcome() instanceof Outcome.Done done) {
        sink.accept(new UnitResult(done.bytes()));
      } else if (arrival.index() < end) {
        end = arrival.index();
        failed = (Outcome.Failed) arrival.outcome();
      }
    }
    if (failed != null) {
      throw failed.exception();
    }
  }

  private Arrival next() throws InterruptedException {
    long lastServed = System.nanoTime();
    while (true) {
      Arrival arrival = arrivals.poll(250, TimeUnit.MILLISECONDS);
      if (arrival != null) {
        return arrival;
      }
      Throwable failure = jobFailure;
      if (failure instanceof OutOfMemoryError error) {
        throw error;
      } else if (failure != null) {
        throw cluster.gaveUp(failure);
      }
      cluster.requireRunning();
      if (cluster.hasExecutors()) {
        lastServed = System.nanoTime();
      } else {
        cluster.waited(Duration.ofNanos(System.nanoTime() - lastServed));
      }
    }
  }

  /** Spark's call blocks, so a job has a thread, which ends at the latest when Spark stops. */
  private void submit(int from, int to) {
    Thread thread = new Thread(() -> runJob(from, to), "hetsim-spark-job");
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((ended, failure) -> jobFailure = failure);
    thread.start();
  }

  private void runJob(int from, int to) {
    var enqueue =
        new AbstractFunction2<Object, Outcome, BoxedUnit>() {
          @Override
          public BoxedUnit apply(Object partition, Outcome outcome) {
            arrivals.add(new Arrival(from + (Integer) partition, outcome));
            return BoxedUnit.UNIT;
          }
        };
    List<Unit> part = new ArrayList<>(units.subList(from, to));
    cluster
        .context
        .sc()
        .runJob(
            cluster.context.parallelize(part, part.size()).rdd(),
            task,
            enqueue,
            ClassTag.<Outcome>apply(Outcome.class));
  }
}
