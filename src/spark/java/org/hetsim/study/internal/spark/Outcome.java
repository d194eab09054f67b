package org.hetsim.study.internal.spark;

import java.io.PrintWriter;
import java.io.Serializable;
import java.io.StringWriter;
import java.util.List;
import org.hetsim.input.BadInputException;
import org.hetsim.input.Fault;

/**
 * What an executor sends back for a unit. A failure of the unit itself comes back as a value: Spark
 * would run it again in vain, and the driver may lack the class of a plugin's exception.
 */
sealed interface Outcome extends Serializable {
  /** A unit's result in its stored form. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
  record Done(byte[] bytes) implements Outcome {}

  /**
   * A unit that failed.
   *
   * @param faults empty when the fault is hetsim's own
   */
  record Failed(List<Fault> faults, String stackTrace) implements Outcome {
    static Failed of(List<Fault> faults, Throwable failure) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      return new Failed(faults, trace.toString());
    }

    /** Returns what a run in one process would have thrown. */
    RuntimeException exception() {
      RuntimeException remote = new IllegalStateException("on an executor: " + stackTrace);
      if (faults.isEmpty()) {
        return remote;
      }
      BadInputException refusal = new BadInputException(faults);
      refusal.initCause(remote);
      return refusal;
    }
  }
}
