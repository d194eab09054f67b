package org.hetsim.study.internal.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.SparkFiles;
import org.hetsim.attribute.internal.PluginFailure;
import org.hetsim.input.BadInputException;
import org.hetsim.input.Fault;
import org.hetsim.kernel.Kernel;
import org.hetsim.kernel.internal.Kernels;
import org.hetsim.scenario.internal.Design;
import org.hetsim.study.internal.store.Unit;
import org.hetsim.study.internal.store.UnitResult;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** Runs on an executor, and computes the one unit of its partition. */
final class UnitTask extends AbstractFunction1<Iterator<Unit>, Outcome> implements Serializable {
  private static final long serialVersionUID = 1;

  /** An executor serves one study, and its tasks share one reading of it. */
  private static @Nullable Loaded loaded;

  private final Parcel parcel;
  private final String kernel;

  private record Loaded(Parcel parcel, Design design, Supplier<Kernel> kernels) {}

  UnitTask(Parcel parcel, String kernel) {
    this.parcel = parcel;
    this.kernel = kernel;
  }

  @Override
  public Outcome apply(Iterator<Unit> partition) {
    try {
      Loaded study = load(parcel, kernel);
      return new Outcome.Done(
          UnitResult.compute(study.design(), partition.next(), study.kernels()).bytes());
    } catch (PluginFailure e) {
      return refused(e.during("this command"));
    } catch (BadInputException e) {
      return refused(e);
    } catch (OutOfMemoryError e) {
      String mend =
          "Raise spark.executor.memory, or lower spark.executor.cores. With a local master, give"
              + " Java more, as with JAVA_OPTS=-Xmx8g. Finished work is kept.";
      return Outcome.Failed.of(
          List.of(new Fault("--spark", 0, "an executor ran out of memory", mend)), e);
    } catch (UncheckedIOException e) {
      // This machine's disk is at fault, so Spark may try another.
      throw e;
    } catch (RuntimeException e) {
      return Outcome.Failed.of(List.of(), e);
    }
  }

  private Outcome refused(BadInputException refusal) {
    return Outcome.Failed.of(parcel.asTheUserKnows(refusal.faults()), refusal);
  }

  private static synchronized Loaded load(Parcel parcel, String kernel) {
    if (loaded == null || !loaded.parcel().equals(parcel)) {
      try {
        Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "study");
        Design design = parcel.unpack(Path.of(SparkFiles.get(parcel.name())), folder);
        loaded = new Loaded(parcel, design, Kernels.named(kernel));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } catch (BadInputException e) {
        throw new BadInputException(e.faults().stream().map(UnitTask::onExecutor).toList());
      }
    }
    return loaded;
  }

  /** The driver has read the same files without fault, so the place is part of the cause. */
  private static Fault onExecutor(Fault fault) {
    return new Fault(
        fault.source(), fault.line(), "on an executor, " + fault.cause(), fault.mend());
  }
}
