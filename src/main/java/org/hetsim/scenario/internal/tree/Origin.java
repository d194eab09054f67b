package org.hetsim.scenario.internal.tree;

import java.util.List;
import org.hetsim.input.BadInputException;
import org.hetsim.input.Fault;

/** Where a value was written. The line is 0 for a flag or a default. */
public record Origin(String source, int line) {
  /** Returns a fault at this place. */
  public Fault fault(String cause, String mend) {
    return new Fault(source, line, cause, mend);
  }

  /** Returns an exception with one fault at this place. */
  public BadInputException refuse(String cause, String mend) {
    return new BadInputException(List.of(fault(cause, mend)));
  }
}
