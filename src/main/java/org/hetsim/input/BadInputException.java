package org.hetsim.input;

import java.util.List;
import java.util.stream.Collectors;

/** Input that hetsim refuses, with all the faults found in it. The command line exits with 2. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Fault[] faults;

  /** Reports several faults at once. */
  public BadInputException(List<Fault> faults) {
    super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
    this.faults = faults.toArray(new Fault[0]);
  }

  /** Reports one fault; the arguments are those of {@link Fault}. */
  public BadInputException(String source, int line, String cause, String mend) {
    this(List.of(new Fault(source, line, cause, mend)));
  }

  /** Returns the faults, in the order of the input. */
  public List<Fault> faults() {
    return List.of(faults);
  }
}
