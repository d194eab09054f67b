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
 * to and sums per replication (4 bytes each), events and link-subblocks (8 each), each
 * replication's sums (8 each), and then the {@link Counts}.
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
    int width = Outline.Case.of(spec).width();
    ByteBuffer sums =
        ByteBuffer.allocate(HEAD_BYTES + unit.size() * width * Double.BYTES).position(HEAD_BYTES);
    Counts counts = new Counts();
    long events = 0;
    long linkSubblocks = 0;
    for (int index = unit.from(); index < unit.to(); index++) {
      try (Kernel kernel = kernels.get()) {
        Replication replication = new Replication(spec, index, kernel, counts);
        kernel.run();
        replication.writeSums(sums);
        events += replication.events();
        linkSubblocks += replication.linkSubblocks();
      }
    }
    sums.rewind()
        .putInt(unit.caseIndex())
        .putInt(unit.from())
        .putInt(unit.to())
        .putInt(width)
        .putLong(events)
        .putLong(linkSubblocks);
    var all = new ByteArrayOutputStream(sums.capacity() + 8192);
    all.writeBytes(sums.array());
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

  /** Copies out one replication's sums. */
  void sums(int replication, double[] into) {
    int start = offset(replication);
    for (int i = 0; i < into.length; i++) {
      into[i] = bytes.getDouble(start + i * Double.BYTES);
    }
  }

  void addTo(Counts counts) {
    counts.add(bytes.duplicate().position(offset(bytes.getInt(8))));
  }

  private int offset(int replication) {
    return HEAD_BYTES + (replication - bytes.getInt(4)) * bytes.getInt(12) * Double.BYTES;
  }
}
