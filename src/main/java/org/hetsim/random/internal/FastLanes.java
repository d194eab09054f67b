package org.hetsim.random.internal;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ObjIntConsumer;

/**
 * Gives the fastest {@link Lanes} that is ready. The Vector API is a hundred times slower than
 * plain Java until it is compiled, and stays so on a processor or JVM that cannot compile it. So it
 * is exercised in the background, and takes over while it wins a race. Both give the same bits, so
 * when that happens changes no result.
 */
public final class FastLanes {
  private static final String MODULE = "jdk.incubator.vector";
  private static final long MOST_NANOS = 20_000_000_000L;
  private static final int MOST_CALLS = 400;

  /** A run with fewer draws would end before the vector code was ready. */
  private static final long WORTH_COMPILING = 2_000_000;

  /** Each kernel has its own race, so that a run compiles only what it uses. */
  private static final FastLanes SUMS = new FastLanes(FastLanes::sums);

  private static final FastLanes FIELDS = new FastLanes(FastLanes::fields);
  private static final FastLanes MATRICES = new FastLanes(FastLanes::matrices);

  private final ObjIntConsumer<Lanes> exercise;
  private final AtomicBoolean started = new AtomicBoolean();
  private volatile Lanes ready = Lanes.PLAIN;
  private long drawn;

  private FastLanes(ObjIntConsumer<Lanes> exercise) {
    this.exercise = exercise;
  }

  /**
   * Returns the one to use now for so many Rayleigh draws. Enough of them start the vector code.
   */
  public static Lanes get(int draws) {
    // Threads may lose each other's counts, which only starts it later.
    if (SUMS.drawn < WORTH_COMPILING && (SUMS.drawn += draws) >= WORTH_COMPILING) {
      SUMS.start();
    }
    return SUMS.ready;
  }

  /** Starts to make the vector code of {@link Lanes#sum} ready. */
  public static void prepare() {
    SUMS.start();
  }

  /** Returns the one to use now for {@link Waves}, and starts to make its vector code ready. */
  public static Lanes forWaves() {
    FIELDS.start();
    return FIELDS.ready;
  }

  /** Does the same for {@link Lanes#weigh}. */
  public static Lanes forMatrices() {
    MATRICES.start();
    return MATRICES.ready;
  }

  private void start() {
    if (!started.get() && !started.getAndSet(true)) {
      Thread thread = new Thread(this::race, "hetsim-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private void race() {
    Lanes vector;
    try {
      if (Boolean.getBoolean("hetsim.rehearsal")) {
        // The launcher is recording a cache, which JDK 25 cannot write with this module's classes.
        return;
      }
      if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
        // The launcher and the jar export this in place of adding the module, of which the JVM
        // would warn at each start. Where nobody has done either, it throws.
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
    // Under the launcher's thresholds a few calls bring the compiler, and more only take its time.
    long start = System.nanoTime();
    boolean ahead = false;
    for (int calls = 4;
        System.nanoTime() - start < MOST_NANOS;
        calls = Math.min(MOST_CALLS, calls + 1)) {
      double ratio = (double) nanos(vector, calls) / nanos(Lanes.PLAIN, calls);
      // An early win may only mean that the plain code has not been compiled yet.
      ahead = ratio < (ahead ? 2 : 1);
      ready = ahead ? vector : Lanes.PLAIN;
      LockSupport.parkNanos(ahead ? 200_000_000 : 2_000_000);
    }
  }

  /** Returns the least of three times, so that a pause of the thread decides nothing. */
  private long nanos(Lanes lanes, int calls) {
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 3; round++) {
      long start = System.nanoTime();
      exercise.accept(lanes, calls);
      least = Math.min(least, System.nanoTime() - start);
    }
    return least;
  }

  private static void sums(Lanes lanes, int calls) {
    int[] keys = new int[2 * Lanes.WIDTH];
    float[] weights = new float[keys.length];
    Batch batch = new Batch(2, keys.length);
    Arrays.fill(batch.powers, weights);
    float[] drawn = new float[keys.length];
    for (int call = 0; call < calls; call++) {
      // Mostly one vector, since all work is dear until then; but every branch is taken.
      int size = call % 8 == 0 ? 2 : 1;
      lanes.sum(keys, weights, size * Lanes.WIDTH, size, batch);
      lanes.draw(keys, size * Lanes.WIDTH, call, drawn);
    }
  }

  private static void matrices(Lanes lanes, int calls) {
    double[] sums = new double[2 * Lanes.OVERHANG];
    double[][] rows = new double[sums.length][sums.length];
    for (int call = 0; call < calls; call++) {
      lanes.weigh(rows, rows[0], call % 8 == 0 ? Lanes.OVERHANG + 1 : Lanes.WIDTH, sums);
    }
  }

  /** A tap of four waves, so that the loop over them is seen to turn. */
  private static void fields(Lanes lanes, int calls) {
    Waves waves = new Waves(new double[] {4, Waves.COUNT - 4}, new double[2]);
    float[] turns = waves.turns(0);
    Probes probes = new Probes();
    for (int call = 0; call < calls; call++) {
      probes.clear(2 * Lanes.WIDTH, waves);
      probes.size = (call % 8 == 0 ? 2 : 1) * Lanes.WIDTH;
      lanes.sumTap(waves, 0, probes);
      lanes.mix(turns, probes);
    }
  }
}
