package org.hetsim.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import org.hetsim.input.BadInputException;
import org.hetsim.kernel.internal.Kernels;
import org.junit.jupiter.api.Test;

final class KernelsTest {
  @Test
  void listsTheKernelsWhenTheNameIsUnknown() {
    BadInputException refusal = assertThrows(BadInputException.class, () -> Kernels.named("ns3"));
    assertEquals("--kernel: unknown kernel 'ns3'\n  Use ssj or desmoj.", refusal.getMessage());
  }

  /** The default build lacks the back end. The other has it, but here it cannot see the jar. */
  @Test
  void saysHowToGetDesmojWhenItIsMissing() throws Exception {
    URL[] hetsimAlone = {Kernels.class.getProtectionDomain().getCodeSource().getLocation()};
    try (var loader = new URLClassLoader(hetsimAlone, ClassLoader.getPlatformClassLoader())) {
      Method named = loader.loadClass(Kernels.class.getName()).getMethod("named", String.class);
      Throwable refusal =
          assertThrows(InvocationTargetException.class, () -> named.invoke(null, "desmoj"))
              .getCause();
      assertEquals(BadInputException.class.getName(), refusal.getClass().getName());
      String message = refusal.getMessage();
      assertTrue(message.contains("desmoj.sourceforge.net"), message);
      assertTrue(message.contains("DESMOJ_JAR=/path/to/desmoj.jar ./hetsim run"), message);
    }
  }
}
