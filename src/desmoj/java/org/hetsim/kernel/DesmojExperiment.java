package org.hetsim.kernel;

import co.paralleluniverse.fibers.SuspendExecution;
import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.SortedMapEventList;
import desmoj.core.simulator.TimeFormatter;
import desmoj.core.simulator.TimeOperations;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * An experiment without output files that is stepped, never started. {@link Experiment#start()}
 * would print, open a window, run events on a new thread, swallow their exceptions and overwrite
 * the process-wide start time that a host's report reads.
 */
final class DesmojExperiment extends Experiment {
  // Each experiment makes a thread group, which Java 17 never frees, so they are reused. An idle
  // one holds no clock reading and no event of its last simulation.
  private static final Deque<DesmojExperiment> IDLE = new ArrayDeque<>();

  private DesmojExperiment() {
    super("hetsim", false);
    clientScheduler = new DesmojStepper(this);
  }

  /** Returns an experiment at time zero with no events, for the caller alone. */
  static DesmojExperiment borrow() {
    synchronized (IDLE) {
      if (!IDLE.isEmpty()) {
        return IDLE.pop();
      }
      // Experiment's constructor replaces the process-wide formatter.
      TimeFormatter hostsFormatter = TimeOperations.getTimeFormatter();
      DesmojExperiment made = new DesmojExperiment();
      TimeOperations.setTimeFormatter(hostsFormatter, false);
      return made;
    }
  }

  /** Drops the clock and all events. The caller must not use this experiment again. */
  void giveBack() {
    clientScheduler = new DesmojStepper(this);
    synchronized (IDLE) {
      IDLE.push(this);
    }
  }

  /** Runs the next event, or returns false if there is none. */
  boolean step() {
    return ((DesmojStepper) clientScheduler).step();
  }

  /** DESMO-J's scheduler, with its protected step opened up. */
  private static final class DesmojStepper extends desmoj.core.simulator.Scheduler {
    DesmojStepper(Experiment owner) {
      super(owner, owner.getName(), new SortedMapEventList());
    }

    boolean step() {
      try {
        return processNextEventNote();
      } catch (SuspendExecution e) {
        throw new AssertionError("only processes suspend, and hetsim has none", e);
      }
    }
  }
}
