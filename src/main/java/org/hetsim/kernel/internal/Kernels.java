package org.hetsim.kernel.internal;

import java.lang.reflect.Constructor;
import java.util.function.Supplier;
import org.hetsim.input.BadInputException;
import org.hetsim.kernel.Kernel;

/** Finds a kernel's back end by name. */
public final class Kernels {
  /** The name of the back end that is always there. */
  public static final String DEFAULT = "ssj";

  private Kernels() {}

  /**
   * Returns a source of new kernels that any thread may call. Close each kernel after use.
   *
   * @throws BadInputException if there is no such back end in this build
   */
  public static Supplier<Kernel> named(String name) {
    return switch (name) {
      case DEFAULT -> SsjKernel::new;
      case "desmoj" -> desmoj();
      default ->
          throw new BadInputException(
              "--kernel", 0, "unknown kernel '" + name + "'", "Use ssj or desmoj.");
    };
  }

  /** Loads the back end by name, because most builds do not have it. */
  private static Supplier<Kernel> desmoj() {
    try {
      Constructor<?> constructor =
          Class.forName("org.hetsim.kernel.DesmojKernels").getDeclaredConstructor();
      constructor.setAccessible(true);
      @SuppressWarnings("unchecked") // DesmojKernels is declared as one.
      Supplier<Kernel> kernels = (Supplier<Kernel>) constructor.newInstance();
      // A trial run finds a missing or unfit jar now, before any worker starts.
      try (Kernel trial = kernels.get()) {
        trial.event("trial", 0, trial::stop).schedule(0);
        trial.run();
      }
      return kernels;
    } catch (ClassNotFoundException e) {
      throw needsDesmoj("this build of hetsim was made without DESMO-J");
    } catch (LinkageError e) {
      throw needsDesmoj("DESMO-J 2.5.1e is not on the class path (" + e + ")");
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot load the DESMO-J back end", e);
    }
  }

  private static BadInputException needsDesmoj(String cause) {
    return new BadInputException(
        "--kernel",
        0,
        cause,
        "Download desmoj-2.5.1e-bin.jar from https://desmoj.sourceforge.net/download.html, then"
            + " type: DESMOJ_JAR=/path/to/desmoj.jar ./hetsim run ... --kernel desmoj");
  }
}
