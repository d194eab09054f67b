package org.hetsim.kernel;

import java.util.function.Supplier;

/** The way into this back end, which {@code Kernels} loads by name. */
final class DesmojKernels implements Supplier<Kernel> {
  @Override
  public Kernel get() {
    return new DesmojKernel();
  }
}
