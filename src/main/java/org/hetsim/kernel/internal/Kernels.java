package org.hetsim.kernel.internal;

import java.util.function.Supplier;
import org.hetsim.input.BadInputException;
import org.hetsim.kernel.Kernel;

/** Finds a kernel's back end by name. */
public final class Kernels {
  /** The name of the back end that is always there. */
  public static final String DEFAULT = "ssj";

  private Kernels() {}

  /**
   * Returns a source of new kernels that any thread may call.
   *
   * @throws BadInputException if there is no such back end in this build
   */
  public static Supplier<Kernel> named(String name) {
    if (name.equals(DEFAULT)) {
      return SsjKernel::new;
    }
    throw new BadInputException("--kernel", 0, "unknown kernel '" + name + "'", "Use ssj.");
  }
}
