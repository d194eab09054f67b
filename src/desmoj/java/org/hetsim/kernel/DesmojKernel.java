package org.hetsim.kernel;

import desmoj.core.exception.DESMOJException;
import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.Model;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A kernel on a private DESMO-J experiment. It runs on the caller's thread. */
final class DesmojKernel implements Kernel {
  private @Nullable DesmojExperiment experiment = DesmojExperiment.borrow();

  // Nobody else reads this clock, so one step of it can stand for a microsecond whatever the
  // process-wide epsilon is. That setting stays the host's.
  private final DesmojScheduler scheduler =
      new DesmojScheduler(new DesmojModel(), TimeUnit.MICROSECONDS);

  private boolean stopped;

  @Override
  public long nowMicros() {
    return scheduler.nowMicros();
  }

  @Override
  public Event event(String name, int rank, Runnable action) {
    return scheduler.event(name, rank, action);
  }

  @Override
  public void run() {
    stopped = false;
    try {
      boolean more = true;
      while (more && !stopped) {
        more = experiment().step();
      }
    } catch (DESMOJException wrapper) {
      scheduler.throwIfFailed();
      throw wrapper;
    }
  }

  @Override
  public void stop() {
    stopped = true;
  }

  @Override
  public void close() {
    if (experiment != null) {
      experiment.giveBack();
      experiment = null;
    }
  }

  private DesmojExperiment experiment() {
    if (experiment == null) {
      throw new IllegalStateException("the kernel is closed");
    }
    return experiment;
  }

  /**
   * The owner that DESMO-J asks of each event. It is not connected in the usual way, which is for
   * good, so that a closed kernel's events cannot reach the experiment's next borrower.
   */
  private final class DesmojModel extends Model {
    DesmojModel() {
      super(null, "hetsim", false, false);
    }

    @Override
    public Experiment getExperiment() {
      return experiment();
    }

    @Override
    public String description() {
      return "One replication of a hetsim network";
    }

    @Override
    public void init() {}

    @Override
    public void doInitialSchedules() {}
  }
}
