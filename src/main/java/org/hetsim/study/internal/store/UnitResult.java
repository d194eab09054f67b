package org.hetsim.study.internal.store;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.function.Supplier;
import org.hetsim.kernel.Kernel;
import org.hetsim.network.internal.Replication;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.tally.Counts;
import org.hetsim.scenario.internal.Design;

/**
 * What a unit gives, in the form that is stored and sent between machines: big-endian case, from,
 * to and a size (4 bytes each), events and link-subblocks (8 each), the replications' sums, and
 * then the {@link Counts}. In format 1 the size is the number of sums in a replication, which take
 * 8 bytes each. In format 2 it is −1 less the length of their {@link Packing}. A merged folder may
 * hold units of format 1.
 */
public final class UnitResult {
  private static final int HEAD_BYTES = 32;

  private final ByteBuffer bytes;

  /** Wraps the stored form. */
  public UnitResult(byte[] bytes) {
    this.bytes = ByteBuffer.wrap(bytes);
  }

  /** Runs a unit. */
  public static UnitResult compute(Design design, Unit unit, Supplier<Kernel> kernels) {
    NetworkSpec spec = design.cases().get(unit.caseIndex());
    Case shape = Case.of(spec);
    Sums sums = new Sums(shape.columns());
    ByteBuffer plain = ByteBuffer.allocate(shape.width() * Double.BYTES);
    Packing packing =
        new Packing(sums.columns.size(), ByteBuffer.allocate(8192).position(HEAD_BYTES));
    Counts counts = new Counts();
    long events = 0;
    long linkSubblocks = 0;
    for (int index = unit.from(); index < unit.to(); index++) {
      try (Kernel kernel = kernels.get()) {
        Replication replication = new Replication(spec, index, kernel, counts);
        kernel.run();
        replication.writeSums(plain.clear());
        sums.readPlain(plain.rewind());
        packing.write(sums);
        events += replication.events();
        linkSubblocks += replication.linkSubblocks();
      }
    }
    ByteBuffer packed = packing.bytes().flip();
    packed
        .putInt(unit.caseIndex())
        .putInt(unit.from())
        .putInt(unit.to())
        .putInt(~(packed.limit() - HEAD_BYTES))
        .putLong(events)
        .putLong(linkSubblocks);
    var all = new ByteArrayOutputStream(packed.limit() + 8192);
    all.write(packed.array(), packed.arrayOffset(), packed.limit());
    try {
      counts.write(new DataOutputStream(all));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new UnitResult(all.toByteArray());
  }

  /** Returns the stored form. */
  public byte[] bytes() {
    return bytes.array();
  }

  /** Returns the unit that this is the result of. */
  public Unit unit() {
    return new Unit(bytes.getInt(0), bytes.getInt(4), bytes.getInt(8));
  }

  long events() {
    return bytes.getLong(16);
  }

  long linkSubblocks() {
    return bytes.getLong(24);
  }

  /** Returns what fills in the next replication's sums each time it is run. */
  Runnable reader(Sums into) {
    ByteBuffer in = bytes.duplicate().position(HEAD_BYTES);
    if (size() >= 0) {
      return () -> into.readPlain(in);
    }
    Packing packing = new Packing(into.columns.size(), in);
    return () -> packing.read(into);
  }

  void addTo(Counts counts) {
    int sumBytes = size() >= 0 ? unit().size() * size() * Double.BYTES : ~size();
    counts.add(bytes.duplicate().position(HEAD_BYTES + sumBytes));
  }

  private int size() {
    return bytes.getInt(12);
  }
}
