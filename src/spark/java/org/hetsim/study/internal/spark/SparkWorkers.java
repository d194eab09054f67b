package org.hetsim.study.internal.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.hadoop.security.UserGroupInformation;
import org.apache.spark.SparkFiles;
import org.hetsim.input.BadInputException;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.tally.Histogram;
import org.hetsim.scenario.internal.Design;
import org.hetsim.scenario.internal.Fingerprint;
import org.hetsim.study.internal.inspect.Cost;
import org.hetsim.study.internal.run.Workers;
import org.hetsim.study.internal.store.Unit;
import org.hetsim.study.internal.store.UnitResult;
import org.jspecify.annotations.Nullable;

/** Runs units on Spark's executors. Spark starts with the first unit, and serves all rounds. */
public final class SparkWorkers implements Workers {
  private static final int MOST_JOB_UNITS = 4000;

  /** Well below {@code spark.driver.maxResultSize}, which is 1 GB unless it is set. */
  private static final double MOST_JOB_BYTES = 256 << 20;

  private static final double JOB_HEAP_SHARE = 1.0 / 16;

  /** A group's three histograms, at 14 bytes a bin, should all bins be used. */
  private static final int GROUP_BYTES = 3 * 14 * Histogram.BINS;

  private final Design design;
  private final Map<String, Path> files;
  private final Master master;
  private final String kernel;
  private @Nullable Cluster cluster;
  private @Nullable UnitTask task;

  /**
   * Checks the Java and the master.
   *
   * @param files the input files and plugins, by where a result folder keeps them
   */
  public SparkWorkers(Design design, Map<String, Path> files, String master, String kernel) {
    this.design = design;
    this.files = files;
    SparkLog.quieten();
    Cluster.requireFitJava(UserGroupInformation::getCurrentUser);
    this.master = Master.find(master);
    this.kernel = kernel;
  }

  @Override
  public void run(List<Unit> units, Consumer<UnitResult> sink) {
    if (units.isEmpty()) {
      return;
    }
    try {
      if (cluster == null) {
        cluster = new Cluster(master, design.name(), jars());
      }
      if (task == null) {
        task = new UnitTask(send(cluster), kernel);
      }
      new Round(cluster, task, units, jobSize(units)).run(sink);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the study was interrupted");
    } catch (RuntimeException e) {
      // On Ctrl-C Spark stops itself and fails its jobs, which is no error to report.
      while (isExiting()) {
        LockSupport.park();
      }
      throw e;
    }
  }

  /** Returns the jars of hetsim, of the models on its class path, and of DESMO-J if it is used. */
  private Set<Path> jars() {
    Set<Path> jars = new LinkedHashSet<>();
    jars.add(Fingerprint.location(SparkWorkers.class));
    design.draft().catalog().fromClassPath().forEach(type -> jars.add(Fingerprint.location(type)));
    if (kernel.equals("desmoj")) {
      try {
        jars.add(Fingerprint.location(Class.forName("desmoj.core.simulator.Experiment")));
      } catch (ClassNotFoundException e) {
        throw new IllegalStateException("the kernel has run on DESMO-J", e);
      }
    }
    for (Path jar : jars) {
      if (!master.isLocal() && Files.isDirectory(jar)) {
        throw new BadInputException(
            jar.toString(), 0, "a folder of classes cannot go to executors", "Pack it in a jar.");
      }
    }
    return jars;
  }

  /** Packs the study in Spark's own temporary folder, which Spark removes even after Ctrl-C. */
  private Parcel send(Cluster to) throws IOException {
    Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "parcel");
    Path zip = folder.resolve("hetsim-" + folder.getFileName() + ".zip");
    Parcel parcel = Parcel.pack(design, files, zip);
    to.context.addFile(zip.toUri().toString());
    return parcel;
  }

  /** Returns how many units' results the driver can hold, should all of a job's come at once. */
  private int jobSize(List<Unit> units) {
    int[] longest = new int[design.cases().size()];
    units.forEach(
        unit -> longest[unit.caseIndex()] = Math.max(longest[unit.caseIndex()], unit.size()));
    double largest = 1;
    for (int caseIndex = 0; caseIndex < longest.length; caseIndex++) {
      NetworkSpec spec = design.cases().get(caseIndex);
      double sums = longest[caseIndex] * Cost.of(spec).resultBytes();
      largest = Math.max(largest, sums + (double) spec.groups().size() * GROUP_BYTES);
    }
    double room = Math.min(MOST_JOB_BYTES, JOB_HEAP_SHARE * Runtime.getRuntime().maxMemory());
    return (int) Math.max(1, Math.min(MOST_JOB_UNITS, room / largest));
  }

  private static boolean isExiting() {
    try {
      Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
      return false;
    } catch (IllegalStateException exiting) {
      return true;
    }
  }

  @Override
  public void close() {
    if (cluster != null) {
      cluster.close();
    }
  }
}
