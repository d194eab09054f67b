package org.hetsim.random.internal;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * Gives the fastest {@link Lanes} that is ready. The Vector API is a hundred times slower than
 * plain Java until it is compiled, and stays so on a processor or JVM that cannot compile it. So it
 * is exercised in the background, and takes over once it wins a race. Both give the same bits, so
 * when that happens changes no result.
 */
public final class FastLanes {
  private static final String MODULE = "jdk.incubator.vector";
  private static final long MOST_NANOS = 20_000_000_000L;
  private static final int LINKS = 48;
  private static final int CALLS = 200;

  private static final AtomicBoolean STARTED = new AtomicBoolean();
  private static volatile Lanes ready = Lanes.PLAIN;

  private FastLanes() {}

  /** Returns the one to use now. */
  public static Lanes get() {
    return ready;
  }

  /** Starts to make the vector code ready, the first time that it is called. */
  public static void prepare() {
    if (!STARTED.get() && !STARTED.getAndSet(true)) {
      Thread thread = new Thread(FastLanes::race, "hetsim-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static void race() {
    Lanes vector;
    try {
      if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
        // The launcher exports this in place of adding the module, of which the JVM would warn at
        // each start. Where nobody has done either, it throws.
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, MODULE);
      }
      vector =
          Class.forName(Lanes.class.getPackageName() + ".VectorLanes")
              .asSubclass(Lanes.class)
              .getDeclaredConstructor()
              .newInstance();
    } catch (ReflectiveOperationException | LinkageError unavailable) {
      // An incubating API may change with any JDK. The plain path then stays.
      return;
    }
    for (long start = System.nanoTime(); System.nanoTime() - start < MOST_NANOS; ) {
      if (nanos(vector) < nanos(Lanes.PLAIN)) {
        ready = vector;
        return;
      }
      LockSupport.parkNanos(2_000_000);
    }
  }

  /** Returns the least of three times, so that a pause of the thread decides nothing. */
  private static long nanos(Lanes lanes) {
    int[] keys = new int[LINKS];
    float[] weights = new float[LINKS];
    float[] partial = new float[Lanes.WIDTH];
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 3; round++) {
      long start = System.nanoTime();
      for (int call = 0; call < CALLS; call++) {
        lanes.sum(keys, call, weights, weights, 1 + call % LINKS, partial);
      }
      least = Math.min(least, System.nanoTime() - start);
    }
    return least;
  }
}
