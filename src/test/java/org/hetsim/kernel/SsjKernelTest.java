package org.hetsim.kernel;

final class SsjKernelTest extends KernelContract {
  SsjKernelTest() {
    super("ssj");
  }
}
